// The money in the audit report: what is in the package, and what is not.
import { cumulativeSirChart } from '../charts/cumulative-sir.js';
import { paragraph, section, table, words, type Block } from '../document.js';
import { NO_FIGURE, sentences } from '../format.js';
import { decisionLines, decisionsTitle } from '../topics/decisions.js';
import { leveragingLead, leveragingTable, payersText } from '../topics/leveraging.js';
import { notApplicableTable, packageTable, weighedTable } from '../topics/package.js';
import { aloneLead, aloneTable, SAVINGS_LEAD, savingsTable } from '../topics/savings.js';
import { moneyTag, whichPackage } from './shared-blocks.js';
import type { Source } from './source.js';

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
      packageTable(chosen, 'paper'),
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
        lines.map(({ title, kind, mark, effect, reason }) => ({
          cells: [
            title,
            { text: mark, strong: true, detail: effect },
            kind === 'buyDown' ? NO_FIGURE : reason || 'None is given.'
          ]
        }))
      )
    ],
    moneyTag(source)
  );
}

export const notRecommendedSection = (source: Source): Block =>
  section(
    'Not recommended',
    [
      weighedTable(source.chosen, source.inputs.decisions),
      section('Not applicable', [notApplicableTable(source.chosen)])
    ],
    moneyTag(source)
  );

export const savingsSection = (source: Source): Block =>
  section('Savings by end use and fuel', [savingsTable(source.chosen, source.result.dwellingUnits)], {
    ...moneyTag(source),
    lead: SAVINGS_LEAD,
    whole: true
  });

export function leveragingSection(source: Source): Block | false {
  const { chosen, result, isMultifamily } = source;
  return (
    ((isMultifamily && chosen.measures.length > 0) || chosen.buyDownUsd > 0) &&
    section('Leveraging', [leveragingTable(chosen), paragraph(payersText(chosen))], {
      ...moneyTag(source),
      lead: leveragingLead(result.minimumSir)
    })
  );
}

export const aloneSection = (source: Source): Block =>
  section('Each measure alone', [aloneTable(source.alone)], {
    ...moneyTag(source),
    lead: aloneLead(source.alone)
  });
