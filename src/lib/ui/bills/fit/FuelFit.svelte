<script lang="ts">
  import type { NormalizedFuel } from '$lib/engine/bills/normalize.js';
  import { FUEL_LABELS, unitsText } from '$lib/engine/fuels.js';
  import { billFitChart } from '$lib/report/charts/bill-fit.js';
  import { fitPeriodsTable, fitSummary, useText } from '$lib/report/topics/bill-fit.js';
  import ChartFigure from '../../kit/ChartFigure.svelte';
  import Bullets from '../../kit/Bullets.svelte';
  import Figures from '../../kit/Figures.svelte';
  import Fold from '../../kit/Fold.svelte';
  import Notice from '../../kit/Notice.svelte';
  import FigureTable from '../../kit/FigureTable.svelte';

  let { normalized }: { normalized: NormalizedFuel } = $props();
  const { fuel, unit, annualMMBtu, isGood, tests, warnings } = $derived(normalized);
  const name = $derived(FUEL_LABELS[fuel]);
  const figures = $derived({
    'Base load': useText(normalized, annualMMBtu.baseLoad),
    Heating: useText(normalized, annualMMBtu.heating),
    ...(fuel === 'electricity' && { Cooling: useText(normalized, annualMMBtu.cooling) })
  });
</script>

<section class="stack" aria-label="{name} fit">
  <header>
    <h3>{name}, {unitsText(unit)} in a typical year</h3>
    <span class={['tag', isGood ? 'good' : 'caution']}>{isGood ? 'Good fit' : 'Rough split'}</span>
  </header>
  <Figures {figures} />
  <ChartFigure chart={{ ...billFitChart(normalized), summary: fitSummary(normalized) }} />
  {#if warnings.length > 0}
    <Notice tone={isGood ? 'neutral' : 'caution'}>
      {#each warnings as warning (warning)}<p>{warning.replace(`${name}: `, '')}</p>{/each}
    </Notice>
  {/if}
  <Fold title="Tests and periods" look="plain">
    <Bullets
      lines={tests.map(({ label, passed, finding }) => `${label}: ${passed ? 'yes' : 'no'}. ${finding}`)}
    />
    <FigureTable table={fitPeriodsTable(normalized)} />
  </Fold>
</section>

<style>
  section {
    padding-top: var(--space-4);
    border-top: 1px solid var(--rule);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-3);
  }
</style>
