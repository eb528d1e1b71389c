// The bills in the audit report: what they show, and how they bear on the package.
import { enteredIn } from '../../engine/outcome.js';
import { billFitChart } from '../charts/bill-fit.js';
import { calibrationFitChart } from '../charts/calibration-fit.js';
import { monthlyBillsChart } from '../charts/monthly-bills.js';
import { note, paragraph, section, type Block } from '../document.js';
import { factorsText, meterLead, meterTable, meterTitle } from '../topics/bill-adjustment.js';
import { typicalYearText } from '../topics/bill-fit.js';
import {
  CHANGES_LEAD,
  changesTable,
  checksTable,
  fuelFitsOf,
  NO_CHANGES,
  refusedText,
  standardsText,
  verdictTitle
} from '../topics/calibration.js';
import { fuelsByMonth, MONTHLY_TITLE, monthlyLead, monthlyTable } from '../topics/monthly-bills.js';
import { packageTable } from '../topics/package.js';
import { moneyTag } from './shared-blocks.js';
import type { Source } from './source.js';

const asEnteredSection = (source: Source, title: string): Block =>
  section(title, [packageTable(enteredIn(source.result).package, 'paper', 'Package as entered')], {
    ...moneyTag(source),
    lead: 'For comparison only. This is not the package to install.'
  });

export const normalizingSection = ({ result }: Source): Block =>
  section(
    'What the bills show',
    result.normalized.map((fuel) => {
      const chart = billFitChart(fuel);
      return section(
        chart.title,
        [
          { kind: 'chart', chart },
          paragraph(typicalYearText(fuel)),
          { kind: 'bullets', lines: fuel.warnings }
        ],
        { whole: true }
      );
    }),
    { lead: 'Each fuel is split into base load, heating and cooling by how its use follows the weather.' }
  );

export function calibrationSection(source: Source): Block | undefined {
  const { calibration } = source.result;
  if (!calibration) return undefined;
  const { explainsBills, summary, causes, changes, notes } = calibration;
  return section('Calibration to the bills', [
    {
      kind: 'notice',
      tone: explainsBills ? 'good' : 'caution',
      title: verdictTitle(calibration),
      lines: [summary, ...causes]
    },
    section(
      'Accepted changes',
      [
        changes.length > 0 ? changesTable(calibration) : paragraph(NO_CHANGES),
        paragraph(refusedText(calibration))
      ],
      { lead: CHANGES_LEAD }
    ),
    ...fuelFitsOf(calibration).map((fits) => {
      const chart = calibrationFitChart(fits);
      return section(chart.title, [{ kind: 'chart', chart }, checksTable(fits)], {
        lead: standardsText(fits)
      });
    }),
    section('About the fit', [{ kind: 'bullets', lines: notes }]),
    asEnteredSection(source, 'The package without calibration')
  ]);
}

export const monthlySection = ({ result }: Source): Block =>
  section(
    MONTHLY_TITLE,
    fuelsByMonth(result).map((fuel) => {
      const chart = monthlyBillsChart(fuel);
      return section(chart.title, [{ kind: 'chart', chart }, monthlyTable(fuel)], { whole: true });
    }),
    { lead: monthlyLead(result) }
  );

/** Calibration takes the adjustment's place. */
export function adjustmentSection(source: Source): Block | false {
  const { bills, adjusted, calibration } = source.result;
  return (
    !calibration &&
    section('Adjustment to the bills', [
      adjusted
        ? paragraph(factorsText(adjusted))
        : note(
            `${source.inputs.bills?.meters?.length ? 'Savings are' : 'No bills are entered, so savings are'} not adjusted.`
          ),
      ...bills.map((meter) => section(meterTitle(meter), [meterTable(meter)], { lead: meterLead(meter) })),
      adjusted && asEnteredSection(source, 'The package without the adjustment')
    ])
  );
}
