import type { MeasureUncertainty } from '../../engine/uncertainty/analysis.js';
import type { Basis, Target, UncertainInput } from '../../engine/uncertainty/input.js';
import { table, words, type Table } from '../document.js';
import { fixed } from '../format.js';

/** Whether the verdict goes the other way in at least one sample in ten, whichever way it is. */
export const isFragile = ({ chanceOfPassing }: MeasureUncertainty): boolean =>
  chanceOfPassing >= 0.1 && chanceOfPassing <= 0.9;

/** Samples prove no certainty, so none is shown. */
export const chanceText = (share: number): string =>
  share > 0.99 ? 'over 99%' : share < 0.01 ? 'under 1%' : `${fixed(100 * share)}%`;

export const BASIS_LABELS: Readonly<Record<Basis, string>> = {
  measured: 'Measured',
  estimated: 'Estimated',
  assumed: 'Assumed'
};

function rangeText({ value, low, high }: Target, unit: string): string {
  const decimals = Math.abs(value) < 2 && value !== 0 ? 2 : Math.abs(value) < 30 && value !== 0 ? 1 : 0;
  return `${fixed(value, decimals)} (${fixed(low, decimals)} to ${fixed(high, decimals)}) ${unit}`.trim();
}

export const inputsTable = (inputs: readonly UncertainInput[]): Table =>
  table(
    'Uncertain inputs',
    [words('Input', 1), words('Value and range', 1)],
    inputs.map(({ label, basis, unit, targets }) => ({
      cells: [
        { text: label, detail: BASIS_LABELS[basis] },
        [
          ...new Set(
            targets.map(
              (target) =>
                `${target.owner ? `${target.owner}: ` : ''}${rangeText(target, unit === 'R' ? '' : unit)}`
            )
          )
        ].join('\n')
      ]
    }))
  );
