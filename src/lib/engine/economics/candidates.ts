import type { Component } from '../audit/house.js';
import { groupBy } from '../lists.js';
import { costOfMaterials } from '../measures/costs.js';
import {
  isRefusal,
  type Candidate,
  type Circumstances,
  type Measure,
  type Proposal,
  type Refusal
} from '../measures/measure.js';
import type { NotRecommended } from '../result.js';

export interface Candidates<Building> {
  readonly candidates: readonly Candidate<Building>[];
  /** Measures that were never weighed. */
  readonly passedOver: readonly NotRecommended[];
  readonly warnings: readonly string[];
}

export const namesOf = (components: readonly Component[]): string[] => components.map(({ name }) => name);

export const titleOf = (label: string, components: readonly Component[]): string =>
  components.length > 0 ? `${label} (${namesOf(components).join(', ')})` : label;

/** Field by field, so that all candidates have one layout, which keeps selection fast. */
const candidateOf = <Building>(
  proposal: Proposal<Building>,
  measure: Measure<Building>
): Candidate<Building> => ({
  id: proposal.key ? `${measure.kind}:${proposal.key}` : measure.kind,
  label: proposal.label ?? measure.label,
  measure,
  costUsd: costOfMaterials(proposal.materials),
  components: proposal.components,
  lifeYears: proposal.lifeYears,
  materials: proposal.materials,
  claims: proposal.claims,
  precludes: proposal.precludes,
  required: proposal.required,
  rankAs: proposal.rankAs,
  fallback: proposal.fallback,
  statedSaving: proposal.statedSaving,
  apply: proposal.apply
});

function screen<Building>(
  candidate: Candidate<Building>,
  isTurnedOff: boolean,
  measureLabel: string
): Candidate<Building> | Refusal {
  const { components, label } = candidate;
  if (candidate.required || candidate.fallback) return candidate;
  if (isTurnedOff) return { components, because: 'It is turned off in the library.' };
  return candidate.costUsd > 0
    ? candidate
    : { components, because: `${label === measureLabel ? 'It' : label} has no cost entered.` };
}

/** Asks each measure what it could do for the building. */
export function gatherCandidates<Building>(
  building: Building,
  measures: readonly Measure<Building>[],
  circumstances: Circumstances
): Candidates<Building> {
  const candidates: Candidate<Building>[] = [];
  const passedOver: NotRecommended[] = [];
  const warnings: string[] = [];
  const turnedOff = new Set(circumstances.library.measures.filter(({ off }) => off).map(({ id }) => id));

  for (const measure of measures) {
    const { kind, label } = measure;
    const refusals: Refusal[] = [];
    for (const outcome of measure.propose(building, circumstances)) {
      const screened = isRefusal(outcome)
        ? outcome
        : screen(candidateOf(outcome, measure), turnedOff.has(kind), label);
      if (isRefusal(screened)) refusals.push(screened);
      else candidates.push(screened);
    }
    for (const { components, because, required } of refusals) {
      if (required)
        warnings.push(`${titleOf(label, components)} is required, but is not in the package. ${because}`);
    }
    for (const [explanation, alike] of groupBy(refusals, ({ because }) => because)) {
      const components: string[] = [];
      for (const refusal of alike) components.push(...namesOf(refusal.components));
      passedOver.push({ kind, label, components, reason: 'notApplicable', explanation });
    }
  }
  return { candidates, passedOver, warnings };
}
