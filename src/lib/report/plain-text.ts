// A result as the command line prints it.
import { MODEL_LABELS } from '../engine/audit/audit.js';
import {
  GROUP_LABELS,
  type AuditResult,
  type BaseResult,
  type Package,
  type Retrofit
} from '../engine/result.js';
import { FUEL_LABELS, unitsText } from '../engine/fuels.js';
import type { Performance } from '../engine/models/model.js';
import { enteredIn, outcomeOf } from '../engine/outcome.js';
import { OVER_BUDGET, proofText } from './topics/budget.js';
import {
  changesTable,
  checksTable,
  fuelFitsOf,
  NO_CHANGES,
  refusedText,
  standardsText,
  typicalYearText,
  verdictTitle
} from './topics/calibration.js';
import { cellOf, type Table } from './document.js';
import { energyRows } from './topics/energy.js';
import { fitSummary } from './topics/bill-fit.js';
import { dollars, fixed, NOT_APPROVED, sirText } from './format.js';
import { leveragingTable, payersText } from './topics/leveraging.js';
import {
  aloneTable,
  fuelsByMonth,
  monthlyTable,
  leverageOf,
  perUnitOf,
  savingsTable
} from './topics/savings.js';

type Row = readonly string[];

/** The first column is set left and the others right. A row with one cell is a heading. */
function table(rows: readonly Row[]): string {
  const width = (column: number) =>
    Math.max(...rows.map((row) => (row.length > 1 ? (row[column]?.length ?? 0) : 0)));
  const cell = (text: string, column: number) =>
    column === 0 ? text.padEnd(width(0)) : text.padStart(width(column));
  return rows.map((row) => row.map(cell).join('  ').trimEnd()).join('\n');
}

const LONGEST_TITLE = 60;

function title(label: string, components: readonly string[]): string {
  const whole = components.length > 0 ? `${label} (${components.join(', ')})` : label;
  return (
    whole.length > LONGEST_TITLE && components.length > 1
      ? `${label} (${components.length} components)`
      : whole
  ).replace(/\s+/g, ' ');
}

function packageTable(
  heading: string,
  { measures, costUsd, savingsUsdPerYear, savingsMMBtuPerYear, sir }: Package
): string {
  if (measures.length === 0) return `${heading}: no measure pays for itself.`;
  const rows = measures.flatMap((line, index): Row[] => [
    ...(line.group === measures[index - 1]?.group ? [] : [[GROUP_LABELS[line.group]]]),
    [
      `  ${title(line.label, line.components)}`,
      dollars(line.costUsd),
      dollars(line.savingsUsdPerYear),
      fixed(line.savingsMMBtuPerYear, 1),
      sirText(line.sir),
      sirText(line.cumulativeSir)
    ]
  ]);
  return table([
    [heading, 'Cost', 'Saves/yr', 'MMBtu/yr', 'SIR', 'Cum. SIR'],
    ...rows,
    ['Total', dollars(costUsd), dollars(savingsUsdPerYear), fixed(savingsMMBtuPerYear, 1), sirText(sir), '']
  ]);
}

/** One of the reports' tables: its first column, and its figures. */
function figuresOf(heading: string, { columns, rows }: Table): string[] {
  const kept = <Item>(items: readonly Item[]) =>
    items.slice(1).filter((_, index) => columns[index + 1]?.numeric);
  const lines = rows.map((row) => {
    if ('heading' in row) return [row.heading];
    const { text, detail } = cellOf(row.cells[0] ?? '');
    return [
      `  ${title(text, detail ? detail.split(', ') : [])}`,
      ...kept(row.cells).map((cell) => cellOf(cell).text)
    ];
  });
  return rows.length > 0 ? [table([[heading, ...kept(columns).map(({ label }) => label)], ...lines])] : [];
}

/** What a multifamily building or a buy-down adds. */
function furtherTables(result: AuditResult): string[] {
  const { chosen, alone } = outcomeOf(result);
  const isMultifamily = result.buildingType === 'multifamily';
  const summary = Object.entries({ ...perUnitOf(chosen, result), ...leverageOf(chosen) });
  return [
    table(summary),
    ...(isMultifamily || chosen.buyDownUsd > 0 ? figuresOf('Leveraging', leveragingTable(chosen)) : []),
    payersText(chosen),
    ...(isMultifamily
      ? [
          ...figuresOf('Package savings', savingsTable(chosen, result.dwellingUnits)),
          ...figuresOf('Each measure alone', aloneTable(alone))
        ]
      : [])
  ].filter(Boolean);
}

