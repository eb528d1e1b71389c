// The money in the audit report: what is in the package, what is not, and how the bills bear on it.
import { FUEL_LABELS } from '../../engine/fuels.js';
import { groupBy } from '../../engine/lists.js';
import { sum } from '../../engine/numbers.js';
import { enteredIn } from '../../engine/outcome.js';
import { GROUP_LABELS, type BillComparison, type Package, type PackageMeasure } from '../../engine/result.js';
import { cumulativeSirChart } from '../charts/cumulative-sir.js';
import {
  BOUGHT_DOWN,
  calculatedCostOf,
  COST_OVERRIDDEN,
  decisionLines,
  decisionsTitle
} from '../topics/decisions.js';
import { note, numbers, paragraph, section, table, words, type Block, type Row } from '../document.js';
import { dateText, dollars, figureText, fixed, neededText, NO_FIGURE, sirText } from '../format.js';
import { whyNotText } from '../topics/leveraging.js';
import { moneyTag, sentences, whichPackage } from './shared-blocks.js';
import type { Source } from './source.js';

function measureRow(line: PackageMeasure, index: number): Row {
  const ifSaves = (text: string) => (line.savings.length > 0 ? text : NO_FIGURE);
  const calculatedUsd = calculatedCostOf(line);
  const mark = sentences(
    line.required && line.group === 'energy' && 'Required.',
    calculatedUsd !== undefined && `${COST_OVERRIDDEN}; calculated ${dollars(calculatedUsd)}.`,
    line.buyDownUsd > 0 && `${BOUGHT_DOWN} by ${dollars(line.buyDownUsd)}.`
  );
  return {
    cells: [
      { text: `${index + 1}. ${line.label}`, detail: line.components.join(', '), mark },
      dollars(line.costUsd),
      ifSaves(dollars(line.savingsUsdPerYear)),
      ifSaves(fixed(line.savingsMMBtuPerYear, 1)),
      ifSaves(fixed(line.lifeYears, Number.isInteger(line.lifeYears) ? 0 : 1)),
      { text: ifSaves(sirText(line.sir)), strong: true },
      dollars(line.cumulativeCostUsd),
      sirText(line.cumulativeSir) || NO_FIGURE
    ]
  };
}

function packageTable(label: string, chosen: Package): Block {
  const { measures, costUsd, savingsUsdPerYear, savingsMMBtuPerYear, sir } = chosen;
  if (measures.length === 0) return paragraph('No measure pays for itself.');
  const headingOf = (group: PackageMeasure['group']) => {
    const usd = sum(measures, (line) => (line.group === group ? line.costUsd : 0));
    return { heading: `${GROUP_LABELS[group]}: ${dollars(usd)}` };
  };
  const totals = [dollars(costUsd), dollars(savingsUsdPerYear), fixed(savingsMMBtuPerYear, 1)];
  return table(
    label,
    [
      words('Measure', 3.9),
      numbers('Cost', 1.05),
      numbers('First-year savings', 1.15),
      numbers('MMBtu a year', 0.95),
      numbers('Life, years', 0.75),
      numbers('SIR', 0.85),
      numbers('Cumulative cost', 1.3),
      numbers('Cumulative SIR', 1.3)
    ],
    [
      ...measures.flatMap((line, index) => [
        ...(line.group === measures[index - 1]?.group ? [] : [headingOf(line.group)]),
        measureRow(line, index)
      ]),
      { total: true, cells: ['Whole package', ...totals, '', sirText(sir), '', ''] }
    ]
  );
}

export function packageSection(source: Source): Block {
  const { chosen, result } = source;
  const chart = cumulativeSirChart(chosen, result.minimumSir);
  const lead = sentences(
    whichPackage(source),
    `SIR is lifetime savings, in today's dollars, over cost; the minimum is ${result.minimumSir}.`,
    "Repairs count in the package's SIR, and health and safety does not."
  );
  return section(
    'Recommended package',
    [
      packageTable('Package', chosen),
      chart && section(chart.title, [{ kind: 'chart', chart }], moneyTag(source))
    ],
    { ...moneyTag(source), lead }
  );
}

