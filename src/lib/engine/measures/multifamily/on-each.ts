// For the measures that the auditor switches on, one part of the building at a time.
import type { Component } from '../../audit/house.js';
import type { Multifamily } from '../../audit/multifamily/building.js';
import { COSTING_UNITS, type CostingUnit } from '../../library/costing-units.js';
import { refuse, type Measure, type Outcome } from '../measure.js';
import { costed, type Example, type Work } from './costing.js';

type PartList = {
  [Key in keyof Multifamily]: Multifamily[Key] extends readonly Component[] ? Key : never;
}[keyof Multifamily];

export interface Treatment<Part> extends Pick<Work, 'quantities'> {
  /** For the materials list, if it says more than the measure's label. */
  readonly description?: string;
  /** The fields that change, or null if the part is taken out. */
  readonly change: Partial<Part> | null;
  /** Where the life follows from the use, whatever the library says. */
  readonly lifeYears?: number;
  /** The places in the part that it takes up. Two measures that take the same one exclude each other. */
  readonly takes?: readonly string[];
  /** The same, for the building as a whole. */
  readonly claims?: readonly string[];
}

/** A measure's switch on its part, which also starts the names of the fields that price it. */
type SwitchOf<Part> = {
  [Key in keyof Part]: Key extends `${infer Switch}CostId` ? Switch : never;
}[keyof Part] &
  string;

export interface Definition<List extends PartList, Part = Multifamily[List][number]> {
  readonly kind: string;
  readonly label: string;
  readonly list: List;
  readonly key: SwitchOf<Part>;
  /** If the switch is not a flag of that name. */
  isOn?(part: Part): boolean;
  /** What the example cost is per, if its costing unit does not say enough. */
  readonly unit?: string;
  /** If it can be priced otherwise than for each. */
  readonly costingUnits?: readonly CostingUnit[];
  readonly example: Example;
  /** The treatment, or the reason why there is none. */
  treat(part: Part, building: Multifamily): Treatment<Part> | string;
}

export const NO_CHANGE = 'What is entered for afterward is the same as now.';
export const NO_THICKER = 'The new insulation is no more than is there already.';

export const changed = <List extends PartList>(
  building: Multifamily,
  list: List,
  id: string,
  change: Partial<Multifamily[List][number]> | null
): Multifamily => ({
  ...building,
  [list]: building[list].flatMap((part) => (part.id !== id ? [part] : change ? [{ ...part, ...change }] : []))
});

export function onEach<List extends PartList>(definition: Definition<List>): Measure<Multifamily> {
  type Part = Multifamily[List][number];
  const { kind, label, list, key, costingUnits = ['each'], example, treat } = definition;
  const valueOf = (part: Part, suffix = '') => (part as Readonly<Record<string, unknown>>)[`${key}${suffix}`];
  return {
    kind,
    label,
    unit: definition.unit ?? COSTING_UNITS[example.per],
    costingUnits,
    timing: 'ranked',
    exampleCosts: [example],
    propose: (building, { library }) =>
      (building[list] as readonly Part[])
        .filter((part) => definition.isOn?.(part) ?? valueOf(part))
        .map((part): Outcome<Multifamily> => {
          const treatment = treat(part, building);
          if (typeof treatment === 'string') return refuse(treatment, part);
          const { change, quantities, description = label, takes = [], claims = [], lifeYears } = treatment;
          const cost = costed(library, {
            kind,
            description,
            quantities,
            costId: valueOf(part, 'CostId') as string | undefined,
            adjustmentUsd: valueOf(part, 'AdjustmentUsd') as number | undefined,
            lifeYears: example.lifeYears
          });
          if (typeof cost === 'string') return refuse(cost, part);
          return {
            materials: cost.materials,
            lifeYears: lifeYears ?? cost.lifeYears,
            key: part.id,
            components: [part],
            claims: [...takes.map((place) => `${list}/${part.id}/${place}`), ...claims],
            apply: (current) => changed(current, list, part.id, change)
          };
        })
  };
}
