// What the insulation measures share: a material from the library, and components done together in groups.
import { INSULATION_R_PER_IN } from '../../audit/house-facts.js';
import type { Component, House } from '../../audit/house.js';
import type { CostEntry, Insulation, Library } from '../../library/library-spec.js';
import { allOf, append } from '../../lists.js';
import { costOf, NO_COST, priced } from '../costs.js';
import {
  refuse,
  type ExampleCost,
  type Measure,
  type Outcome,
  type Refusal,
  type Requirement
} from '../measure.js';
import { changeParts } from './edit-house.js';

type List = 'walls' | 'attics' | 'foundations';

/** How one component would be insulated. */
export interface Job<Part> {
  readonly change: Partial<Part>;
  readonly areaFt2: number;
  readonly addedUsd: number | undefined;
  /** Says what goes in, after the material's name. */
  readonly detail: string;
  /** In place of the library's entry for this measure. */
  readonly cost?: CostEntry;
  readonly costScale?: number;
  readonly required?: Requirement;
}

interface Definition<L extends List, Part = House[L][number]> {
  readonly kind: string;
  readonly label: string;
  readonly family?: string;
  readonly list: L;
  readonly exampleCosts: readonly ExampleCost[];
  /** Why it has nothing to do in a house with no component that it concerns. */
  readonly whenAbsent: string;
  concerns(part: Part): boolean;
  materialId(part: Part): string;
  /** Components with the same key form one proposal. */
  groupKey(part: Part): string;
  /** The spaces that it fills in each component. */
  readonly fills: readonly string[];
  /** The job, or the reason why there is none. */
  plan(part: Part, material: Insulation, house: House, library: Library): Job<Part> | string;
}

/** The R-value that a material gives a cavity: by the inch if it is blown or cut to fit, or else as it comes. */
export const rInCavity = (material: Insulation, depthIn: number): number =>
  material.basis === 'perInch' ? material.r * depthIn : material.r;

/** A material that the library rates as a whole is taken to be like a batt. */
export const rPerIn = (material: Insulation): number =>
  material.basis === 'perInch' ? material.r : INSULATION_R_PER_IN.batts;

export function insulationMeasure<L extends List>(definition: Definition<L>): Measure<House> {
  type Part = House[L][number];
  type Planned = { part: Part; job: Job<Part>; cost: CostEntry; material: Insulation };
  const { kind, family, label, list, exampleCosts } = definition;

  function plan(part: Part, house: House, library: Library): Planned | string {
    const material = library.insulation.find(({ id }) => id === definition.materialId(part));
    if (!material) return 'No insulation is to be added.';
    const job = definition.plan(part, material, house, library);
    if (typeof job === 'string') return job;
    const cost = job.cost ?? costOf(library, kind, material);
    return cost ? { part, job, cost, material } : NO_COST;
  }

  function proposal(key: string, group: readonly Planned[]): Outcome<House> {
    const changes = new Map(group.map(({ part, job }) => [part.id, job.change]));
    return {
      key,
      components: group.map(({ part }) => part),
      lifeYears: Math.min(...group.map(({ cost }) => cost.lifeYears)),
      materials: group.map(({ job, cost, material }) =>
        priced(`${material.name}, ${job.detail}`, cost, {
          quantity: job.areaFt2,
          unit: 'ft²',
          addedUsd: job.addedUsd,
          scale: job.costScale
        })
      ),
      claims: allOf(group, ({ part }) => definition.fills.map((space) => `${list}/${part.id}/${space}`)),
      required: group.find(({ job }) => job.required)?.job.required,
      apply: (house) => changeParts(house, list, (id) => changes.get(id))
    };
  }

  return {
    kind,
    family,
    label,
    unit: 'ft²',
    timing: 'ranked',
    exampleCosts,
    propose(house, { library }) {
      const parts = (house[list] as readonly Part[]).filter(definition.concerns);
      if (parts.length === 0) return [refuse(definition.whenAbsent)];
      const groups = new Map<string, Planned[]>();
      const refused = new Map<string, Component[]>();
      for (const part of parts) {
        const planned = plan(part, house, library);
        if (typeof planned === 'string') append(refused, planned, part);
        else append(groups, definition.groupKey(part), planned);
      }
      const refusals = [...refused].map(([because, components]): Refusal => ({ because, components }));
      return [...[...groups].map(([key, group]) => proposal(key, group)), ...refusals];
    }
  };
}
