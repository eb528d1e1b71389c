<script lang="ts">
  import type { Material } from '$lib/engine/measures/measure.js';
  import { sum } from '$lib/engine/numbers.js';
  import { dollars, quantityText } from '$lib/report/format.js';
  import Table from '../kit/Table.svelte';

  let { materials }: { materials: readonly Material[] } = $props();

  const COSTS: readonly ((material: Material) => number)[] = [
    ({ materialUsd }) => materialUsd,
    ({ laborUsd }) => laborUsd,
    ({ otherUsd }) => otherUsd,
    ({ materialUsd, laborUsd, otherUsd }) => materialUsd + laborUsd + otherUsd
  ];
</script>

{#snippet costs(of: readonly Material[])}
  {#each COSTS as cost (cost)}<td>{dollars(sum(of, cost))}</td>{/each}
{/snippet}

<Table label="Materials" columns={['Item', 'Quantity', 'Materials', 'Labor', 'Other', 'Total']}>
  <tbody>
    {#each materials as material, index (index)}
      <tr>
        <th scope="row">{material.description}</th>
        <td>{quantityText(material.quantity, material.unit)}</td>
        {@render costs([material])}
      </tr>
    {/each}
    <tr class="total"><th scope="row" colspan="2">Total</th>{@render costs(materials)}</tr>
  </tbody>
</Table>