export function decisionsSection(source: Source): Block {
  const lines = decisionLines(source.inputs.decisions, source.chosen);
  return section(
    decisionsTitle(lines),
    [
      table(
        'Decisions',
        [words('Measure', 3), words('Decision', 3), words('Reason', 4)],
        lines.map(({ title, kind, mark, effect, decision }) => ({
          cells: [
            title,
            { text: mark, strong: true, detail: effect },
            kind === 'buyDown' ? NO_FIGURE : decision.reason || 'None is given.'
          ]
        }))
      )
    ],
    moneyTag(source)
  );
}

export function notRecommendedSection(source: Source): Block {
  const { notRecommended } = source.chosen;
  const weighed = notRecommended.filter(({ sir }) => sir !== undefined);
  const notApplicable = groupBy(
    notRecommended.filter(({ reason }) => reason === 'notApplicable'),
    ({ explanation }) => explanation
  );
  return section(
    'Not recommended',
    [
      table(
        'Measures that were weighed',
        [
          words('Measure', 3),
          words('Reason', 4),
          numbers('Cost', 1.2),
          numbers('First-year savings', 1.3),
          numbers('SIR', 0.75),
          numbers('Buy-down needed', 1.35)
        ],
        weighed.map((measure) => {
          const { id, label, components, costUsd = 0, savingsUsdPerYear = 0, sir } = measure;
          const overridden = source.inputs.decisions?.some(
            (each) => each.id === id && each.costUsd !== undefined
          );
          return {
            cells: [
              { text: label, detail: components.join(', '), mark: overridden ? `${COST_OVERRIDDEN}.` : '' },
              whyNotText(measure),
              dollars(costUsd),
              dollars(savingsUsdPerYear),
              sirText(sir),
              neededText(measure.buyDownNeededUsd)
            ]
          };
        })
      ),
      section('Not applicable', [
        table(
          'Measures that do not apply',
          [words('Measure', 1), words('Reason', 1)],
          [...notApplicable].map(([reason, alike]) => ({
            cells: [
              {
                text: alike.map(({ label }) => label).join('; '),
                detail: [...new Set(alike.flatMap(({ components }) => components))].join(', ')
              },
              reason
            ]
          }))
        )
      ])
    ],
    moneyTag(source)
  );
}

const meterSection = ({ name, fuel, endUse, unit, baseLoadPerMonth, ...meter }: BillComparison) =>
  section(
    `Bills beside the prediction: ${name}`,
    [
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
          ...meter.periods.map((period) => ({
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
          { total: true, cells: ['All bills', '', fixed(meter.billed), fixed(meter.predicted), '', ''] }
        ]
      )
    ],
    {
      lead: `${FUEL_LABELS[fuel]} for ${endUse}. A base load of ${fixed(baseLoadPerMonth, 1)} ${unit} per 30 days is taken out of the bills.`
    }
  );

export const asEnteredSection = (source: Source, title: string): Block =>
  section(title, [packageTable('Package as entered', enteredIn(source.result).package)], {
    ...moneyTag(source),
    lead: 'For comparison only. This is not the package to install.'
  });

/** Calibration takes the adjustment's place. */
export function billsSection(source: Source): Block | false {
  const { bills, adjusted, calibration } = source.result;
  return (
    !calibration &&
    section('Adjustment to the bills', [
      adjusted
        ? paragraph(
            `Heating savings are multiplied by ${fixed(adjusted.heatingFactor, 2)} and cooling savings by ${fixed(adjusted.coolingFactor, 2)}, which is billed over predicted use. The package is then selected again.`
          )
        : note(
            `${source.inputs.bills?.meters?.length ? 'Savings are' : 'No bills are entered, so savings are'} not adjusted.`
          ),
      ...bills.map(meterSection),
      adjusted && asEnteredSection(source, 'The package without the adjustment')
    ])
  );
}
