<script lang="ts">
  import { GROUP_LABELS, type Package } from '$lib/engine/result.js';
  import { NO_FIGURE, paybackText } from '$lib/report/cells.js';
  import { dollars, fixed, sirText } from '$lib/report/format.js';
  import Table from '../kit/Table.svelte';
  import MeasureName from './MeasureName.svelte';

  let { chosen, adjusted }: { chosen: Package; adjusted: boolean } = $props();
  const COLUMNS = ['Measure', 'Cost', 'Saves a year', 'SIR', 'Cumulative SIR', 'Payback', 'MMBtu a year'];
</script>

<Table label="Package" columns={COLUMNS}>
  {#each Object.entries(GROUP_LABELS) as [group, title] (group)}
    <tbody>
      <tr><th scope="rowgroup" colspan={COLUMNS.length}>{title}</th></tr>
      {#each chosen.measures.filter((line) => line.group === group) as line (line.id)}
        {@const saves = line.savings.length > 0}
        <tr>
          <th scope="row">
            <MeasureName measure={line} {adjusted} hasWorking={saves} />
            {#if line.required && group === 'energy'}<span class="tag neutral">Required</span>{/if}
          </th>
          <td>{dollars(line.costUsd)}</td>
          <td>{saves ? dollars(line.savingsUsdPerYear) : NO_FIGURE}</td>
          <td><strong>{saves ? sirText(line.sir) : NO_FIGURE}</strong></td>
          <td>{sirText(line.cumulativeSir) || NO_FIGURE}</td>
          <td>{paybackText(line.paybackYears)}</td>
          <td>{saves ? fixed(line.savingsMMBtuPerYear, 1) : NO_FIGURE}</td>
        </tr>
      {:else}
        <tr>
          <td class="note" colspan={COLUMNS.length}>
            {group === 'energy' ? 'No measure pays for itself.' : 'None.'}
          </td>
        </tr>
      {/each}
    </tbody>
  {/each}
  <tbody>
    <tr class="total">
      <th scope="row">Whole package</th>
      <td>{dollars(chosen.costUsd)}</td>
      <td>{dollars(chosen.savingsUsdPerYear)}</td>
      <td>{sirText(chosen.sir)}</td>
      <td></td>
      <td>{paybackText(chosen.paybackYears)}</td>
      <td>{fixed(chosen.savingsMMBtuPerYear, 1)}</td>
    </tr>
  </tbody>
</Table>
