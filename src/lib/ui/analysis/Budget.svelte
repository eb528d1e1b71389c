<script lang="ts">
  import type { BudgetCurve } from '$lib/engine/budget.js';
  import { fits, withinBudget } from '$lib/engine/economics/within-budget.js';
  import { at } from '$lib/engine/numbers.js';
  import type { AuditResult } from '$lib/engine/result.js';
  import { budgetTable, gainText, OVER_BUDGET, proofText } from '$lib/report/topics/budget.js';
  import { budgetCurveChart, SAVINGS_SHOWN, type SavingsShown } from '$lib/report/charts/budget-curve.js';
  import { dollars } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import ChartFigure from '../kit/ChartFigure.svelte';
  import FigureTable from '../kit/FigureTable.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import Toggles from '../kit/Toggles.svelte';
  import Adopt from './Adopt.svelte';
  import { adoptedLimitUsd } from './adoption.js';
  import LimitControl from './LimitControl.svelte';

  let { curve, result }: { curve: BudgetCurve; result: AuditResult } = $props();
  const dearestUsd = $derived(
    Math.max(100, ...[curve.best, curve.sirOrder].map((points) => points.at(-1)?.costUsd ?? 0))
  );
  /** Between 100 and 1,000 places on the slider. */
  const stepUsd = $derived(10 ** Math.floor(Math.log10(dearestUsd / 100)));
  const roundedUp = (usd: number) => stepUsd * Math.ceil(usd / stepUsd);
  const mostUsd = $derived(roundedUp(dearestUsd));
  let chosenUsd = $state(adoptedLimitUsd(getOpenAudit().document));
  const limitUsd = $derived(chosenUsd ?? roundedUp((at(curve.best, 0).costUsd + dearestUsd) / 2));
  let shown = $state<SavingsShown>('npvUsd');
  const best = $derived(withinBudget(curve.best, limitUsd));
  const sirOrder = $derived(withinBudget(curve.sirOrder, limitUsd));
  const exampleMoney = $derived(result.usesExamples);
</script>

{#if curve.measures.every(({ isMandatory }) => isMandatory)}
  <p class="card empty">No optional measure reaches the minimum SIR, so a budget leaves nothing to choose.</p>
{:else}
  <Panel
    title="Savings against budget"
    note="The limit covers all that the program pays, with repairs and health and safety.{result.adjusted
      ? ' Savings here are not adjusted to the bills.'
      : ''}{result.calibration ? ' Savings are those of the calibrated building.' : ''}"
    {exampleMoney}
  >
    <Toggles label="Savings shown" options={SAVINGS_SHOWN} bind:chosen={shown} />
    <ChartFigure chart={budgetCurveChart(curve, shown, limitUsd, mostUsd)} />
    <LimitControl {limitUsd} {mostUsd} {stepUsd} onchange={(usd) => (chosenUsd = usd)} />
  </Panel>

  <Panel title="Within {dollars(limitUsd)}" note={proofText(curve.isProven)} {exampleMoney}>
    {#if fits(best, limitUsd)}
      <p aria-live="polite">{gainText(best, sirOrder)}</p>
    {:else}
      <Notice tone="caution"><p>{OVER_BUDGET}</p></Notice>
    {/if}
    <FigureTable table={budgetTable(curve, best, sirOrder)} />
    <p class="note">SIR order is the program's full package, cut from the bottom until it fits.</p>
    <Adopt {curve} {best} {limitUsd} {result} />
  </Panel>
{/if}
