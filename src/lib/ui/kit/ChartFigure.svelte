<!-- A chart, drawn for the room that it has on screen and again for paper. -->
<script lang="ts">
  import { PAGE_CHART_PX, type Chart } from '$lib/report/charts/svg.js';
  import { svgAddress } from './svg-address.js';

  let { chart }: { chart: Chart } = $props();
  let width = $state(0);
  const alt = $derived(`${chart.title}. ${chart.description}`);
</script>

<figure bind:clientWidth={width}>
  <img class="screen-only" src={svgAddress(chart.draw(width || PAGE_CHART_PX))} {alt} />
  <img class="print-only" src={svgAddress(chart.draw(PAGE_CHART_PX))} {alt} />
  <figcaption class="note">{chart.summary}</figcaption>
</figure>

<style>
  figure {
    break-inside: avoid;
  }
  img {
    display: block;
    width: 100%;
    margin-bottom: var(--space-2);
  }
</style>
