<!-- What surrounds every control: its label, whether it is needed or assumed, its messages and its help. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Finding } from '$lib/engine/spec/resolve.js';

  type Props = {
    spec: { label: string; help?: string; unit?: string };
    state?: Finding['severity'] | 'assumed';
    messages?: readonly string[];
    /** How the text was converted, if it was. */
    understood?: string;
    wide?: boolean;
    /** Given the attributes for the control. */
    children: Snippet<[HTMLAttributes<HTMLElement>]>;
  };
  let { spec, state, messages = [], understood, wide = false, children }: Props = $props();
  const id = $props.id();
</script>

<div class={['field', { wide }]}>
  <div class="heading">
    <label for={id}>
      {spec.label}{#if spec.unit}<span class="visually-hidden">{` (${spec.unit})`}</span>{/if}
    </label>
    <span id="{id}-state">
      {#if state === 'missing'}<span class="tag error">Needed</span>
      {:else if state === 'assumed'}<span class="tag neutral">Assumed</span>{/if}
    </span>
  </div>
  {@render children({
    id,
    'data-state': state,
    'aria-invalid': state === 'invalid',
    'aria-describedby': `${id}-state ${id}-notes`
  })}
  <div id="{id}-notes">
    <div aria-live="polite">
      {#if understood}<p class="finding good">{understood}</p>{/if}
      {#each messages as message, index (index)}
        <p class={['finding', state === 'question' ? 'caution' : 'error']}>{message}</p>
      {/each}
    </div>
    {#if spec.help}<p class="note">{spec.help}</p>{/if}
  </div>
</div>

<style>
  /* Labels, controls and notes line up along a row, however the labels wrap. */
  .field {
    display: grid;
    grid-row: span 3;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
    row-gap: var(--space-1);
  }
  .wide {
    grid-column: 1 / -1;
  }
  .heading {
    position: relative;
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: var(--space-2);
  }
  label {
    font-weight: 600;
  }
  .finding {
    color: var(--tone);
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
