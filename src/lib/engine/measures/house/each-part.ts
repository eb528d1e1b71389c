// For the measures that treat one component at a time.
import type { House, PartList } from '../../audit/house.js';
import type { EnergyUse } from '../../energy.js';
import type { CostEntry } from '../../library/library-spec.js';
import { costOf, NO_COST } from '../costs.js';
import {
  refuse,
  type Circumstances,
  type Material,
  type Measure,
  type Outcome,
  type Requirement
} from '../measure.js';
import { changePart } from './edit-house.js';

/** What would be done to one component. */
export interface Treatment<Part> {
  readonly change: Partial<Part> | ((energy: readonly EnergyUse[]) => Partial<Part>);
  readonly lifeYears: number;
  readonly materials: readonly Material[];
  readonly claims?: readonly string[];
  readonly precludes?: readonly string[];
}

export interface Context extends Circumstances {
  readonly house: House;
  /** Completes a treatment with the library's cost of this measure, if it has one. */
  withCost<Part>(
    treatment: (cost: CostEntry) => Omit<Treatment<Part>, 'lifeYears'>
  ): Treatment<Part> | string;
}

interface Definition<List extends PartList, Part = House[List][number]> extends Omit<
  Measure<House>,
  'propose'
> {
  readonly list: List;
  /** Why it has nothing to do in a house with no component that it concerns. */
  readonly whenAbsent: string;
  concerns?(part: Part): boolean;
  required?(part: Part): Requirement | undefined;
  /** The treatment, or the reason why there is none. */
  treat(part: Part, context: Context): Treatment<Part> | string;
}

export function eachPart<List extends PartList>({
  list,
  whenAbsent,
  concerns,
  required,
  treat,
  ...measure
}: Definition<List>): Measure<House> {
  type Part = House[List][number];
  return {
    ...measure,
    propose(house, { library, climate }) {
      const parts = (house[list] as readonly Part[]).filter((part) => concerns?.(part) ?? true);
      if (parts.length === 0) return [refuse(whenAbsent)];
      const withCost: Context['withCost'] = (treatment) => {
        const cost = costOf(library, measure.kind);
        if (!cost) return NO_COST;
        const { change, materials, claims, precludes } = treatment(cost);
        return { change, lifeYears: cost.lifeYears, materials, claims, precludes };
      };
      const context = { house, library, climate, withCost };
      return parts.map((part): Outcome<House> => {
        const treatment = treat(part, context);
        if (typeof treatment === 'string')
          return { components: [part], because: treatment, required: required?.(part) };
        const { change, lifeYears, materials, claims = [], precludes } = treatment;
        return {
          key: part.id,
          components: [part],
          lifeYears,
          materials,
          claims,
          precludes,
          required: required?.(part),
          apply: (current, energy) =>
            changePart(current, list, part.id, typeof change === 'function' ? change(energy) : change)
        };
      });
    }
  };
}
