<script lang="ts">
  import type { NumberSpec, Path } from '$lib/engine/spec/spec.js';
  import { draft } from './draft.svelte.js';
  import Field from './Field.svelte';
  import { numberText, parseNumber } from './parse-number.js';

  let { spec, path }: { spec: NumberSpec; path: Path } = $props();
  const entry = draft(() => ({ path, spec }), {
    expected: 'a number',
    read: parseNumber,
    write: numberText
  });
  // The numeric keypads of iOS have no minus sign.
  const inputmode = $derived(spec.limits[0] < 0 ? 'text' : spec.whole ? 'numeric' : 'decimal');
</script>

<Field {spec} {path}>
  {#snippet children(control, assumption)}
    <div style:--unit-length={spec.unit?.length ?? 0}>
      <input
        {...control}
        class="control"
        {inputmode}
        autocomplete="off"
        placeholder={assumption && numberText(Number(assumption.value))}
        bind:value={entry.text}
      />
      {#if spec.unit}<span aria-hidden="true">{spec.unit}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    padding-right: calc(var(--unit-length) * 1ch + var(--space-4));
    font-variant-numeric: tabular-nums;
  }
  span {
    position: absolute;
    right: var(--space-3);
    color: var(--ink-soft);
    pointer-events: none;
  }
</style>
