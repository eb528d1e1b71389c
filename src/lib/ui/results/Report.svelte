<script lang="ts">
  import { resolve } from '$app/paths';
  import { outcomeOf } from '$lib/engine/outcome.js';
  import type { AuditResult } from '$lib/engine/result.js';
  import { billFitChart } from '$lib/report/charts/bill-fit.js';
  import { cumulativeSirChart } from '$lib/report/charts/cumulative-sir.js';
  import { heatLossChart } from '$lib/report/charts/heat-loss.js';
  import { energyByMonthChart } from '$lib/report/charts/energy-by-month.js';
  import { meterLead, meterTable, meterTitle } from '$lib/report/topics/bill-adjustment.js';
  import { energyLead, energyTable, sizingTables } from '$lib/report/topics/energy.js';
  import type { DecisionLine } from '$lib/report/topics/decisions.js';
  import { dollars, paybackText, sirText } from '$lib/report/format.js';
  import { leverageOf, packageTable, perUnitOf } from '$lib/report/topics/package.js';
  import { deferralReasons } from '$lib/report/topics/safety.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import ChangesPanel from '../calibration/ChangesPanel.svelte';
  import Verdict from '../calibration/Verdict.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import FigureTable from '../kit/FigureTable.svelte';
  import Figures from '../kit/Figures.svelte';
  import Fold from '../kit/Fold.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { sectionLink } from '../section-link.js';
  import { counted } from '../wording.js';
  import ChartPanel from './ChartPanel.svelte';
  import type { Decidable, OnDecide } from './decide.js';
  import DecisionDialog from './DecisionDialog.svelte';
  import DecisionsPanel from './DecisionsPanel.svelte';
  import FieldLinks from './FieldLinks.svelte';
  import LeveragingPanel from './LeveragingPanel.svelte';
  import MaterialsTable from './MaterialsTable.svelte';
  import MeasureCell from './MeasureCell.svelte';
  import NotRecommendedList from './NotRecommendedList.svelte';
  import PackageChoice from './PackageChoice.svelte';
  import RunPanels from './RunPanels.svelte';
  import SafetyPanel from './SafetyPanel.svelte';
  import SideBySide from './SideBySide.svelte';
  import Warnings from './Warnings.svelte';

  let { result, asEntered }: { result: AuditResult; asEntered: boolean } = $props();
  const audit = getOpenAudit();
  const { chosen, before, after, alone, sizing, heatLoss, toBills } = $derived(outcomeOf(result, asEntered));
  const toInstall = $derived(outcomeOf(result).toBills);
  const exampleMoney = $derived(result.usesExamples);
  let deciding = $state.raw<{ measure: Decidable; opensOn: DecisionLine['kind'] }>();
  const ondecide: OnDecide | undefined = $derived(
    audit.isFinal ? undefined : (measure, opensOn) => (deciding = { measure, opensOn })
  );
  const which = $derived(toBills ? `, ${toBills} to the bills` : toInstall ? ', as entered' : '');
</script>

{#if result.safety.deferred}
  <Notice tone="error" title="This job is deferred: no work may start">
    <Bullets lines={deferralReasons(result.safety)} />
  </Notice>
{/if}

{#if result.calibration?.explainsBills === false}<Verdict calibration={result.calibration} />{/if}

{#if toInstall}<PackageChoice toBills={toInstall} {asEntered} />{/if}

<Panel
  title="{toBills === toInstall ? 'Recommended package' : 'Package'}{which}"
  note={toInstall &&
    `${toBills ? 'This' : `For comparison only. The ${toInstall} package`} is the one to install, and the one that the reports use.`}
  {exampleMoney}
>
  <Figures
    figures={{
      Cost: dollars(chosen.costUsd),
      'Saves a year': dollars(chosen.savingsUsdPerYear),
      SIR: sirText(chosen.sir),
      Payback: paybackText(chosen.paybackYears)
    }}
  />
  {#each [perUnitOf(chosen, result), leverageOf(chosen)] as figures, index (index)}
    {#if Object.keys(figures).length > 0}<Figures {figures} />{/if}
  {/each}
  <FigureTable table={packageTable(chosen, 'screen')}>
    {#snippet name(measure, cell)}<MeasureCell {measure} {cell} {asEntered} {ondecide} />{/snippet}
  </FigureTable>
  <p class="note">
    SIR is lifetime savings, in today's dollars, over cost; a measure needs {result.minimumSir} or more. The package's
    SIR and payback leave out health and safety.
    <strong class="screen-only">
      Choose a measure to show the working{audit.isFinal
        ? '. Decisions are locked while the audit is finalized.'
        : ', or its pencil to decline it, change its cost or buy it down.'}
    </strong>
  </p>
</Panel>

{#if deciding && ondecide}
  <DecisionDialog {...deciding} {exampleMoney} onclose={() => (deciding = undefined)} />
{/if}

<DecisionsPanel {chosen} {exampleMoney} />
<SafetyPanel safety={result.safety} {chosen} />
<Warnings warnings={result.warnings} />

<LeveragingPanel
  {chosen}
  minimumSir={result.minimumSir}
  {exampleMoney}
  open={result.buildingType === 'multifamily' || chosen.buyDownUsd > 0}
  {ondecide}
/>
<RunPanels {result} {chosen} {alone} />

<ChartPanel chart={cumulativeSirChart(chosen, result.minimumSir)} {exampleMoney} />
<ChartPanel chart={heatLossChart(heatLoss.before, heatLoss.after)} />
<ChartPanel chart={energyByMonthChart(before, after)} />

<SideBySide {result} />

{#if result.calibration}
  <ChangesPanel calibration={result.calibration}>
    {#snippet actions()}
      <a class="button" href={resolve(sectionLink(audit.id, 'calibration'))}>See the fit to the bills</a>
    {/snippet}
  </ChangesPanel>
{:else}
  {#each result.bills as meter (meter.id)}
    <Panel title={meterTitle(meter)} note={meterLead(meter)}><FigureTable table={meterTable(meter)} /></Panel>
  {/each}
{/if}

{#each result.normalized as fuel (fuel.fuel)}<ChartPanel chart={billFitChart(fuel)} />{/each}

<Panel title="Energy before and after" note={energyLead(toBills)}>
  <FigureTable table={energyTable(before, after)} />
</Panel>

{#if chosen.materials.length > 0}
  <Panel title="Materials{which}" {exampleMoney}><MaterialsTable materials={chosen.materials} /></Panel>
{/if}

<Panel title="Not recommended{which}" {exampleMoney}>
  <NotRecommendedList {chosen} {asEntered} {ondecide} />
</Panel>

{#each sizingTables(sizing) as { lead, table } (table.label)}
  <Panel title={table.label} note={lead}><FigureTable {table} /></Panel>
{/each}

<Fold title="Assumptions" summary="{counted(result.assumptions.length, 'blank')} filled in" printed>
  <FieldLinks
    lines={result.assumptions.map(({ path, label, text }) => ({ path, message: `${label}: ${text}` }))}
  />
</Fold>
