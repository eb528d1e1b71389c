<script lang="ts">
  import { FUEL_LABELS, FUELS } from '$lib/engine/fuels.js';
  import { librarySpec } from '$lib/engine/library/library-spec.js';
  import Table from '../kit/Table.svelte';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import IndexCell from './IndexCell.svelte';
  import { getOpenLibrary } from './open-library.svelte.js';

  const FEWEST_ROWS = 3;

  const library = getOpenLibrary();
  const years = $derived(
    Math.max(...FUELS.map((fuel) => library.document.fuels?.[fuel]?.priceIndices?.length ?? 0))
  );
</script>

<p class="note">
  {librarySpec.fields.fuels.fields.naturalGas.fields.priceIndices.help} Fill in the last row to get another.
</p>
<Table label="Price indices" columns={['Year', ...Object.values(FUEL_LABELS)]} dense>
  <tbody>
    {#each { length: Math.min(MOST_LIST_ITEMS, Math.max(FEWEST_ROWS, years + 1)) }, index (index)}
      <tr>
        <th scope="row">{index + 1}</th>
        {#each FUELS as fuel (fuel)}<td><IndexCell {fuel} {index} /></td>{/each}
      </tr>
    {/each}
  </tbody>
</Table>
