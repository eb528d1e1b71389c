// NEAT's two passes (manual 4.3): rank the candidates by their own SIR, then install them in turn.
import type { Candidate } from '../measures/measure.js';
import type { Performance } from '../models/model.js';
import { appraise, type Appraisal, type Valuation } from './appraisal.js';

export interface State<Building> {
  readonly building: Building;
  readonly performance: Performance;
}

/** A candidate, weighed on one state of the building. */
export interface Trial<Building> {
  readonly candidate: Candidate<Building>;
  readonly before: State<Building>;
  readonly after: State<Building>;
  readonly appraisal: Appraisal;
}

export interface Rejection<Building> {
  readonly trial: Trial<Building>;
  /** What was installed in its place. Without one, its SIR fell short. */
  readonly rival?: Candidate<Building>;
}

export interface Selection<Building> {
  readonly installed: readonly Trial<Building>[];
  readonly rejected: readonly Rejection<Building>[];
  readonly before: State<Building>;
  readonly after: State<Building>;
}

export interface Rules extends Valuation {
  readonly minimumSir: number;
}

/** Figures this close are equal, so that the order in which components were added up decides nothing. */
const differenceOf = (a: number, b: number) =>
  Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(a)) ? 0 : a - b;

export const byFallingSir = (a: { id: string; sir: number }, b: { id: string; sir: number }): number =>
  differenceOf(b.sir, a.sir) || (a.id < b.id ? -1 : 1);

export function selectPackage<Building>(
  building: Building,
  candidates: readonly Candidate<Building>[],
  evaluate: (building: Building) => Performance,
  rules: Rules
): Selection<Building> {
  type Tried = Trial<Building>;
  const weigh = (candidate: Candidate<Building>, before: State<Building>): Tried => {
    const changed = candidate.apply(before.building);
    const after =
      changed === before.building ? before : { building: changed, performance: evaluate(changed) };
    return {
      candidate,
      before,
      after,
      appraisal: appraise(candidate, before.performance, after.performance, rules)
    };
  };
  const installed: Tried[] = [];
  const rejected: Rejection<Building>[] = [];
  const before = { building, performance: evaluate(building) };
  let current: State<Building> = before;

  for (const candidate of candidates.filter(({ measure }) => measure.timing === 'first')) {
    const trial = weigh(candidate, current);
    installed.push(trial);
    current = trial.after;
  }

  const sealed = current;
  const rank = ({ candidate, appraisal }: Tried) => ({ id: candidate.id, sir: appraisal.sir });
  const ranking = candidates
    .filter(({ measure }) => measure.timing !== 'first')
    .map((candidate) => weigh(candidate, sealed))
    .sort((a, b) => byFallingSir(rank(a), rank(b)));

  const claimants = new Map<string, Tried[]>();
  for (const alone of ranking)
    for (const claim of alone.candidate.claims)
      claimants.set(claim, [...(claimants.get(claim) ?? []), alone]);
  const holders = new Map<string, Candidate<Building>>();
  const holderAgainst = ({ claims }: Candidate<Building>) =>
    claims.map((claim) => holders.get(claim)).find(Boolean);
  const unseen = new Set(ranking);
  /** For a candidate yet to be decided, those that stepped aside for it. */
  const waiting = new Map<Tried, Tried[]>();

  const outweighs = (rival: Tried, alone: Tried) =>
    rival.candidate.required
      ? !alone.candidate.required
      : !alone.candidate.required && differenceOf(rival.appraisal.npvUsd, alone.appraisal.npvUsd) > 0;
  const strongerRival = (alone: Tried) =>
    alone.candidate.claims
      .flatMap((claim) => claimants.get(claim) ?? [])
      .find((rival) => unseen.has(rival) && !holderAgainst(rival.candidate) && outweighs(rival, alone));

  function decide(alone: Tried): void {
    const { candidate } = alone;
    const { timing } = candidate.measure;
    const holder = holderAgainst(candidate);
    const trial = holder || timing === 'alone' || current === sealed ? alone : weigh(candidate, current);
    if (holder || (!candidate.required && differenceOf(trial.appraisal.sir, rules.minimumSir) < 0)) {
      rejected.push({ trial, rival: holder });
    } else {
      const rival = strongerRival(alone);
      if (rival) {
        waiting.set(rival, [...(waiting.get(rival) ?? []), alone]);
        return;
      }
      installed.push(trial);
      for (const claim of candidate.claims) holders.set(claim, candidate);
      if (timing === 'ranked') current = trial.after;
    }
    waiting.get(alone)?.forEach(decide);
  }

  for (const alone of ranking) {
    unseen.delete(alone);
    decide(alone);
  }

  const late = installed.filter(
    ({ candidate: { measure } }) => measure.timing === 'aside' || measure.timing === 'alone'
  );
  const finished = late.reduce((improved, { candidate }) => candidate.apply(improved), current.building);
  return {
    installed,
    rejected,
    before,
    after: finished === current.building ? current : { building: finished, performance: evaluate(finished) }
  };
}
