<!-- Gives each field the control of its kind. -->
<script lang="ts">
  import Outcome from '../safety/Outcome.svelte';
  import ChoiceField from './ChoiceField.svelte';
  import FlagField from './FlagField.svelte';
  import type { Placed } from './layout.js';
  import NumberField from './NumberField.svelte';
  import SeriesField from './SeriesField.svelte';
  import TextField from './TextField.svelte';

  let { fields, framed }: { fields: readonly Placed[]; framed: boolean } = $props();
</script>

<div class={['field-grid', { card: framed }]}>
  {#each fields as { key, spec, path } (key)}
    {#if spec.kind === 'number'}<NumberField {spec} {path} />
    {:else if spec.kind === 'choice' || spec.kind === 'reference'}<ChoiceField {spec} {path} />
    {:else if spec.kind === 'text'}<TextField {spec} {path} roomy={framed && key === 'name'} />
    {:else if spec.kind === 'flag'}<FlagField {spec} {path} />
    {:else if spec.kind === 'series'}<SeriesField {spec} {path} />{/if}
  {/each}
  {#each fields.filter(({ path }) => path[0] === 'safety') as { key, path } (key)}<Outcome {path} />{/each}
</div>
