// What is in the package, and what was left out of it.
import { groupBy } from '../../engine/lists.js';
import { sum } from '../../engine/numbers.js';
import {
  GROUP_LABELS,
  type BaseResult,
  type NotRecommended,
  type Package,
  type PackageMeasure
} from '../../engine/result.js';
import { numbers, table, words, type Cell, type Column, type Row, type Table } from '../document.js';
import { dollars, fixed, neededText, NO_FIGURE, paybackText, sentences, sirText } from '../format.js';
import { BOUGHT_DOWN, calculatedCostOf, COST_OVERRIDDEN, type Decision } from './decisions.js';

interface PackageColumn {
  readonly column: Column;
  ofLine(line: PackageMeasure): Cell | string;
  ofWhole?(chosen: Package): string;
}

const ifSaves = ({ savings }: PackageMeasure, text: string) => (savings.length > 0 ? text : NO_FIGURE);

const COLUMNS = {
  cost: {
    column: numbers('Cost', 1.05),
    ofLine: ({ costUsd }) => dollars(costUsd),
    ofWhole: ({ costUsd }) => dollars(costUsd)
  },
  savings: {
    column: numbers('First-year savings', 1.15),
    ofLine: (line) => ifSaves(line, dollars(line.savingsUsdPerYear)),
    ofWhole: ({ savingsUsdPerYear }) => dollars(savingsUsdPerYear)
  },
  mmBtu: {
    column: numbers('MMBtu a year', 0.95),
    ofLine: (line) => ifSaves(line, fixed(line.savingsMMBtuPerYear, 1)),
    ofWhole: ({ savingsMMBtuPerYear }) => fixed(savingsMMBtuPerYear, 1)
  },
  life: {
    column: numbers('Life, years', 0.75),
    ofLine: (line) => ifSaves(line, fixed(line.lifeYears, Number.isInteger(line.lifeYears) ? 0 : 1))
  },
  sir: {
    column: numbers('SIR', 0.85),
    ofLine: (line) => ({ text: ifSaves(line, sirText(line.sir)), strong: true }),
    ofWhole: ({ sir }) => sirText(sir)
  },
  cumulativeCost: {
    column: numbers('Cumulative cost', 1.3),
    ofLine: ({ cumulativeCostUsd }) => dollars(cumulativeCostUsd)
  },
  cumulativeSir: {
    column: numbers('Cumulative SIR', 1.3),
    ofLine: ({ cumulativeSir }) => sirText(cumulativeSir) || NO_FIGURE
  },
  payback: {
    column: numbers('Payback'),
    ofLine: ({ paybackYears }) => paybackText(paybackYears),
    ofWhole: ({ paybackYears }) => paybackText(paybackYears)
  }
} satisfies Record<string, PackageColumn>;

/** Each medium shows the columns that it has room for. */
const SHOWN = {
  screen: ['cost', 'savings', 'sir', 'cumulativeSir', 'payback', 'mmBtu'],
  paper: ['cost', 'savings', 'mmBtu', 'life', 'sir', 'cumulativeCost', 'cumulativeSir'],
  terminal: ['cost', 'savings', 'mmBtu', 'sir', 'cumulativeSir']
} as const;

const NOTHING_PAYS = 'No measure pays for itself.';

/** A line by its number, which the chart of cumulative SIR shows too. */
export const lineName = ({ label, components }: PackageMeasure, index: number): Cell => ({
  text: `${index + 1}. ${label}`,
  detail: components.join(', ')
});

function markOf(line: PackageMeasure): string {
  const calculatedUsd = calculatedCostOf(line);
  return sentences(
    line.required && line.group === 'energy' && 'Required.',
    calculatedUsd !== undefined && `${COST_OVERRIDDEN}; calculated ${dollars(calculatedUsd)}.`,
    line.buyDownUsd > 0 && `${BOUGHT_DOWN} by ${dollars(line.buyDownUsd)}.`
  );
}

