// MulTEA's three runs as tables, which the screen and the reports share.
import { MONTH_NAMES } from '../../engine/calendar.js';
import { END_USE_LABELS, type EndUse } from '../../engine/energy.js';
import { FUEL_LABELS, FUELS, unitsText } from '../../engine/fuels.js';
import { at, sum, total } from '../../engine/numbers.js';
import type { BaseResult, FuelByMonth, MeasuresAlone, Package, UseSaving } from '../../engine/result.js';
import { numbers, table, words, type Row, type Table } from '../document.js';
import { counted, dollars, figureText, fixed, NO_FIGURE, paybackText, sirText } from '../format.js';

/** MulTEA calls this run calibration. Here that word is kept for fitting the inputs to the bills. */
export const MONTHLY_TITLE = 'Monthly use beside the bills';

function differenceText(predicted: number, billed: number | null): string {
  if (!billed) return NO_FIGURE;
  const percent = Math.round(100 * (predicted / billed - 1));
  return `${percent > 0 ? '+' : ''}${fixed(percent)}%`;
}

/** Both over the months of the year that have bills. */
function overBilledMonths({ predicted, billed }: FuelByMonth) {
  return {
    months: billed.filter((usage) => usage !== null).length,
    predicted: sum(predicted, (usage, month) => (billed[month] === null ? 0 : usage)),
    billed: sum(billed, (usage) => usage ?? 0)
  };
}

export function monthlySummary(fuel: FuelByMonth): string {
  const { months, predicted, billed } = overBilledMonths(fuel);
  const units = unitsText(fuel.unit);
  return months === 0
    ? `${fixed(total(fuel.predicted))} ${units} are predicted in a year. No whole calendar month is billed.`
    : `In the ${counted(months, 'month')} with bills, ${fixed(predicted)} ${units} are predicted and ${fixed(billed)} were billed.`;
}

export const monthlyLead = ({ buildingType, calibration }: BaseResult): string =>
  `This is the building ${calibration ? 'as calibrated' : 'as entered, with nothing fitted to the bills'}. The prediction is for typical weather, not the weather of the billed months, so expect some difference. Bills are split into calendar months by their days; a month billed only in part is left out, and one billed in several years shows their mean.${buildingType === 'house' ? ' Only the uses that the audit describes are predicted.' : ''}`;

/** Every fuel of a multifamily building; of a house, those that it has bills for. */
export const fuelsByMonth = ({ buildingType, monthlyUse }: BaseResult): FuelByMonth[] =>
  monthlyUse.filter(({ billedMonths }) => buildingType === 'multifamily' || billedMonths.length > 0);

export function monthlyTable(fuel: FuelByMonth): Table {
  const { endUses, predicted, billed } = fuel;
  const over = overBilledMonths(fuel);
  const decimals = Math.max(...predicted) < 20 ? 1 : 0;
  const row = (label: string, of: (months: readonly number[]) => number, billedUse: number | null): Row => ({
    cells: [
      label,
      ...endUses.map((use) => fixed(of(use.predicted), decimals)),
      { text: fixed(of(predicted), decimals), strong: true },
      ...(over.months > 0 ? [figureText(billedUse, decimals), differenceText(of(predicted), billedUse)] : [])
    ]
  });
  const inBilledMonths = (months: readonly number[]) =>
    sum(months, (usage, month) => (billed[month] === null ? 0 : usage));
  const totals = [
    row('Year', total, over.months === 12 ? over.billed : null),
    ...(over.months % 12 > 0 ? [row('Billed months', inBilledMonths, over.billed)] : [])
  ];
  return table(
    `${FUEL_LABELS[fuel.fuel]} by month`,
    [
      words(`Month, ${unitsText(fuel.unit)}`, 1.2),
      ...endUses.map(({ endUse }) => numbers(END_USE_LABELS[endUse], endUse === 'refrigeration' ? 1.35 : 1)),
      ...['Predicted', ...(over.months > 0 ? ['Billed', 'Difference'] : [])].map((label) =>
        numbers(label, 1.1)
      )
    ],
    [
      ...MONTH_NAMES.map((name, month) => row(name, (months) => at(months, month), billed[month] ?? null)),
      ...totals.map((each) => ({ ...each, total: true }))
    ]
  );
}

const USES = Object.keys(END_USE_LABELS) as EndUse[];
const useText = ({ endUse, fuel }: UseSaving) =>
  `${END_USE_LABELS[endUse]}: ${FUEL_LABELS[fuel].toLowerCase()}`;
const inOrder = (savings: readonly UseSaving[]) =>
  savings.toSorted(
    (a, b) => USES.indexOf(a.endUse) - USES.indexOf(b.endUse) || FUELS.indexOf(a.fuel) - FUELS.indexOf(b.fuel)
  );

const byUseText = (savings: readonly UseSaving[]) =>
  inOrder(savings)
    .filter(({ usdPerYear }) => Math.abs(usdPerYear) >= 0.5)
    .map((saving) => `${useText(saving)}, ${dollars(saving.usdPerYear)}`)
    .join('\n');

export const aloneLead = ({ takenAsDone }: MeasuresAlone): string =>
  `Each measure by itself, on the building as it stands${takenAsDone.length > 0 ? ` after ${takenAsDone.join(' and ').toLowerCase()}, which NEAT's method takes as done first` : ''}. These SIRs set the package's order. The savings overlap, so they do not add up.`;

export const aloneTable = ({ measures }: MeasuresAlone): Table =>
  table(
    'Each measure alone',
    [
      words('Measure', 3),
      numbers('Cost', 1.1),
      numbers('First-year savings', 1.15),
      numbers('MMBtu a year', 0.95),
      numbers('SIR', 0.8),
      numbers('Payback', 1.1),
      words('Savings by use', 3)
    ],
    measures.map((measure) => ({
      cells: [
        { text: measure.label, detail: measure.components.join(', ') },
        dollars(measure.costUsd),
        dollars(measure.savingsUsdPerYear),
        fixed(measure.savingsMMBtuPerYear, 1),
        { text: sirText(measure.sir), strong: true },
        paybackText(measure.paybackYears),
        { text: '', detail: byUseText(measure.savings) }
      ]
    }))
  );

export const SAVINGS_LEAD =
  'Each measure is weighed with those ahead of it installed, so these are the sums of the lines of the package. A negative saving is a rise in use.';

export function savingsTable(chosen: Package, dwellingUnits: number): Table {
  const cells = (label: string, mmBtu: number, usd: number) => [
    label,
    fixed(mmBtu, 1),
    dollars(usd),
    ...(dwellingUnits > 1 ? [dollars(usd / dwellingUnits)] : [])
  ];
  const rows = inOrder(chosen.savings).map((saving) => ({
    cells: cells(useText(saving), saving.mmBtuPerYear, saving.usdPerYear)
  }));
  return table(
    'Savings by end use and fuel',
    [
      words('End use and fuel', 3),
      ...['MMBtu a year', 'First-year savings', ...(dwellingUnits > 1 ? ['For each unit'] : [])].map(
        (label) => numbers(label)
      )
    ],
    rows.length > 0
      ? [
          ...rows,
          { total: true, cells: cells('All uses', chosen.savingsMMBtuPerYear, chosen.savingsUsdPerYear) }
        ]
      : []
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
