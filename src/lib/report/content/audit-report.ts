// The report that a program monitor checks: the result first, then all that it rests on.
import { MODEL_LABELS } from '../../engine/audit/audit.js';
import { enteredIn } from '../../engine/outcome.js';
import { heatLossChart } from '../charts/heat-loss.js';
import { energyByMonthChart } from '../charts/energy-by-month.js';
import { energyLead, energyTable, sizingTables } from '../topics/energy.js';
import { factsOf, note, paragraph, present, section, table, words, type Block } from '../document.js';
import { auditTitle, dollars, paybackText, sirText } from '../format.js';
import { leverageOf, perUnitOf } from '../topics/package.js';
import {
  adjustmentSection,
  calibrationSection,
  monthlySection,
  normalizingSection
} from './bill-sections.js';
import { inputSection } from './input-blocks.js';
import { librarySection } from './library-section.js';
import {
  aloneSection,
  decisionsSection,
  leveragingSection,
  notRecommendedSection,
  packageSection,
  savingsSection
} from './measure-sections.js';
import { safetySection } from './safety-section.js';
import { ASSUMED_KEY, deferralNotice, jobFacts, moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

function summarySection(source: Source): Block {
  const { costUsd, savingsUsdPerYear, sir, paybackYears } = source.chosen;
  const facts = factsOf({
    'Job cost': dollars(costUsd),
    'First-year savings': dollars(savingsUsdPerYear),
    'Package SIR': sirText(sir),
    Payback: paybackText(paybackYears)
  });
  const title = source.toBills ? `Summary, ${source.toBills} to the bills` : 'Summary';
  const entered = enteredIn(source.result).package;
  const asEntered = `As entered, without the bills, the package would cost ${dollars(entered.costUsd)} and save ${dollars(entered.savingsUsdPerYear)} a year, with an SIR of ${sirText(entered.sir)}.`;
  const rows = [facts, factsOf(perUnitOf(source.chosen, source.result)), factsOf(leverageOf(source.chosen))];
  return section(
    title,
    [...rows.map((row): Block => ({ kind: 'figures', facts: row })), source.toBills && note(asEntered)],
    moneyTag(source)
  );
}

function energySection({ before, after, heatLoss, toBills }: Source): Block {
  const charts = [heatLossChart(heatLoss.before, heatLoss.after), energyByMonthChart(before, after)];
  return section(
    'Energy before and after',
    [energyTable(before, after), ...charts.map((chart) => section(chart.title, [{ kind: 'chart', chart }]))],
    { lead: energyLead(toBills) }
  );
}

const sizingSection = ({ sizing }: Source) =>
  section(
    'Equipment size',
    sizingTables(sizing).map(({ lead, table }) => section(table.label, [table], { whole: true, lead }))
  );

function inputsSection({ nodes }: Source): Block {
  const withParts = (path: string) => {
    const node = nodes.get(path);
    return node ? [{ ...node, children: [] }, ...node.children] : [];
  };
  const parts = [
    ...withParts('building'),
    ...withParts('multifamily'),
    ...withParts('safety'),
    nodes.get('itemizedCosts'),
    nodes.get('bills')
  ];
  return section('Inputs', parts.map(inputSection), { lead: ASSUMED_KEY });
}

const notesSection = ({ nodes }: Source) =>
  section('Notes', [
    table(
      'Notes',
      [words('About', 1), words('Note', 3)],
      [...nodes.values()].flatMap(({ title, notes }) => (notes ? { cells: [title, notes] } : []))
    )
  ]);

export function auditReport(source: Source): Block[] {
  const { inputs, result, engineVersion, photos } = source;
  const basis = factsOf({
    Audit: auditTitle(inputs.name),
    Model: MODEL_LABELS[result.model],
    Weather: result.climate,
    Engine: `Sillbox ${engineVersion}`
  });

  return present([
    deferralNotice(source, 'This job is deferred'),
    { kind: 'facts', facts: [...jobFacts(source, true), ...basis], shortLabels: true },
    summarySection(source),
    section('Warnings', [{ kind: 'bullets', lines: result.warnings }]),
    packageSection(source),
    savingsSection(source),
    leveragingSection(source),
    decisionsSection(source),
    notRecommendedSection(source),
    aloneSection(source),
    calibrationSection(source),
    normalizingSection(source),
    monthlySection(source),
    adjustmentSection(source),
    energySection(source),
    sizingSection(source),
    safetySection(source),
    inputsSection(source),
    section('Weather', [paragraph(`${result.climate}. Source: ${inputs.weather?.climate?.source}`)]),
    librarySection(source),
    notesSection(source),
    section('Photos', [{ kind: 'photos', photos, across: 2 }])
  ]);
}
