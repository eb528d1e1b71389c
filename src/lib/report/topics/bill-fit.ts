// The fit of a fuel's bills, in words and tables. Use is in the unit that the fuel is priced in.
import { unitsText } from '../../engine/fuels.js';
import type { NormalizedFuel } from '../../engine/bills/normalize.js';
import { BILLED_USE_LABELS, type BilledUse } from '../../engine/calibration/types.js';
import type { Season } from '../../engine/weather/climate.js';
import { numbers, table, words, type Table } from '../document.js';
import { counted, fixed } from '../format.js';

/** To three figures or so, since a day's use may be 0.05 cord or 5,000 kWh. */
export function useText({ mmBtuPerUnit }: NormalizedFuel, mmBtu: number): string {
  const use = mmBtu / mmBtuPerUnit;
  return fixed(use, use === 0 || use >= 100 ? 0 : Math.min(4, 2 - Math.floor(Math.log10(use))));
}

export function fitSummary(fuel: NormalizedFuel): string {
  const { fit, periods } = fuel;
  const units = unitsText(fuel.unit);
  const slopeText = (season: Season, side: string, slope = fit[season]) =>
    slope
      ? `, plus ${useText(fuel, slope.mmBtuPerDegreeDay)} for each degree ${side} ${slope.balanceF} °F`
      : '';
  const slopes = `${slopeText('heating', 'below')}${slopeText('cooling', 'above')}`;
  const statistics = [
    ...(slopes && fit.rSquared !== null ? [`R² ${fixed(fit.rSquared, 2)}`] : []),
    ...(fit.cvRmse === null ? [] : [`CV(RMSE) ${fixed(100 * fit.cvRmse, 1)}%`])
  ];
  return `${useText(fuel, fit.baseMMBtuPerDay)} ${units} a day${slopes || ', with no sign of heating or cooling'}. From ${counted(periods.length, 'period')}${statistics.length > 0 ? `: ${statistics.join(', ')}` : ''}.`;
}

export function typicalYearText({ annualMMBtu, mmBtuPerUnit, unit }: NormalizedFuel): string {
  const uses = (Object.keys(BILLED_USE_LABELS) as BilledUse[])
    .filter((use) => annualMMBtu[use] > 0)
    .map((use) => `${BILLED_USE_LABELS[use].toLowerCase()} ${fixed(annualMMBtu[use] / mmBtuPerUnit)}`);
  return `In a typical year, in ${unitsText(unit)}: ${uses.join('; ') || 'none'}.`;
}

export const fitPeriodsTable = (fuel: NormalizedFuel): Table =>
  table(
    `Use in each period, in ${unitsText(fuel.unit)}`,
    [
      words('Read date', 1),
      ...['Days', 'Mean, °F', 'Billed', 'Fitted', 'In typical weather'].map((label) => numbers(label))
    ],
    fuel.periods.map(({ end, days, meanF, billedMMBtu, fittedMMBtu, typicalMMBtu }) => ({
      cells: [
        end.replace(/^\d\d(\d\d)-0?(\d+)-0?(\d+)$/, '$2/$3/$1'),
        fixed(days),
        fixed(meanF),
        ...[billedMMBtu, fittedMMBtu, typicalMMBtu].map((mmBtu) =>
          fixed(mmBtu / fuel.mmBtuPerUnit, fuel.unit === 'kWh' ? 0 : 1)
        )
      ]
    }))
  );
