// What CIRA and the hourly model of a house take from NEAT's 2021 method, being no matter of heat flow. They reach
// NEAT through this file and assemblies.ts only.
import type { HeatingSystem, House, WaterHeater, Window } from '../audit/house.js';
import { annualUseMMBtu, type EnergyUse } from '../energy.js';
import type { Library } from '../library/library-spec.js';
import { once } from '../memo.js';
import type { HeaterRating } from '../physics/water-heater.js';
import { BTU_PER_MMBTU, HOURS_PER_YEAR } from '../units.js';
import type { Climate } from '../weather/climate.js';
import { assembliesOf, type Assemblies } from './assemblies.js';
import type { Sizing } from './model.js';
import { ductEfficiency } from './neat/ducts.js';
import { EDITION_2021 } from './neat/edition-2021.js';
import { WASTE_HEAT_SHARE } from './neat/foundations.js';
import { offCycleSaving, seasonalEfficiency } from './neat/heating.js';
import { heaterRating } from './neat/hot-water.js';
import { openingsCfmAt } from './neat/infiltration.js';
import { internalGainsBtuPerHr } from './neat/loads.js';
import { neatModel } from './neat/neat.js';
import { siteOf } from './neat/site.js';
import { shadeOn } from './neat/walls.js';

export interface Groundwork {
  /** The house before any measure. */
  readonly base: House;
  readonly climate: Climate;
  readonly assemblies: Assemblies;
  size(house: House): Sizing;
  /** Of the house before any measure. */
  sizing(): Sizing;
  /** The shares of direct and of all sun that reach the glass. An overhang takes the place of the shaded share. */
  shadeOn(window: Window, isSummer: boolean): { readonly direct: number; readonly all: number };
  /** What leaks around windows and doors at a pressure. */
  openingsCfmAt(house: House, pressurePa: number): number;
  /** The share of the leakage that is left once new or tightened windows and doors have closed off theirs. */
  sealedShare(house: House): number;
  internalGainsBtuPerHr(house: House): number;
  /** The energy of refrigerators and lamps. */
  appliancesOf(house: House): EnergyUse[];
  /** Heat out over fuel in, before ducts, dampers and pilots. */
  seasonalEfficiency(system: HeatingSystem): number;
  /** The most of its output that a furnace or boiler loses into an unintentionally heated space. */
  readonly wasteHeatShare: number;
  /** The share of a unit's yearly fuel that an added damper and IID save. */
  offCycleSaving(system: HeatingSystem, unitMMBtu: number, houseMMBtu: number): number;
  /** The share of a unit's output that tested ducts deliver. */
  ductEfficiency(isSealed: boolean, capacityBtuPerHr: number): number;
  heaterRating(heater: WaterHeater): HeaterRating;
}

export function groundworkFor(base: House, climate: Climate, library: Library): Groundwork {
  const edition = EDITION_2021;
  const neat = neatModel(edition)(base, climate, library);
  const setting = { base, site: siteOf(climate), edition, conditions: library.conditions };
  return {
    base,
    climate,
    assemblies: assembliesOf(library, edition),
    size: neat.size,
    sizing: once(() => neat.size(base)),
    shadeOn: (window, isSummer) =>
      shadeOn(window.overhangDepthFt ? { ...window, shadePercent: 0 } : window, isSummer, edition),
    openingsCfmAt: (house, pressurePa) => openingsCfmAt(house, pressurePa, edition),
    sealedShare(house) {
      if (house.windows === base.windows && house.doors === base.doors) return 1;
      const untreated = { ...house, windows: base.windows, doors: base.doors };
      return Math.max(0, neat.heatLoss(house).infiltration / neat.heatLoss(untreated).infiltration);
    },
    internalGainsBtuPerHr: (house) => internalGainsBtuPerHr(house, setting),
    appliancesOf: (house) =>
      neat.evaluate(house).energy.filter(({ endUse }) => endUse === 'refrigeration' || endUse === 'lighting'),
    seasonalEfficiency: (system) => seasonalEfficiency(system, setting),
    wasteHeatShare: WASTE_HEAT_SHARE,
    offCycleSaving: (system, unitMMBtu, houseMMBtu) =>
      offCycleSaving(system, { unitMMBtu, houseMMBtu, sealedHouseMMBtu: () => houseMMBtu }, setting),
    ductEfficiency: (isSealed, capacityBtuPerHr) => ductEfficiency(isSealed, capacityBtuPerHr, setting),
    // With no tank there is no standby loss, whatever recovery efficiency is entered.
    heaterRating: (heater) =>
      heaterRating(
        heater.type === 'tankless' ? { ...heater, recoveryEfficiency: undefined } : heater,
        edition
      )
  };
}

/** What lamps, and refrigerators in the heated space, give off. */
export function indoorAppliancesBtuPerHr(
  house: House,
  { appliancesOf }: Groundwork,
  refrigeratorShare = 1
): number {
  const refrigerators = house.refrigerators.filter(({ location }) => location === 'heated');
  const energy = appliancesOf({ ...house, refrigerators });
  const mmBtu =
    annualUseMMBtu(energy, 'lighting') + refrigeratorShare * annualUseMMBtu(energy, 'refrigeration');
  return (mmBtu * BTU_PER_MMBTU) / HOURS_PER_YEAR;
}
