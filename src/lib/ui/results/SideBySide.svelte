<!-- The package as predicted beside the package adjusted to the bills. -->
<script lang="ts">
  import type { Package } from '$lib/engine/result.js';
  import { NO_FIGURE } from '$lib/report/cells.js';
  import { dollars, sirText } from '$lib/report/format.js';
  import { pairedRows } from '$lib/report/paired-rows.js';
  import Table from '../kit/Table.svelte';
  import MeasureName from './MeasureName.svelte';

  let { unadjusted, adjusted }: { unadjusted: Package; adjusted: Package } = $props();
  const rows = $derived(pairedRows(unadjusted.measures, adjusted.measures, ({ id }) => id));
</script>

{#snippet figures(line: Pick<Package, 'costUsd' | 'savingsUsdPerYear' | 'sir'> | undefined)}
  {#if line}
    <td class="side">{dollars(line.costUsd)}</td>
    <td>{line.savingsUsdPerYear === 0 ? NO_FIGURE : dollars(line.savingsUsdPerYear)}</td>
    <td>{line.savingsUsdPerYear === 0 ? NO_FIGURE : sirText(line.sir)}</td>
  {:else}
    <td class="side changed" colspan="3">Not in this package</td>
  {/if}
{/snippet}

<Table label="Unadjusted and adjusted packages">
  <thead>
    <tr>
      <th scope="col" rowspan="2">Measure</th>
      <th scope="colgroup" colspan="3" class="side">Unadjusted</th>
      <th scope="colgroup" colspan="3" class="side">Adjusted to the bills</th>
    </tr>
    <tr>
      {#each { length: 2 }, side (side)}
        <th scope="col" class="side">Cost</th>
        <th scope="col">Saves a year</th>
        <th scope="col">SIR</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows as { either, left, right } (either.id)}
      <tr>
        <th scope="row">
          <MeasureName
            measure={right ?? either}
            adjusted={right !== undefined}
            hasWorking={either.savings.length > 0}
          />
        </th>
        {@render figures(left)}
        {@render figures(right)}
      </tr>
    {/each}
    <tr class="total">
      <th scope="row">Whole package</th>
      {@render figures(unadjusted)}
      {@render figures(adjusted)}
    </tr>
  </tbody>
</Table>

<style>
  .side {
    border-left: 1px solid var(--edge);
    text-align: right;
  }
  .side[colspan] {
    border-bottom: 1px solid var(--rule);
    color: var(--ink);
    text-align: center;
  }
</style>
