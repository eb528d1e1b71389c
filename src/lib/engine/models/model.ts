import type { Component } from '../audit/house.js';
import type { Monthly } from '../calendar.js';
import type { EnergyUse } from '../energy.js';
import type { Library } from '../library/library-spec.js';
import type { Climate } from '../weather/climate.js';
import type { ThermalBuilding } from './hourly/core/building.js';

export interface Performance {
  /** Annual, for the whole conditioned space, before duct losses. */
  readonly heatingLoadMMBtu: number;
  readonly coolingLoadMMBtu: number;
  /** One entry for each fuel and end use that occurs. */
  readonly energy: readonly EnergyUse[];
}

export interface Figure<T> {
  readonly label: string;
  readonly unit: string;
  readonly decimals: number;
  readonly value: T;
}

export const figure = <T>(label: string, unit: string, decimals: number, value: T): Figure<T> => ({
  label,
  unit,
  decimals,
  value
});

/** In Btu/h·°F. */
export type HeatLoss = Readonly<
  Record<'wall' | 'window' | 'door' | 'attic' | 'foundation' | 'infiltration', number>
>;

/** Where heat leaves, and how much sun comes in. */
export interface ComponentLine {
  readonly id: string;
  readonly name: string;
  readonly type: keyof HeatLoss;
  readonly uaBtuPerHrF: number;
  readonly solarApertureFt2: number;
}

export const componentLine = (
  { id, name }: Component,
  type: keyof HeatLoss,
  uaBtuPerHrF: number,
  solarApertureFt2 = 0
): ComponentLine => ({ id, name, type, uaBtuPerHrF, solarApertureFt2 });

/** Outdoor air is listed among the components. */
export const INFILTRATION: Component = { id: 'infiltration', name: 'Infiltration' };

/** The figures behind a `Performance`, enough to check it by hand. */
export interface Working {
  readonly components: readonly ComponentLine[];
  readonly constants: readonly Figure<number>[];
  readonly monthly: readonly Figure<Monthly>[];
  /** How the monthly figures follow from each other, and fuel from them, a sentence for each step. */
  readonly rules: { readonly loads: readonly string[]; readonly fuel: string };
}

export function heatLossOf(components: readonly Pick<ComponentLine, 'type' | 'uaBtuPerHrF'>[]): HeatLoss {
  const loss = { wall: 0, window: 0, door: 0, attic: 0, foundation: 0, infiltration: 0 };
  for (const { type, uaBtuPerHrF } of components) loss[type] += uaBtuPerHrF;
  return loss;
}

export interface SizingLine {
  readonly id: string;
  readonly name: string;
  readonly btuPerHr: number;
}

export interface DesignLoad {
  readonly method: string;
  readonly outdoorF: number;
  readonly components: readonly SizingLine[];
  /** The sum of the components. */
  readonly loadBtuPerHr: number;
  readonly ductLossBtuPerHr: number;
  readonly latentBtuPerHr: number;
  /** The output that equipment must have: load, duct loss and latent load together. */
  readonly requiredBtuPerHr: number;
}

export interface Sizing {
  readonly heating: DesignLoad;
  readonly cooling: DesignLoad;
}

/** A model that has been set up for one building, and evaluates variants of it. */
export interface PreparedModel<Building> {
  /** Inputs that this model cannot represent, and other cautions. */
  readonly warnings: readonly string[];
  evaluate(building: Building): Performance;
  explain(building: Building): Working;
  size(building: Building): Sizing;
  heatLoss(building: Building): HeatLoss;
  /** What an hourly model simulates to evaluate a building. */
  readonly thermalBuilding?: (building: Building) => ThermalBuilding;
}

export type Model<Building> = (
  building: Building,
  climate: Climate,
  library: Library
) => PreparedModel<Building>;
