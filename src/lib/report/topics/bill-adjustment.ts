// NEAT's adjustment of savings to the bills: each meter beside the prediction, and the factors that come of it.
import { FUEL_LABELS } from '../../engine/fuels.js';
import { sum } from '../../engine/numbers.js';
import type { AuditResult, BillComparison } from '../../engine/result.js';
import { numbers, table, words, type Table } from '../document.js';
import { dateText, figureText, fixed } from '../format.js';

export const factorsText = ({ heatingFactor, coolingFactor }: NonNullable<AuditResult['adjusted']>): string =>
  `Heating savings are multiplied by ${fixed(heatingFactor, 2)} and cooling savings by ${fixed(coolingFactor, 2)}, which is billed over predicted use. The package is then selected again.`;

export const meterTitle = ({ name }: BillComparison): string => `Bills beside the prediction: ${name}`;

export const meterLead = ({ fuel, endUse, unit, baseLoadPerMonth }: BillComparison): string =>
  `${FUEL_LABELS[fuel]} for ${endUse}. A base load of ${fixed(baseLoadPerMonth, 1)} ${unit} per 30 days is taken out of the bills.`;

export const meterTable = ({ name, unit, periods, billed, predicted }: BillComparison): Table =>
  table(
    `Bills: ${name}`,
    [
      words('Period', 3.4),
      numbers('Days', 0.6),
      ...[`Billed, ${unit}`, `Predicted, ${unit}`, 'Degree-days, billed', 'Degree-days, typical'].map(
        (label) => numbers(label, 1.15)
      )
    ],
    [
      ...periods.map((period) => ({
        cells: [
          `${dateText(period.start)} to ${dateText(period.end)}`,
          ...[
            period.days,
            period.billed,
            period.predicted,
            period.billedDegreeDays,
            period.typicalDegreeDays
          ].map((value) => figureText(value))
        ]
      })),
      {
        total: true,
        cells: ['All bills', fixed(sum(periods, ({ days }) => days)), fixed(billed), fixed(predicted), '', '']
      }
    ]
  );
