// Who pays for what: the table and the words that the screen and the reports share.
import { groupBy } from '../../engine/lists.js';
import { sum } from '../../engine/numbers.js';
import type { Leverage } from '../../engine/economics/leveraging.js';
import type { NotRecommended, Package, PackageMeasure } from '../../engine/result.js';
import { numbers, table, words, type Table } from '../document.js';
import { dollars, neededText, NO_FIGURE, sirText } from '../format.js';
import { lineName } from './package.js';

export const leveragingLead = (minimumSir: number): string =>
  `A buy-down is money from outside the program, such as the owner's. A measure joins the package once its program SIR, which counts only what the program pays, reaches ${minimumSir}. It never takes the place of a rival that pays for itself. For the whole package, the buy-down needed is what its own SIR needs, not a sum.`;

const leverageCells = ({
  costUsd = 0,
  buyDownNeededUsd,
  buyDownUsd = 0,
  programCostUsd = costUsd,
  programSir
}: Partial<Leverage> & { readonly costUsd?: number }): string[] => [
  dollars(costUsd),
  neededText(buyDownNeededUsd),
  dollars(buyDownUsd),
  dollars(programCostUsd),
  sirText(programSir) || NO_FIGURE
];

const COLUMNS = ['Cost', 'Buy-down needed', 'Actual buy-down', 'Program cost', 'Program SIR'];

/** The measures outside the package that a buy-down would bring in. */
export const buyDownCandidates = ({ notRecommended }: Package): NotRecommended[] =>
  notRecommended.filter(({ buyDownNeededUsd, ruledOutBy }) => buyDownNeededUsd && !ruledOutBy);

export const leveragingTable = (
  chosen: Package,
  candidates: readonly NotRecommended[] = []
): Table<PackageMeasure | NotRecommended> =>
  table<PackageMeasure | NotRecommended>(
    'Leveraging',
    [words('Measure', 3.6), ...COLUMNS.map((label) => numbers(label))],
    [
      ...chosen.measures.map((line, index) => ({
        about: line,
        cells: [lineName(line, index), ...leverageCells(line)]
      })),
      { total: true, cells: ['Whole package', ...leverageCells(chosen)] },
      ...(candidates.length > 0 ? [{ heading: 'Would join the package if bought down' }] : []),
      ...candidates.map((measure) => ({
        about: measure,
        cells: [{ text: measure.label, detail: measure.components.join(', ') }, ...leverageCells(measure)]
      }))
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
