// A calibration in words and tables, which the screens, the audit report and the command line share.
import {
  BILLED_USE_LABELS,
  MOST_PERCENT,
  type Calibration,
  type EndUseFit,
  type FieldChange,
  type FuelFit,
  type InputChange
} from '../../engine/calibration/types.js';
import { FUEL_LABELS, unitsText } from '../../engine/fuels.js';
import { groupBy } from '../../engine/lists.js';
import { numbers, table, words, type Cell, type Table } from '../document.js';
import { fixed, NO_FIGURE } from '../format.js';
import { BASIS_LABELS } from './uncertainty.js';

const SIDES = [numbers('As entered', 1.3), numbers('Calibrated', 1.3)];

export const CHANGES_LEAD =
  'Only inputs that were estimated or assumed are moved, each within its plausible range. Measured values are not, and the forms keep what was entered.';

export const NO_CHANGES = 'No input is changed.';

export const verdictTitle = ({ explainsBills }: Calibration): string =>
  `The model ${explainsBills ? 'agrees' : 'does not agree'} with the bills`;

export const refusedText = ({ refused }: Calibration): string =>
  refused.length > 0 ? `Refused, and held as entered: ${refused.map(({ label }) => label).join('; ')}.` : '';

/** The fields of a change that have the same figures. */
export interface Move {
  /** Their components' names, with the field's where one has several; empty for a field of the whole building. */
  readonly owners: string;
  readonly from: string;
  readonly to: string;
  readonly range: string;
}

/** Enough decimals to show where a value lies in its range, and that it has moved. */
function decimalsFor({ from, to, low, high }: FieldChange): number {
  const step = Math.min((high - low) / 10, Math.abs(to - from)) || 1;
  return Math.min(3, Math.max(0, Math.ceil(-Math.log10(step))));
}

function withUnit(figure: string, unit: string): string {
  if (unit === 'R') return `R-${figure}`;
  return unit === '%' ? `${figure}%` : `${figure} ${unit}`.trim();
}

export function movesOf({ fields, unit }: InputChange): Move[] {
  const ownerOf = ({ label }: FieldChange) => label.slice(0, Math.max(0, label.lastIndexOf(': ')));
  const isTwinned = (field: FieldChange) =>
    fields.some((other) => other.from !== field.from && ownerOf(other) === ownerOf(field));
  const moves = fields.map((field) => {
    const figure = (value: number) => fixed(value, decimalsFor(field));
    return {
      owner: isTwinned(field) ? field.label.replaceAll(': ', ', ') : ownerOf(field),
      from: withUnit(figure(field.from), unit),
      to: withUnit(figure(field.to), unit),
      range: `${figure(field.low)} to ${figure(field.high)}`
    };
  });
  return [...groupBy(moves, ({ from, to, range }) => [from, to, range].join()).values()].flatMap((alike) =>
    alike.slice(0, 1).map(({ from, to, range }) => ({
      owners: [...new Set(alike.map(({ owner }) => owner))].filter(Boolean).join(', '),
      from,
      to,
      range
    }))
  );
}

export const basisText = ({ basis, position }: InputChange): string =>
  `${BASIS_LABELS[basis]}${Math.abs(position) > 0.99 ? ', and moved to the end of its range' : ''}`;

export const changesTable = ({ changes }: Calibration): Table =>
  table(
    'Changes',
    [words('Input', 3.4), ...SIDES, numbers('Plausible range', 1.5)],
    changes.flatMap((change) =>
      movesOf(change).map(({ owners, from, to, range }) => ({
        cells: [
          { text: change.label, detail: [owners, basisText(change)].filter(Boolean).join(' · ') },
          from,
          { text: to, strong: true },
          range
        ]
      }))
    )
  );

/** One fuel's fit on both sides of a calibration. */
export interface FuelFits {
  readonly before: FuelFit;
  readonly after: FuelFit;
}

export const fuelFitsOf = ({ fit }: Calibration): FuelFits[] =>
  fit.after.fuels.flatMap((after) =>
    fit.before.fuels.filter(({ fuel }) => fuel === after.fuel).map((before) => ({ before, after }))
  );

/** Rounded away from zero, so that a near miss never reads as passing. */
const percentText = (percent: number) =>
  `${fixed((Math.sign(percent) * Math.ceil(10 * Math.abs(percent) - 1e-7)) / 10, 1)}%`;

const checked = (text: string, passes: boolean, remark = ''): Cell => ({
  text,
  ...(passes ? { detail: `Passes${remark}` } : { mark: `Fails${remark}` })
});

const leaning = (billedLessPredicted: number) => `: model too ${billedLessPredicted > 0 ? 'low' : 'high'}`;

function totalCell({ nmbePercent }: FuelFit): Cell {
  const passes = Math.abs(nmbePercent) <= MOST_PERCENT.nmbe;
  return checked(percentText(nmbePercent), passes, passes ? '' : leaning(nmbePercent));
}

const scatterCell = ({ cvRmsePercent }: FuelFit): Cell =>
  checked(percentText(cvRmsePercent), cvRmsePercent <= MOST_PERCENT.cvRmse);

function endUseCell(use: EndUseFit | undefined): Cell | string {
  if (!use) return NO_FIGURE;
  const { billed, predicted, biasPercent, passes } = use;
  return checked(
    `${fixed(predicted)}${biasPercent === null ? '' : ` (${percentText(biasPercent)})`}`,
    passes,
    passes ? '' : leaning(billed - predicted)
  );
}

export function checksTable({ before, after }: FuelFits): Table {
  const row = (text: string, detail: string, cell: (fit: FuelFit) => Cell | string) => ({
    cells: [{ text, detail }, cell(before), cell(after)]
  });
  const allowance = after.fuel === 'electricity' ? '500 kWh' : '5 MMBtu';
  return table(
    `${FUEL_LABELS[after.fuel]} against the standards`,
    [words(`${FUEL_LABELS[after.fuel]}: check`, 3), ...SIDES],
    [
      row('Error in the total (NMBE)', `Guideline 14: within ${MOST_PERCENT.nmbe}%`, totalCell),
      row('Error from bill to bill (CV(RMSE))', `Guideline 14: at most ${MOST_PERCENT.cvRmse}%`, scatterCell),
      ...after.endUses.map(({ endUse, billed }) =>
        row(
          `${BILLED_USE_LABELS[endUse]}: ${fixed(billed)} ${unitsText(after.unit)} a year by the bills`,
          `BPI-2400: bias within ${MOST_PERCENT.bias}%, or ${allowance} a dwelling`,
          ({ endUses }) => endUseCell(endUses.find((use) => use.endUse === endUse))
        )
      )
    ]
  );
}

export function standardsText({ after }: FuelFits): string {
  const metText = (isMet: boolean) => (isMet ? 'met' : 'not met');
  return `Once calibrated, ASHRAE Guideline 14 is ${metText(after.meetsGuideline14)} and BPI-2400 is ${metText(after.meetsBpi2400)}.`;
}
