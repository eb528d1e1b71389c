import type {
  Attic,
  CoolingSystem,
  Door,
  Foundation,
  HeatingSystem,
  Refrigerator,
  Wall,
  WaterHeater,
  Window
} from '../../audit/house.js';
import type { Library } from '../../library/library-spec.js';
import type { Paths } from '../../physics/conduction.js';
import type { Climate } from '../../weather/climate.js';
import type { SiteMonth } from './site.js';

export interface Glazing {
  readonly u: number;
  readonly shgc: number;
}

/** An attic's heat balance, for each square foot entered. */
export interface AtticShape {
  readonly framingFraction: number;
  readonly ceilingFt2: number;
  readonly roofFt2: number;
  readonly ventBtuPerHrF: number;
  /** A path that draws on the attic's air without counting as a loss to outdoors. */
  readonly otherBtuPerHrF: number;
}

/** One month's wind-driven leakage, before it is held to a share of the house's. */
export interface CrackFlows {
  readonly windowsCfm: number;
  readonly doorsCfm: number;
  readonly houseCfm: number;
  readonly volumeFt3: number;
}

export interface CrackScales {
  readonly windowTotal: number;
  readonly doorTotal: number;
  /** For the change that a measure makes to one window. */
  readonly oneWindow: number;
}

/** One month's air leakage, for one variant of a house. */
export interface MonthAir {
  /** Natural infiltration as the blower door gives it. */
  readonly houseCfm: number;
  /** What window and door measures have taken off it. */
  readonly savedCfm: number;
  /** The same as `houseCfm`, unless the edition presumes a figure for a house that was not measured. */
  readonly moistCfm: number;
  /** The totals less what measures have saved, which can come out negative. */
  readonly windowsCfm: number;
  readonly doorsCfm: number;
}

export interface ShellRules {
  readonly wallFramingFraction: number;
  /** Without siding and the outside film. */
  wallPaths(wall: Wall, conditions: Library['conditions']): Paths;
  /** The area that conducts, lets sun in and is taken out of the wall. */
  windowAreaFt2(window: Window): number;
  describedGlazing(window: Window): Glazing;
  withStorm(glazing: Glazing, storm: NonNullable<Window['addedStorm']>, window: Window): Glazing;
  withFilm(glazing: Glazing, film: { shgc: number; emittance: number }, window: Window): Glazing;
  readonly screens: { readonly upInWinter: boolean; readonly uRatio: number };
  doorU(door: Door): number;
  readonly roofU: number;
  atticShape(attic: Attic): AtticShape;
  ceilingPaths(attic: Attic): Paths;
  readonly soilBtuPerHrFtF: number;
  floorPaths(foundation: Foundation): Paths;
  sillHeightFt(foundation: Foundation): number;
  /** Without insulation and the outside film. */
  foundationWallR(foundation: Foundation): number;
  readonly crawlspaceVentBtuPerHrFFt2: number;
  slabUa(foundation: Foundation, heatingDegreeDays65: number): number;
}

export interface AirRules {
  /** Brings a blower door reading to 50 Pa. */
  readonly pressureExponent: number;
  /** Natural infiltration over (leakage area × specific infiltration). */
  flowFactor(stories: number, altitudeFt: number): number;
  /** The share of that flow which comes in at the outdoor temperature. */
  readonly outdoorShare: number;
  /** Leakage taken for the latent load and the crack limit when none was measured before sealing. */
  readonly unmeasuredCfm50PerFt2: number | undefined;
  doorFlowCoefficient(door: Door): number;
  crackScales(flows: CrackFlows): CrackScales;
  /** The latent load, given the load of one cfm of outdoor air, which is negative in a dry month. */
  latentBtuPerHr(air: MonthAir, btuPerHrPerCfm: number): number;
  latentShare(coolingDegreeDays65: number): number;
  /** The share of a day's sun that is stored and given up at night, at the temperature the house would float to. */
  nightSolarShare(floatingDayF: number): number;
}

export interface DuctRules {
  /** For blower door readings, and for the step from 50 Pa to operating pressure. */
  readonly pressureExponent: number;
  /** Whether measured bare duct sets the areas, or they follow from the floor area alone. */
  readonly usesMeasuredArea: boolean;
  readonly fanCfmPerFt2: readonly [min: number, max: number];
  /** Those of the twelve monthly means that may count towards the winter's. */
  readonly winterMonths: readonly number[];
  /** The share of the calculated loss that is counted. */
  readonly lossShare: number;
  readonly bareU: number;
  supplyAirF(system: HeatingSystem): number;
  /** What sets the hours for which ducts are hot or cold. */
  readonly runTimeFrom: 'load' | 'energy';
  /** Whether a central A/C's duct loss stays at the cost it had before the unit was tuned or replaced. */
  readonly holdsCoolingLoss: boolean;
}

export interface EquipmentRules {
  seerOfYear(type: CoolingSystem['type'], year: number): number;
  seerInClimate(seer: number, climate: Climate): number;
  hspfInClimate(hspf: number, climate: Climate): number;
  /** Points of steady-state efficiency that a tune-up gains at the burner. */
  tuneUpPoints(system: HeatingSystem, steadyStatePercent: number): number;
  /** Whether a tune-up still gains in the ducts when their sealing is evaluated on its own. */
  readonly tuneUpAlwaysGainsInDucts: boolean;
  /** How much of a damper's saving is realized where the unit stands. */
  damperShare(location: HeatingSystem['location']): number;
  /** The most that an IID may save, as a share of all heating fuel. */
  readonly mostIidShare: number;
  /** Whether a replacement's rating is a steady-state one, to which damper and IID savings are added. */
  readonly ratesReplacementAtSteadyState: boolean;
}

export interface BaseLoadRules {
  defaultEnergyFactor(heater: WaterHeater): number;
  /** The air around a water heater in an unconditioned space. */
  unheatedWaterHeaterF(month: SiteMonth): number;
  /** Factors on the label or metered use of the old unit, and on the label of the new. */
  refrigeratorFactors(
    refrigerator: Refrigerator,
    occupants: number
  ): { readonly old: number; readonly new: number };
}

export interface SizingRules {
  windowU(window: Window): number;
  masonryU(insulationR: number, brickFaced: boolean): number;
  foundationWallU(insulationR: number): number;
  cathedralU(insulationR: number): number;
  /** Whether the sill box of a heated foundation space adds to the load. */
  readonly countsSill: boolean;
  readonly closedFloorSkinR: number;
  hasLongBareDucts(lengthFt: number, areaFt2: number): boolean;
}

/** All that differs between the two editions of NEAT. The model itself never asks which one it has. */
export interface Edition {
  readonly shell: ShellRules;
  readonly air: AirRules;
  readonly ducts: DuctRules;
  readonly equipment: EquipmentRules;
  readonly baseLoad: BaseLoadRules;
  readonly sizing: SizingRules;
}
