<script lang="ts">
  import type { NumberSpec, Path } from '$lib/engine/spec/spec.js';
  import { draft } from './draft.svelte.js';
  import Field from './Field.svelte';
  import NumberInput from './NumberInput.svelte';
  import { numberText } from './parse-number.js';
  import { parseQuantity } from './parse-quantity.js';

  let { spec, path }: { spec: NumberSpec; path: Path } = $props();
  const entry = draft(() => ({ path, spec }), {
    read: (text) => parseQuantity(text, spec.unit),
    write: numberText
  });
</script>

<Field {spec} {path} understood={entry.understood}>
  {#snippet children(control, assumption)}
    <NumberInput
      {spec}
      {control}
      placeholder={assumption && numberText(Number(assumption.value))}
      bind:text={entry.text}
    />
  {/snippet}
</Field>
