import type { Ventilation, VentilationState } from '../../engine/safety/ventilation.js';
import { numbers, section, table, words, type Block } from '../document.js';
import { figureText, fixed, sentences } from '../format.js';
import { gravestFirst, limitsText, notAssessedText, outcomeText } from '../topics/safety.js';
import { inputBlocks } from './input-blocks.js';
import { ASSUMED_KEY } from './shared-blocks.js';
import type { Source } from './source.js';

function ventilationSection({
  before,
  after,
  totalCfm,
  exhaustDeficitCfm,
  fanBelowCfm50
}: Ventilation): Block {
  const row = (label: string, key: Exclude<keyof VentilationState, 'needsFan'>, decimals: number) => ({
    cells: [label, figureText(before?.[key], decimals), figureText(after[key], decimals)]
  });
  return section(
    'Whole-house ventilation',
    [
      table(
        'Ventilation',
        [words('ASHRAE 62.2, existing homes', 4), numbers('Before'), numbers('After')],
        [
          row('Air leakage, CFM50', 'cfm50', 0),
          row('Credit for infiltration, cfm', 'infiltrationCfm', 1),
          { ...row('Fan flow needed, cfm', 'fanCfm', 1), total: true }
        ]
      )
    ],
    {
      lead: `The house needs ${fixed(totalCfm, 1)} cfm, plus a quarter of the ${fixed(exhaustDeficitCfm)} cfm that its kitchens and bathrooms lack. Below ${fixed(fanBelowCfm50)} CFM50 it needs a fan.`
    }
  );
}

export function safetySection({ result: { safety }, inputs, nodes, chosen }: Source): Block {
  const limits = nodes.get('library/safety');
  const findings = gravestFirst(safety).map((finding) => ({
    cells: [
      finding.title,
      { text: outcomeText(finding, chosen), strong: finding.outcome !== 'pass' },
      finding.message
    ]
  }));
  return section(
    'Health and safety',
    [
      table('Findings', [words('Check', 2), words('Outcome', 1.1), words('Finding', 4)], findings),
      safety.ventilation ? ventilationSection(safety.ventilation) : undefined,
      limits &&
        section('Limits', inputBlocks(limits), {
          tag: safety.limitsConfirmed ? undefined : 'Unconfirmed',
          lead: ASSUMED_KEY
        })
    ],
    { lead: sentences(notAssessedText(safety), limitsText(safety, inputs.library?.safety?.standard)) }
  );
}
