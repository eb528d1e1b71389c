// How the bills were normalized, and the building calibrated to them, in the audit report.
import {
  CHANGES_LEAD,
  changesTable,
  checksTable,
  fuelFitsOf,
  NO_CHANGES,
  refusedText,
  standardsText,
  typicalYearText,
  verdictTitle
} from '../topics/calibration.js';
import { billFitChart } from '../charts/bill-fit.js';
import { calibrationFitChart } from '../charts/calibration-fit.js';
import { paragraph, section, type Block } from '../document.js';
import { asEnteredSection } from './measure-sections.js';
import type { Source } from './source.js';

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
        whole: true,
        lead: standardsText(fits)
      });
    }),
    section('About the fit', [{ kind: 'bullets', lines: notes }]),
    asEnteredSection(source, 'The package without calibration')
  ]);
}
