<!-- A range of SIR, in figures and as a bar on a scale of ratios that all measures share. -->
<script lang="ts">
  import { clamp } from '$lib/engine/numbers.js';
  import type { MeasureUncertainty } from '$lib/engine/uncertainty/analysis.js';
  import { sirText } from '$lib/report/format.js';
  import { isFragile } from '$lib/report/topics/uncertainty.js';

  let { measure, minimumSir }: { measure: MeasureUncertainty; minimumSir: number } = $props();
  const { lowSir, sir, highSir, chanceOfPassing } = $derived(measure);

  /** From an eighth of the minimum to sixteen times it. */
  const placeOf = (value: number) =>
    `${(100 * (3 + Math.log2(clamp(value / (minimumSir || 1), 1 / 8, 16)))) / 7}%`;
  const tone = $derived(isFragile(measure) ? 'caution' : chanceOfPassing > 0.5 ? 'good' : 'neutral');
</script>

<svg class={tone} aria-hidden="true">
  <line x1="0" x2="100%" y1="9" y2="9" stroke="var(--rule)" />
  <line x1={placeOf(lowSir)} x2={placeOf(highSir)} y1="9" y2="9" class="bar" />
  <line
    x1={placeOf(minimumSir)}
    x2={placeOf(minimumSir)}
    y1="0"
    y2="18"
    stroke="var(--ink)"
    stroke-width="1.5"
  />
  <circle cx={placeOf(sir)} cy="9" r="4.5" fill="var(--tone)" />
</svg>
<span class="note">{sirText(lowSir)} to {sirText(highSir)}</span>

<style>
  svg {
    display: block;
    width: 100%;
    height: 18px;
    overflow: visible;
  }
  .bar {
    opacity: 0.4;
    stroke: var(--tone);
    stroke-linecap: round;
    stroke-width: 9;
  }
</style>
