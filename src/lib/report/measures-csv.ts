import type { AuditRecord } from '../engine/finalize.js';
import { rounded } from '../engine/numbers.js';
import { outcomeOf } from '../engine/outcome.js';
import { GROUP_LABELS, type PackageMeasure } from '../engine/result.js';
import type { Cell } from '../formats/spreadsheet/sheet.js';
import { writeCsv } from '../formats/spreadsheet/write-csv.js';
import { calculatedCostOf } from './topics/decisions.js';
import { auditTitle, sirText } from './format.js';

const figure = (value: number | null | undefined) =>
  typeof value === 'number' ? rounded(value, 2) : undefined;
const sirFigure = (sir: number | null) =>
  sir === null ? undefined : Number(sirText(sir).replaceAll(',', ''));
const yesOrNo = (value: boolean) => (value ? 'Yes' : 'No');

/** The package to install, a row for each line. Every row names its job, so that files can be stacked. */
export function measuresCsv({ inputs, result, finalizedAt }: AuditRecord): string {
  const { chosen, toBills } = outcomeOf(result);
  const columns: Record<string, (line: PackageMeasure, index: number) => Cell> = {
    Line: (_, index) => index + 1,
    Group: ({ group }) => GROUP_LABELS[group],
    Measure: ({ label }) => label,
    Components: ({ components }) => components.join('; '),
    'Cost ($)': ({ costUsd }) => figure(costUsd),
    'Calculated cost if overridden ($)': (line) => figure(calculatedCostOf(line)),
    'First-year savings ($)': ({ savingsUsdPerYear }) => figure(savingsUsdPerYear),
    'First-year savings (MMBtu)': ({ savingsMMBtuPerYear }) => figure(savingsMMBtuPerYear),
    'Life (years)': ({ savings, lifeYears }) => (savings.length > 0 ? figure(lifeYears) : undefined),
    SIR: ({ savings, sir }) => (savings.length > 0 ? sirFigure(sir) : undefined),
    'Cumulative cost ($)': ({ cumulativeCostUsd }) => figure(cumulativeCostUsd),
    'Cumulative SIR': ({ cumulativeSir }) => sirFigure(cumulativeSir),
    'Payback (years)': ({ paybackYears }) => figure(paybackYears),
    Required: ({ required }) => yesOrNo(required),
    Audit: () => auditTitle(inputs.name),
    Client: () => inputs.job?.clientName,
    'Job number': () => inputs.job?.jobNumber,
    Status: () => (finalizedAt ? 'Finalized' : 'Draft'),
    Deferred: () => yesOrNo(result.safety.deferred),
    'Adjusted to bills': () => yesOrNo(toBills === 'adjusted'),
    'Example prices or costs': () => yesOrNo(result.usesExamples),
    'Buy-down needed ($)': ({ buyDownNeededUsd }) => figure(buyDownNeededUsd),
    'Buy-down ($)': ({ buyDownUsd }) => figure(buyDownUsd),
    'Buy-down paid by': ({ parts }) =>
      [...new Set(parts.flatMap((part) => part.buyDownPaidBy ?? []))].join('; '),
    'Program cost ($)': ({ programCostUsd }) => figure(programCostUsd),
    'Program SIR': ({ programSir }) => sirFigure(programSir),
    'Dwelling units': () => result.dwellingUnits,
    'Calibrated to bills': () => yesOrNo(toBills === 'calibrated')
  };
  const rows = chosen.measures.map((line, index) =>
    Object.values(columns).map((value) => value(line, index))
  );
  return writeCsv([Object.keys(columns), ...rows]);
}
