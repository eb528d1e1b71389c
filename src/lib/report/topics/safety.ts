// Health and safety findings in words, for the screen and the reports alike.
import type { Package } from '../../engine/result.js';
import type { Safety } from '../../engine/safety/assess.js';
import type { SafetyFinding } from '../../engine/safety/finding.js';

/** From the gravest down. */
export const OUTCOME_LABELS: Readonly<Record<SafetyFinding['outcome'], string>> = {
  defer: 'Defer the job',
  fix: 'Fix in this job',
  advise: 'Tell the client',
  pass: 'Pass'
};

const CHECKS = {
  ventilation: 'ventilation',
  combustion: 'combustion safety',
  hazards: 'moisture and hazards'
};

/** The id of the package's line for the fix that a finding calls for. */
export const fixIdOf = ({ id }: SafetyFinding): string => `safetyWork:${id}`;

export const isFixDeclined = (finding: SafetyFinding, { notRecommended }: Package): boolean =>
  notRecommended.some(({ id, reason }) => id === fixIdOf(finding) && reason === 'declined');

export const outcomeText = (finding: SafetyFinding, chosen: Package): string =>
  isFixDeclined(finding, chosen) ? 'Fix declined' : OUTCOME_LABELS[finding.outcome];

export const gravestFirst = ({ findings }: Safety): SafetyFinding[] =>
  Object.keys(OUTCOME_LABELS).flatMap((outcome) => findings.filter((finding) => finding.outcome === outcome));

export const deferralReasons = ({ findings }: Safety): string[] =>
  findings.filter(({ outcome }) => outcome === 'defer').map(({ title, message }) => `${title}: ${message}`);

export const notAssessedText = ({ notAssessed }: Safety): string =>
  notAssessed.length > 0 ? `Not assessed: ${notAssessed.map((check) => CHECKS[check]).join('; ')}.` : '';

export const limitsText = ({ limitsConfirmed }: Safety, standard?: string): string =>
  limitsConfirmed
    ? `The agency has confirmed the limits against ${standard || 'its standard'}.`
    : 'The limits are unconfirmed: the agency has not yet checked them against its own standard.';
