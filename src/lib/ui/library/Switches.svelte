<script lang="ts">
  import { HOUSE_MEASURES } from '$lib/engine/measures/house-measures.js';
  import { isOn } from '$lib/formats/library/tables.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import { switchChanges } from './differences.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  const library = getOpenLibrary();
</script>

<p class="note">Only the measures that are checked are evaluated.</p>
<div class="field-grid" style:row-gap="0">
  {#each HOUSE_MEASURES as { kind, label } (kind)}
    <Checkbox
      {label}
      bind:checked={() => isOn(library.document, kind), (on) => library.edit(switchChanges(kind, label, on))}
    />
  {/each}
</div>