function budgetTables({ budget }: AuditResult): string[] {
  if (!budget) return [];
  const { limitUsd, best, sirOrder, isMet, isProven } = budget;
  const within = `within ${dollars(limitUsd)}`;
  return [
    packageTable(`Best ${within}`, best),
    packageTable(`SIR order ${within}`, sirOrder),
    [
      `Net present value: ${dollars(best.npvUsd + best.buyDownUsd)} for the best, and ${dollars(sirOrder.npvUsd + sirOrder.buyDownUsd)} in SIR order.`,
      ...(isMet ? [] : [OVER_BUDGET]),
      proofText(isProven)
    ].join('\n')
  ];
}

const monthlyTables = (result: BaseResult) =>
  fuelsByMonth(result).flatMap((fuel) =>
    figuresOf(`${FUEL_LABELS[fuel.fuel]}, ${unitsText(fuel.unit)}, typical weather`, monthlyTable(fuel))
  );

/** One of the calibration's tables, with each row's detail under it and each failure beside its figure. */
const remarked = ({ label, columns, rows }: Table) =>
  table([
    [label, ...columns.slice(1).map((column) => column.label)],
    ...rows.flatMap((row) => {
      if ('heading' in row) return [[row.heading]];
      const [name, ...figures] = row.cells.map(cellOf);
      return [
        [`  ${name?.text}`, ...figures.map(({ text, mark }) => (mark ? `${text} fails` : text))],
        [`    ${name?.detail?.replace(/\s+/g, ' ')}`]
      ];
    })
  ]);

const normalizingText = ({ normalized }: BaseResult) =>
  normalized.map((fuel) =>
    [
      `${FUEL_LABELS[fuel.fuel]}, by the bills: ${fitSummary(fuel)}`,
      typicalYearText(fuel),
      fuel.weatherNote
    ].join('\n')
  );

function calibrationText({ calibration }: BaseResult): string[] {
  if (!calibration) return [];
  const { summary, causes, changes, notes } = calibration;
  const listed = (lines: readonly string[]) => lines.map((line) => `- ${line}`);
  return [
    [`Calibration to the bills: ${verdictTitle(calibration)}.`, summary, ...listed(causes)].join('\n'),
    changes.length > 0 ? remarked(changesTable(calibration)) : NO_CHANGES,
    refusedText(calibration),
    ...fuelFitsOf(calibration).map((fits) => `${remarked(checksTable(fits))}\n${standardsText(fits)}`),
    listed(notes).join('\n')
  ].filter(Boolean);
}

const energyLines = (...sides: Performance[]) =>
  energyRows(...sides).map(({ label, mmBtu }) => [`  ${label}`, ...mmBtu.map((value) => fixed(value, 2))]);

function energyTable(heading: string, { before, after, sizing }: Retrofit): string {
  const size = (label: string, season: 'heating' | 'cooling') => [
    label,
    ...[sizing.before, sizing.after].map((each) => fixed(each[season].requiredBtuPerHr / 1000, 1))
  ];
  return table([
    [heading, 'Before', 'After'],
    ...energyLines(before, after),
    ['Equipment size, kBtu/h'],
    size('  Heating', 'heating'),
    size('  Cooling', 'cooling')
  ]);
}

function resultTables(result: AuditResult): string[] {
  const { adjusted, calibration } = result;
  const entered = enteredIn(result);
  return [
    energyTable(calibration ? 'MMBtu a year, as entered' : 'MMBtu a year', entered),
    packageTable(calibration ? 'Package as entered, for comparison' : 'Package', entered.package),
    ...(adjusted
      ? [
          packageTable(
            `Adjusted to bills (heating × ${fixed(adjusted.heatingFactor, 2)}, cooling × ${fixed(adjusted.coolingFactor, 2)})`,
            adjusted.package
          )
        ]
      : []),
    ...normalizingText(result),
    ...calibrationText(result),
    ...(calibration
      ? [
          energyTable('MMBtu a year, calibrated', result),
          packageTable('Calibrated package, to install', result.package)
        ]
      : [])
  ];
}

const baselineTables = (result: BaseResult): string[] => [
  table(
    result.asEntered
      ? [['MMBtu a year', 'As entered', 'Calibrated'], ...energyLines(result.asEntered.before, result.before)]
      : [['MMBtu a year', 'Before'], ...energyLines(result.before)]
  ),
  ...normalizingText(result),
  ...calibrationText(result)
];

export function plainText(heading: string, result: BaseResult | AuditResult): string {
  const tables =
    'package' in result
      ? [...resultTables(result), ...furtherTables(result), ...budgetTables(result)]
      : baselineTables(result);
  const notes = [
    ...result.warnings.map((warning) => `Warning: ${warning}`),
    `${result.assumptions.length} blank values were assumed; --json lists them.`,
    NOT_APPROVED
  ];
  return [
    `${heading}\n${MODEL_LABELS[result.model]}, ${result.climate}`,
    ...tables,
    ...monthlyTables(result),
    notes.join('\n')
  ].join('\n\n');
}
