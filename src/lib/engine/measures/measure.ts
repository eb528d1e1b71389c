import type { Component } from '../audit/house.js';
import type { EnergyUse } from '../energy.js';
import type { Fuel } from '../fuels.js';
import type { CostingUnit } from '../library/costing-units.js';
import type { Library, LibraryDocument } from '../library/library-spec.js';
import type { Climate } from '../weather/climate.js';

/** One line of a measure's cost, and of the materials list. */
export interface Material {
  readonly description: string;
  readonly quantity: number;
  readonly unit: string;
  /** What the crew counts, where the cost is by something else: square feet, for a cost by ft² × R. */
  readonly toInstall?: { readonly quantity: number; readonly unit: string };
  readonly materialUsd: number;
  readonly laborUsd: number;
  /** Fixed and added costs. */
  readonly otherUsd: number;
  /** Set on the line that books an auditor's own cost, for which there is nothing to bring. */
  readonly isAdjustment?: true;
}

/**
 * When a candidate is weighed, and what it does to the others:
 * - `first`: done before all else.
 * - `ranked`: weighed on the building as improved so far, which it then improves.
 * - `aside`: weighed on the building as improved so far, without changing what later ones save.
 * - `alone`: keeps the saving that it has on its own.
 */
export type Timing = 'first' | 'ranked' | 'aside' | 'alone';

/** Work that is in the package whatever its SIR. */
export type Requirement = 'energy' | 'repair' | 'healthAndSafety';

/** One way of applying a measure to one building. */
export interface Proposal<Building> {
  /** Tells this proposal from the measure's others, and stays the same while the audit is edited. */
  readonly key: string;
  /** If it says more than the measure's. */
  readonly label?: string;
  readonly components: readonly Component[];
  readonly lifeYears: number;
  readonly materials: readonly Material[];
  /** What it takes up, such as one attic's joist space. Two proposals with a claim in common exclude each other. */
  readonly claims: readonly string[];
  /** Like claims, except that a better-ranked proposal which claims one of these does not step aside for this one. */
  readonly precludes?: readonly string[];
  readonly required?: Requirement;
  /** The change that it is ranked on, where NEAT's first pass takes a simpler view than its second. */
  readonly rankAs?: (building: Building) => Building;
  /** Where it goes, as a cost alone, if its SIR falls short. */
  readonly fallback?: Requirement;
  /** A saving that the auditor states, for work that no model represents. */
  readonly statedSaving?: { readonly fuel: Fuel; readonly mmBtuPerYear: number };
  /** `energy` is what the building uses just before, for the few changes that depend on it. */
  apply(building: Building, energy: readonly EnergyUse[]): Building;
}

/** Why a measure has nothing to propose for some components, or for the building. */
export interface Refusal {
  readonly components: readonly Component[];
  readonly because: string;
  /** Set if the auditor required the work, so that its absence is warned of. */
  readonly required?: Requirement;
}

export type Outcome<Building> = Proposal<Building> | Refusal;

export interface Circumstances {
  readonly library: Library;
  readonly climate: Climate;
}

export type ExampleCost = Omit<NonNullable<LibraryDocument['costs']>[number], 'id' | 'measure'>;

/** A measure knows where it applies, what it changes and what it costs. It holds no physics and knows no model. */
export interface Measure<Building> {
  /** Its name in libraries and results, kept for ever. */
  readonly kind: string;
  readonly label: string;
  /** Shared by measures that are levels of one job. */
  readonly family?: string;
  /** What the library's costs are per. */
  readonly unit: string;
  /** For a multifamily measure, the units that a library may price it in. */
  readonly costingUnits?: readonly CostingUnit[];
  readonly timing: Timing;
  /** Whether its recommended proposals are reported as one line. */
  readonly merges?: true;
  /** For the starter library. */
  readonly exampleCosts: readonly ExampleCost[];
  propose(building: Building, circumstances: Circumstances): readonly Outcome<Building>[];
}

export interface Candidate<Building> extends Omit<Proposal<Building>, 'key'> {
  readonly id: string;
  readonly label: string;
  readonly measure: Pick<Measure<Building>, 'kind' | 'family' | 'timing' | 'merges'>;
  readonly costUsd: number;
  /** Set if the auditor has put another cost in its place. */
  readonly calculatedCostUsd?: number;
  /** The part of the cost that is paid from outside the program. */
  readonly buyDown?: { readonly usd: number; readonly paidBy: string | undefined };
}

export const isRefusal = <Other extends object>(outcome: Other | Refusal): outcome is Refusal =>
  'because' in outcome;

export const RULED_OUT = 'The auditor ruled it out.';

export const refuse = (because: string, ...components: readonly Component[]): Refusal => ({
  components,
  because
});

/** Work on the building as a whole, which excludes no other. */
export const onWholeBuilding = <Building>(
  work: Omit<Proposal<Building>, 'key' | 'components' | 'claims'>
): Proposal<Building> => ({ key: '', components: [], claims: [], ...work });

export const requirementOf = (
  isRequired: boolean,
  { countInSir }: { readonly countInSir: boolean }
): Requirement | undefined => (!isRequired ? undefined : countInSir ? 'energy' : 'healthAndSafety');
