// Each fuel's predicted use by month, beside the bills. MulTEA calls this its calibration run, but it fits nothing.
import { MONTH_NAMES } from '../../engine/calendar.js';
import { END_USE_LABELS } from '../../engine/energy.js';
import { FUEL_LABELS, unitsText } from '../../engine/fuels.js';
import { at, sum, total } from '../../engine/numbers.js';
import type { BaseResult, FuelByMonth } from '../../engine/result.js';
import { numbers, table, words, type Row, type Table } from '../document.js';
import { counted, figureText, fixed, NO_FIGURE } from '../format.js';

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
      ...endUses.map(({ endUse }) =>
        numbers(END_USE_LABELS[endUse], Math.max(1, END_USE_LABELS[endUse].length / 9))
      ),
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
