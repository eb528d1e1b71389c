<script lang="ts">
  import { isOn, MEASURE_GROUPS } from '$lib/formats/library/tables.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import { switchChanges } from './switch-changes.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  const library = getOpenLibrary();
</script>

<p class="note">Only the measures that are checked are evaluated.</p>
{#each MEASURE_GROUPS as [buildings, measures] (buildings)}
  <h3>{buildings}</h3>
  <div class="field-grid" style:row-gap="0">
    {#each measures as { kind, label } (kind)}
      <Checkbox
        {label}
        bind:checked={
          () => isOn(library.document, kind), (on) => library.edit(switchChanges(kind, label, on))
        }
      />
    {/each}
  </div>
{/each}
