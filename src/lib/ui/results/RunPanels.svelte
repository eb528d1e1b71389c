<!-- The package's savings by use, each measure alone, and the monthly use. -->
<script lang="ts">
  import type { AuditResult, MeasuresAlone, Package } from '$lib/engine/result.js';
  import { monthlyBillsChart } from '$lib/report/charts/monthly-bills.js';
  import { MONTHLY_TITLE, monthlyLead, monthlyTable } from '$lib/report/topics/monthly-bills.js';
  import { aloneLead, aloneTable, SAVINGS_LEAD, savingsTable } from '$lib/report/topics/savings.js';
  import ChartFigure from '../kit/ChartFigure.svelte';
  import Fold from '../kit/Fold.svelte';
  import { counted, EXAMPLE_MONEY } from '../wording.js';
  import FigureTable from '../kit/FigureTable.svelte';

  let { result, chosen, alone }: { result: AuditResult; chosen: Package; alone: MeasuresAlone } = $props();
  const isMultifamily = $derived(result.buildingType === 'multifamily');
  const isBilled = $derived(result.monthlyUse.some(({ billedMonths }) => billedMonths.length > 0));
</script>

{#snippet lead(text: string)}
  <p class="note">
    {text}
    {#if result.usesExamples}<span class="tag caution">{EXAMPLE_MONEY}</span>{/if}
  </p>
{/snippet}

{#if chosen.savings.length > 0}
  <Fold title="Savings by end use and fuel" summary="Of the whole package" open={isMultifamily}>
    {@render lead(SAVINGS_LEAD)}
    <FigureTable table={savingsTable(chosen, result.dwellingUnits)} />
  </Fold>
{/if}

{#if alone.measures.length > 0}
  <Fold
    title="Each measure alone"
    summary="{counted(alone.measures.length, 'measure')}, before they interact"
  >
    {@render lead(aloneLead(alone))}
    <FigureTable table={aloneTable(alone)} />
  </Fold>
{/if}

{#if result.monthlyUse.length > 0}
  <Fold title={MONTHLY_TITLE} summary="By end use and fuel, before the work" open={isMultifamily}>
    <p class="note">
      {monthlyLead(result)}
      {#if !isBilled}<strong>Enter at least one whole month under Utility bills to compare.</strong>{/if}
    </p>
    {#each result.monthlyUse as fuel (fuel.fuel)}
      {@const chart = monthlyBillsChart(fuel)}
      <h3>{chart.title}</h3>
      <ChartFigure {chart} />
      <FigureTable table={monthlyTable(fuel)} />
    {/each}
  </Fold>
{/if}