export function packageTable(
  chosen: Package,
  medium: keyof typeof SHOWN,
  label = 'Package'
): Table<PackageMeasure> {
  const shown = SHOWN[medium].map((key): PackageColumn => COLUMNS[key]);
  const rows = [...groupBy(chosen.measures, ({ group }) => group)].flatMap(
    ([group, lines]): Row<PackageMeasure>[] => [
      { heading: `${GROUP_LABELS[group]}: ${dollars(sum(lines, ({ costUsd }) => costUsd))}` },
      ...lines.map((line) => ({
        about: line,
        cells: [
          { ...lineName(line, chosen.measures.indexOf(line)), mark: markOf(line) },
          ...shown.map(({ ofLine }) => ofLine(line))
        ]
      }))
    ]
  );
  return table(
    label,
    [words('Measure', 3.9), ...shown.map(({ column }) => column)],
    [
      ...(chosen.measures.some(({ group }) => group === 'energy') ? [] : [{ heading: NOTHING_PAYS }]),
      ...rows,
      { total: true, cells: ['Whole package', ...shown.map(({ ofWhole }) => ofWhole?.(chosen) ?? '')] }
    ]
  );
}

/** The figures that a multifamily building adds to a summary. */
export const perUnitOf = (
  chosen: Package,
  { buildingType, dwellingUnits }: BaseResult
): Record<string, string> =>
  buildingType === 'multifamily' && dwellingUnits > 0
    ? {
        'Dwelling units': fixed(dwellingUnits),
        'Cost per unit': dollars(chosen.costUsd / dwellingUnits),
        'Yearly savings per unit': dollars(chosen.savingsUsdPerYear / dwellingUnits),
        'Program cost per unit': dollars(chosen.programCostUsd / dwellingUnits)
      }
    : {};

export const leverageOf = ({ buyDownUsd, programCostUsd, programSir }: Package): Record<string, string> =>
  buyDownUsd > 0
    ? {
        'Bought down': dollars(buyDownUsd),
        'Program cost': dollars(programCostUsd),
        'Program SIR': sirText(programSir) || NO_FIGURE
      }
    : {};

/** With the reason that a buy-down would not help, where that is not the reason already. */
const whyNotText = ({ reason, explanation, ruledOutBy, buyDownNeededUsd }: NotRecommended): string =>
  reason === 'lowSir' && ruledOutBy && buyDownNeededUsd
    ? `${explanation} ${ruledOutBy} also leaves no room for it.`
    : explanation;

export const weighedTable = (
  { notRecommended }: Package,
  decisions: readonly Decision[] = []
): Table<NotRecommended> =>
  table(
    'Measures that were weighed',
    [
      words('Measure', 3.8),
      words('Reason', 3.2),
      numbers('Cost', 1.2),
      numbers('First-year savings', 1.3),
      numbers('SIR', 0.75),
      numbers('Buy-down needed', 1.35)
    ],
    notRecommended
      .filter(({ reason }) => reason === 'lowSir' || reason === 'rival')
      .map((measure) => {
        const { id, label, components, costUsd = 0, savingsUsdPerYear = 0, sir } = measure;
        const isOverridden = decisions.some((each) => each.id === id && each.costUsd !== undefined);
        return {
          about: measure,
          cells: [
            { text: label, detail: components.join(', '), mark: isOverridden ? `${COST_OVERRIDDEN}.` : '' },
            whyNotText(measure),
            dollars(costUsd),
            dollars(savingsUsdPerYear),
            sirText(sir),
            neededText(measure.buyDownNeededUsd)
          ]
        };
      })
  );

export const notApplicableIn = ({ notRecommended }: Package): NotRecommended[] =>
  notRecommended.filter(({ reason }) => reason === 'notApplicable');

/** Measures with the same reason share a row. */
export const notApplicableTable = (chosen: Package): Table =>
  table(
    'Measures that do not apply',
    [words('Measure', 1), words('Reason', 1)],
    [...groupBy(notApplicableIn(chosen), ({ explanation }) => explanation)].map(([reason, alike]) => ({
      cells: [
        {
          text: alike.map(({ label }) => label).join('; '),
          detail: [...new Set(alike.flatMap(({ components }) => components))].join(', ')
        },
        reason
      ]
    }))
  );
