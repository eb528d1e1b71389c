<!-- The package as entered beside the one to install, where the bills bear on that. -->
<script lang="ts">
  import { enteredIn, outcomeOf } from '$lib/engine/outcome.js';
  import type { AuditResult, Package } from '$lib/engine/result.js';
  import { dollars, NO_FIGURE, sirText } from '$lib/report/format.js';
  import { factorsText } from '$lib/report/topics/bill-adjustment.js';
  import { pairedRows } from '$lib/report/topics/comparison.js';
  import Panel from '../kit/Panel.svelte';
  import Table from '../kit/Table.svelte';
  import MeasureName from './MeasureName.svelte';
  import { PACKAGE_NAMES } from './package-names.js';

  let { result }: { result: AuditResult } = $props();
  const { chosen, toBills } = $derived(outcomeOf(result));
  const rows = $derived(pairedRows(enteredIn(result).package.measures, chosen.measures, ({ id }) => id));
  const note = $derived(
    result.adjusted
      ? factorsText(result.adjusted)
      : 'Every measure is weighed again on the calibrated building, so one may join or leave the package.'
  );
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

{#if toBills}<Panel title="With and without the bills" {note} exampleMoney={result.usesExamples}>
    <Table label="Packages with and without the bills">
      <thead>
        <tr>
          <th scope="col" rowspan="2">Measure</th>
          <th scope="colgroup" colspan="3" class="side">{PACKAGE_NAMES[toBills]}</th>
          <th scope="colgroup" colspan="3" class="side">As entered</th>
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
                asEntered={right === undefined}
                hasWorking={either.savings.length > 0}
              />
            </th>
            {@render figures(right)}
            {@render figures(left)}
          </tr>
        {/each}
        <tr class="total">
          <th scope="row">Whole package</th>
          {@render figures(chosen)}
          {@render figures(enteredIn(result).package)}
        </tr>
      </tbody>
    </Table>
  </Panel>{/if}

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
