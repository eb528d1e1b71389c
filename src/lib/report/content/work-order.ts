// What the crew takes to the job. It shows no money.
import { checklist, factsOf, numbers, paragraph, present, section, words, type Block } from '../document.js';
import { fixed, measureTitle, sentences } from '../format.js';
import { gravestFirst, limitsText, notAssessedText, outcomeText } from '../topics/safety.js';
import { inputOf } from './inputs.js';
import { ASSUMED_KEY, deferralNotice, jobFacts, whichPackage } from './shared-blocks.js';
import type { Source } from './source.js';
import { materialRows, tasksOf } from './tasks.js';

const linesToFill = (...labels: string[]): Block => ({
  kind: 'signing',
  lines: labels.map((label) => ({ label }))
});

function safetySection({ result: { safety }, chosen }: Source): Block {
  const rows = gravestFirst(safety)
    .filter(({ outcome }) => outcome !== 'pass')
    .map((finding) => ({
      cells: [{ text: finding.title, strong: true, detail: outcomeText(finding, chosen) }, finding.message]
    }));
  return section('Safety: read before you start', [
    checklist('Safety items', [words('Item', 1), words('Finding', 2.2)], rows),
    paragraph(
      sentences(
        rows.length === 0 && 'The audit records no safety item.',
        notAssessedText(safety),
        safety.findings.length > 0 && !safety.limitsConfirmed && limitsText(safety)
      )
    )
  ]);
}

function blowerDoorSection({ nodes, chosen, result }: Source): Block {
  const leakage = nodes.get('building/airLeakage');
  const reading = (when: 'before' | 'after') => {
    const [flow, pressure] = [inputOf(leakage, `${when}Cfm`), inputOf(leakage, `${when}PressurePa`)];
    return flow && !flow.assumed ? `${flow.text}${pressure ? ` at ${pressure.text}` : ''}` : undefined;
  };
  const declined = chosen.notRecommended.some(
    ({ id, reason }) => id === 'airSealing' && reason === 'declined'
  );
  const fanBelowCfm50 = result.safety.ventilation?.fanBelowCfm50;
  const facts = factsOf({
    'As found': reading('before') ?? 'Not measured',
    Target: declined ? 'Sealing declined' : (reading('after') ?? 'None set'),
    'A fan is needed below': fanBelowCfm50 ? `${fixed(fanBelowCfm50)} CFM50` : undefined
  });
  return section('Blower door', [{ kind: 'figures', facts }]);
}

export function workOrder(source: Source): Block[] {
  const { chosen, inputs, result, nodes } = source;
  const { tasks, covered } = tasksOf(source);
  const declined = chosen.notRecommended
    .filter(({ reason }) => reason === 'declined')
    .map(({ label, components }) => measureTitle(label, components));
  const lead = sentences(
    whichPackage(source),
    result.usesExamples && 'These tasks were chosen with example prices or costs.',
    ASSUMED_KEY
  );
  const otherNotes = [...nodes.values()].flatMap(({ path, title, notes }) =>
    notes && path !== 'job' && !path.startsWith('safety/hazards') && !covered.has(path)
      ? `${title}: ${notes}`
      : []
  );
  const otherPhotos = source.photos.filter(({ path }) => !covered.has(path));
  return present([
    deferralNotice(source, 'This job is deferred. Do not start work.'),
    { kind: 'facts', facts: jobFacts(source, true), shortLabels: true },
    section('Notes on the job', [paragraph(inputs.job?.notes)]),
    safetySection(source),
    !source.isMultifamily && blowerDoorSection(source),
    section('Tasks', tasks.length > 0 ? tasks : [paragraph('The package is empty.')], { lead }),
    section('Declined: do not install', [{ kind: 'bullets', lines: declined }]),
    section('Materials list', [
      checklist('Materials', [words('Item', 4), numbers('Quantity')], materialRows(chosen.materials))
    ]),
    section('Other notes', [{ kind: 'bullets', lines: otherNotes }]),
    section('Other photos', [{ kind: 'photos', photos: otherPhotos, across: 3 }]),
    section(
      'When the work is done',
      [
        linesToFill(
          'Final blower door reading, CFM50',
          ...(source.isMultifamily ? [] : ['Fan flow, cfm']),
          'Combustion retest'
        ),
        linesToFill("Crew leader's signature", 'Name', 'Date')
      ],
      { whole: true }
    )
  ]);
}
