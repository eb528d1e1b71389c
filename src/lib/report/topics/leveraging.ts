// Who pays for what: the table and the words that the screen and the reports share.
import { groupBy } from '../../engine/lists.js';
import { sum } from '../../engine/numbers.js';
import type { Leverage } from '../../engine/economics/leveraging.js';
import type { NotRecommended, Package } from '../../engine/result.js';
import { numbers, table, words, type Table } from '../document.js';
import { dollars, neededText, NO_FIGURE, sirText } from '../format.js';

export const leveragingLead = (minimumSir: number): string =>
  `A buy-down is money from outside the program, such as the owner's. A measure joins the package once its program SIR, which counts only what the program pays, reaches ${minimumSir}. It never takes the place of a rival that pays for itself. For the whole package, the buy-down needed is what its own SIR needs, not a sum.`;

export const leverageCells = (line: Leverage & { readonly costUsd: number }): string[] => [
  dollars(line.costUsd),
  neededText(line.buyDownNeededUsd),
  dollars(line.buyDownUsd),
  dollars(line.programCostUsd),
  sirText(line.programSir) || NO_FIGURE
];

export const LEVERAGE_COLUMNS = ['Cost', 'Buy-down needed', 'Actual buy-down', 'Program cost', 'Program SIR'];

export const leveragingTable = (chosen: Package): Table =>
  table(
    'Leveraging',
    [words('Measure', 3.6), ...LEVERAGE_COLUMNS.map((label) => numbers(label))],
    [
      ...chosen.measures.map((line, index) => ({
        cells: [
          { text: `${index + 1}. ${line.label}`, detail: line.components.join(', ') },
          ...leverageCells(line)
        ]
      })),
      { total: true, cells: ['Whole package', ...leverageCells(chosen)] }
    ]
  );

/** What each payer gives toward the package. */
export function payersOf({ measures }: Package): { payer: string; usd: number }[] {
  const parts = measures.flatMap((line) => line.parts).filter(({ buyDownUsd }) => buyDownUsd > 0);
  const nameOf = ({ buyDownPaidBy }: (typeof parts)[number]) => buyDownPaidBy?.trim() || 'Payer not named';
  return [...groupBy(parts, (part) => nameOf(part).toLowerCase()).values()].map((alike) => ({
    payer: alike.map(nameOf)[0] ?? '',
    usd: sum(alike, ({ buyDownUsd }) => buyDownUsd)
  }));
}

export const payersText = (chosen: Package): string =>
  chosen.buyDownUsd > 0
    ? `Buy-downs: ${payersOf(chosen)
        .map(({ payer, usd }) => `${payer}, ${dollars(usd)}`)
        .join('; ')}.`
    : '';

/** With the reason that a buy-down would not help, where that is not the reason already. */
export const whyNotText = ({ reason, explanation, ruledOutBy, buyDownNeededUsd }: NotRecommended): string =>
  reason === 'lowSir' && ruledOutBy && buyDownNeededUsd
    ? `${explanation} ${ruledOutBy} also leaves no room for it.`
    : explanation;
