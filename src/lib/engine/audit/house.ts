// The house that models and measures work on: the description with its blanks filled in, plus what measures install.
import type { Entered, Resolved } from '../spec/spec.js';
import type { houseSpec } from './house-spec.js';

/** A house as it is stored: any field may be blank. */
export type HouseDocument = NonNullable<Entered<typeof houseSpec>>;

type Described = Resolved<typeof houseSpec>;

export interface AddedInsulation {
  readonly r: number;
  /** How much of the framing it buries. Zero for a board or batt that adds to the cavity's R-value alone. */
  readonly depthIn: number;
}

export type Shading =
  | { readonly kind: 'awning' | 'fabricScreen' | 'louveredScreen' }
  | { readonly kind: 'film'; readonly shgc: number; readonly emittance: number };

export type Wall = Described['walls'][number] & { readonly added?: AddedInsulation };
export type Attic = Described['attics'][number] & { readonly added?: AddedInsulation };
export type Foundation = Described['foundations'][number] & { readonly addedToFloor?: AddedInsulation };
export type Door = Described['doors'][number] & { readonly replaced?: true };

export type Window = Described['windows'][number] & {
  readonly sealed?: true;
  readonly addedStorm?: { readonly emittance: number; readonly shgc: number };
  readonly replacement?: {
    readonly uFactor: number;
    readonly shgc: number;
    readonly glazing: 'double' | 'doubleLowE';
  };
  readonly shading?: Shading;
};

export type HeatingSystem = Described['heatingSystems'][number] & {
  readonly tunedUp?: true;
  readonly addedDamper?: 'thermal' | 'electric';
  /** With the heating fuel that the house used when it went in: NEAT turns the saving into a share of that. */
  readonly addedIid?: { readonly atHeatingMMBtu: number };
  readonly addedRetentionBurner?: true;
  readonly addedSetbackF?: number;
  /** Set on a replacement, whose ratings are then the new unit's. */
  readonly isNew?: true;
  readonly withoutDuctLoss?: true;
};

export type CoolingSystem = Described['coolingSystems'][number] & { readonly tunedUp?: true };

export type WaterHeater = Described['waterHeaters'][number] & {
  readonly addedWrapR?: number;
  readonly addedPipeInsulation?: true;
};

export type Skylight = Described['skylights'][number];
export type Refrigerator = Described['refrigerators'][number] & { readonly replaced?: true };
export type Lamps = Described['lighting'][number];
export type AirLeakage = Described['airLeakage'] & { readonly sealed?: true };
export type Ducts = Described['ducts'] & { readonly sealed?: true; readonly addedInsulationR?: number };
export type Showers = Described['showers'] & { readonly newFlowGpm?: number };

interface Parts {
  readonly walls: readonly Wall[];
  readonly windows: readonly Window[];
  readonly skylights: readonly Skylight[];
  readonly doors: readonly Door[];
  readonly attics: readonly Attic[];
  readonly foundations: readonly Foundation[];
  readonly ventilationFans: Described['ventilationFans'];
  readonly heatingSystems: readonly HeatingSystem[];
  readonly coolingSystems: readonly CoolingSystem[];
  readonly solarCollectors: Described['solarCollectors'];
  readonly waterHeaters: readonly WaterHeater[];
  readonly refrigerators: readonly Refrigerator[];
  readonly lighting: readonly Lamps[];
}

export type PartList = keyof Parts;

export type EnteredPart<List extends PartList> = NonNullable<HouseDocument[List]>[number];

export interface House extends Omit<Described, PartList>, Parts {
  readonly airLeakage: AirLeakage;
  readonly ducts: Ducts;
  readonly showers: Showers;
}

export interface Component {
  readonly id: string;
  readonly name: string;
}
