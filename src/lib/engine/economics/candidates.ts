import type { Component } from '../audit/house.js';
import { costOfMaterials } from '../measures/costs.js';
import {
  isRefusal,
  type Candidate,
  type Circumstances,
  type Measure,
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
    const { kind } = measure;
    const refused = new Map<string, Component[]>();
    const passOver = ({ components, because, required }: Refusal) => {
      refused.set(because, [...(refused.get(because) ?? []), ...components]);
      if (required)
        warnings.push(
          `${titleOf(measure.label, components)} is required, but is not in the package. ${because}`
        );
    };
    for (const outcome of measure.propose(building, circumstances)) {
      if (isRefusal(outcome)) {
        passOver(outcome);
        continue;
      }
      const costUsd = costOfMaterials(outcome.materials);
      const label = outcome.label ?? measure.label;
      if (turnedOff.has(kind) && !outcome.required)
        passOver({ components: outcome.components, because: 'It is turned off in the library.' });
      else if (costUsd <= 0 && !outcome.required && !outcome.fallback)
        passOver({
          components: outcome.components,
          because: `${outcome.label ? `${label} has` : 'It has'} no cost entered.`
        });
      else
        candidates.push({
          ...outcome,
          id: outcome.key ? `${kind}:${outcome.key}` : kind,
          label,
          measure,
          costUsd
        });
    }
    for (const [explanation, components] of refused) {
      passedOver.push({
        kind,
        label: measure.label,
        components: namesOf(components),
        reason: 'notApplicable',
        explanation
      });
    }
  }
  return { candidates, passedOver, warnings };
}
