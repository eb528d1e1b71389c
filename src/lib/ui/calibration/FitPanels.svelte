<!-- Each fuel's fit before and after a calibration, and what the standards make of it. -->
<script lang="ts">
  import type { Calibration } from '$lib/engine/calibration/types.js';
  import { checksTable, fuelFitsOf, standardsText } from '$lib/report/topics/calibration.js';
  import { calibrationFitChart } from '$lib/report/charts/calibration-fit.js';
  import ChartFigure from '../kit/ChartFigure.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import Panel from '../kit/Panel.svelte';
  import FigureTable from '../kit/FigureTable.svelte';

  let { calibration }: { calibration: Calibration } = $props();
</script>

{#each fuelFitsOf(calibration) as fits (fits.after.fuel)}
  {@const chart = calibrationFitChart(fits)}
  <Panel title={chart.title} note={standardsText(fits)}>
    <ChartFigure {chart} />
    <FigureTable table={checksTable(fits)} />
  </Panel>
{/each}

{#if calibration.notes.length > 0}
  <Panel title="About the fit"><Bullets lines={calibration.notes} /></Panel>
{/if}
