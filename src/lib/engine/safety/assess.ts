import type { ResolvedAudit } from '../audit/resolved-audit.js';
import { rounded } from '../numbers.js';
import type { Resolution } from '../review.js';
import { combustionFindings } from './combustion.js';
import type { SafetyFinding } from './finding.js';
import { HAZARD_LABELS } from './safety-spec.js';
import { assessVentilation, type Ventilation } from './ventilation.js';

export interface Safety {
  /** Whether any finding means that the job must wait. */
  readonly deferred: boolean;
  /** Whether the agency has checked the limits against its own standard. */
  readonly limitsConfirmed: boolean;
  /** Null until bedrooms are entered. */
  readonly ventilation: Ventilation | null;
  readonly findings: readonly SafetyFinding[];
  /** The checks that have no entries. */
  readonly notAssessed: readonly ('ventilation' | 'combustion' | 'hazards')[];
}

function ventilationFinding({ after }: Ventilation, costUsd = 0): SafetyFinding {
  const cfm = Math.ceil(rounded(after.fanCfm, 6));
  const finding = { id: 'ventilation', path: ['safety', 'ventilation'], title: 'Ventilation' };
  const atLeakage = `At ${rounded(after.cfm50, 0)} CFM50 the house`;
  if (!after.needsFan) return { ...finding, outcome: 'pass', message: `${atLeakage} needs no fan.` };
  return {
    ...finding,
    outcome: 'fix',
    message: `${atLeakage} needs a fan of ${cfm} cfm, running all day. Set it from the final blower door test.`,
    work: { label: `Ventilation fan, ${cfm} cfm continuous`, costUsd }
  };
}

const HAZARD_ACTIONS = {
  advise: 'The client is to be told.',
  fix: 'To be fixed in this job.',
  defer: 'The job must wait until this is put right.'
};

const hazardFindings = ({ hazards }: ResolvedAudit['safety']) =>
  hazards.map(({ id, type, action, fixCostUsd = 0, notes }): SafetyFinding => {
    const title = HAZARD_LABELS[type];
    return {
      id: `hazard/${id}`,
      path: ['safety', 'hazards', id],
      title,
      outcome: action,
      message: notes ? `${HAZARD_ACTIONS[action]} ${notes}` : HAZARD_ACTIONS[action],
      ...(action === 'fix' && { work: { label: `Correct: ${title}`, costUsd: fixCostUsd } })
    };
  });

/**
 * Needs no model, and allows for an audit that is otherwise incomplete, so that a dangerous reading shows at
 * once. Pass `isMissing` then: a check with a missing or impossible input is left out.
 */
export function assessSafety(
  { audit, assumptions }: Pick<Resolution, 'audit' | 'assumptions'>,
  isMissing: (path: readonly string[]) => boolean = () => false
): Safety {
  const { safety, library, decisions } = audit;
  const isAirSealed = !decisions.some(({ id, declined }) => id === 'airSealing' && declined);
  const inputs = [
    ['safety', 'ventilation'],
    ['building', 'floorAreaFt2'],
    ['building', 'airLeakage'],
    ['building', 'ducts'],
    ['weather']
  ];
  const isAssumed = (field: string) => assumptions.some(({ path }) => path.at(-1) === field);
  const hasTarget = isAirSealed && audit.building.airLeakage.afterCfm !== undefined;
  const isLeakageAssumed = isAssumed('afterCfm') || (isAssumed('beforeCfm') && !hasTarget);
  // The standard's method for a whole house does not apply to an apartment.
  const ventilation =
    audit.buildingType === 'multifamily' || inputs.some(isMissing)
      ? undefined
      : assessVentilation(audit, isAirSealed, isLeakageAssumed);
  const combustion = combustionFindings(safety.combustion, library.safety);
  const findings = [
    ...[...combustion, ...hazardFindings(safety)].filter(({ path }) => !isMissing(path)),
    ...(ventilation ? [ventilationFinding(ventilation, safety.ventilation.fanCostUsd)] : [])
  ];
  const assessed = {
    ventilation: ventilation !== undefined,
    combustion: combustion.length > 0,
    hazards: safety.hazardsChecked || safety.hazards.length > 0
  };
  return {
    deferred: findings.some(({ outcome }) => outcome === 'defer'),
    limitsConfirmed: library.safety.confirmed,
    ventilation: ventilation ?? null,
    findings,
    notAssessed: (['ventilation', 'combustion', 'hazards'] as const).filter((check) => !assessed[check])
  };
}

export function safetyWarnings({ findings, ventilation, limitsConfirmed, notAssessed }: Safety): string[] {
  const usesLimits = !notAssessed.includes('ventilation') || !notAssessed.includes('combustion');
  return [
    ...findings
      .filter(({ outcome }) => outcome === 'defer')
      .map(({ title, message }) => `The job is deferred. ${title}: ${message}`),
    ...(ventilation?.cautions ?? []),
    ...(usesLimits && !limitsConfirmed
      ? [
          'The health and safety limits are unconfirmed. Your agency must check them against its own standard.'
        ]
      : [])
  ];
}
