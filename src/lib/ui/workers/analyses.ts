// Each gives undefined if it is stopped while it simulates.
import type { Audit } from '$lib/engine/audit/audit.js';
import type { Purpose } from '$lib/engine/rehearsal.js';
import { isSimulated, simulated, type Watcher } from './calculate.js';
import { withEngine } from './engine.js';

const isReady = async (audit: Audit, goesOn: Watcher, purpose?: Purpose) =>
  !isSimulated(audit) || simulated(audit, goesOn, purpose);

export const budgetCurveOf = async (audit: Audit, goesOn: Watcher) =>
  (await isReady(audit, goesOn, 'budget')) ? withEngine((engine) => engine.budgetCurve(audit)) : undefined;

export const adoptionRoundOf = async (audit: Audit, wantedIds: readonly string[], goesOn: Watcher) =>
  (await isReady(audit, goesOn)) ? withEngine((engine) => engine.adoptionRound(audit, wantedIds)) : undefined;

export const proposalOf = async (audit: Audit, goesOn: Watcher) =>
  (await isReady(audit, goesOn, 'calibration')) ? withEngine((engine) => engine.calibrate(audit)) : undefined;

export const uncertaintyOf = async (audit: Audit, goesOn: Watcher) =>
  (await isReady(audit, goesOn)) ? withEngine((engine) => engine.uncertaintyOf(audit)) : undefined;

export const secondOpinionOf = async (audit: Audit, goesOn: Watcher) =>
  audit.buildingType === 'multifamily' || (await simulated({ ...audit, model: 'hourly' }, goesOn))
    ? withEngine((engine) => engine.secondOpinion(audit))
    : undefined;
