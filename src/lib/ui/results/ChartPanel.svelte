<script lang="ts">
  import type { Chart } from '$lib/report/charts/svg.js';
  import ChartFigure from '../kit/ChartFigure.svelte';
  import Panel from '../kit/Panel.svelte';

  let { chart, exampleMoney }: { chart: Chart | undefined; exampleMoney?: boolean } = $props();
</script>

{#if chart}<Panel title={chart.title} {exampleMoney}><ChartFigure {chart} /></Panel>{/if}
