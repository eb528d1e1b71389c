// Savings by end use and fuel: of each measure alone, and of the whole package.
import { END_USE_LABELS, type EndUse } from '../../engine/energy.js';
import { FUELS } from '../../engine/fuels.js';
import type { MeasuresAlone, Package, UseSaving } from '../../engine/result.js';
import { numbers, table, words, type Table } from '../document.js';
import { dollars, fixed, paybackText, sirText } from '../format.js';
import { useLabel } from './energy.js';

const USES = Object.keys(END_USE_LABELS) as EndUse[];
const inOrder = (savings: readonly UseSaving[]) =>
  savings.toSorted(
    (a, b) => USES.indexOf(a.endUse) - USES.indexOf(b.endUse) || FUELS.indexOf(a.fuel) - FUELS.indexOf(b.fuel)
  );

const byUseText = (savings: readonly UseSaving[]) =>
  inOrder(savings)
    .filter(({ usdPerYear }) => Math.abs(usdPerYear) >= 0.5)
    .map((saving) => `${useLabel(saving)}, ${dollars(saving.usdPerYear)}`)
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
    cells: cells(useLabel(saving), saving.mmBtuPerYear, saving.usdPerYear)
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
