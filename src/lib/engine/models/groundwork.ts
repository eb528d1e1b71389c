// What the other models of a house take from NEAT, being no matter of heat flow: how a description is read, what
// appliances use, what window work seals, and the size of equipment.
import type { House, WaterHeater } from '../audit/house.js';
import { hoursIn, monthly } from '../calendar.js';
import { addEnergy, annualUseMMBtu, type EnergyUse } from '../energy.js';
import type { Library } from '../library/library-spec.js';
import { once } from '../memo.js';
import { sum } from '../numbers.js';
import { mixedWaterGalPerDay } from '../physics/hot-water-use.js';
import type { HeaterRating } from '../physics/water-heater.js';
import { BTU_PER_MMBTU, HOURS_PER_YEAR, MMBTU_PER_KWH } from '../units.js';
import type { Climate } from '../weather/climate.js';
import { assembliesOf, type Assemblies } from './assemblies.js';
import { meanFanWatts } from './hourly/equipment.js';
import type { PreparedModel, Sizing } from './model.js';
import { EDITION_2021 } from './neat/edition-2021.js';
import { heaterRating } from './neat/hot-water.js';
import { neatModel } from './neat/neat.js';
import type { Setting } from './neat/setting.js';
import { siteOf } from './neat/site.js';

export interface Groundwork {
  /** The house before any measure. */
  readonly base: House;
  readonly assemblies: Assemblies;
  readonly neat: PreparedModel<House>;
  readonly neatSetting: Setting;
  /** Of the house before any measure. */
  readonly sizing: () => Sizing;
}

export function groundworkFor(base: House, climate: Climate, library: Library): Groundwork {
  const neat = neatModel(EDITION_2021)(base, climate, library);
  const neatSetting = { base, site: siteOf(climate), edition: EDITION_2021, conditions: library.conditions };
  return { base, assemblies: assembliesOf(library), neat, neatSetting, sizing: once(() => neat.size(base)) };
}

/** The share of the leakage that is left once new or tightened windows and doors have closed off theirs. */
export function sealedShare(house: House, { base, neat }: Groundwork): number {
  if (house.windows === base.windows && house.doors === base.doors) return 1;
  const untreated = { ...house, windows: base.windows, doors: base.doors };
  return Math.max(0, neat.heatLoss(house).infiltration / neat.heatLoss(untreated).infiltration);
}

export const appliancesOf = (house: House, { neat }: Groundwork): EnergyUse[] =>
  neat.evaluate(house).energy.filter(({ endUse }) => endUse === 'refrigeration' || endUse === 'lighting');

/** What lamps, and refrigerators in the heated space, give off. */
export function indoorAppliancesBtuPerHr(
  house: House,
  groundwork: Groundwork,
  refrigeratorShare = 1
): number {
  const energy = appliancesOf(
    { ...house, refrigerators: house.refrigerators.filter(({ location }) => location === 'heated') },
    groundwork
  );
  return (
    ((annualUseMMBtu(energy, 'lighting') + refrigeratorShare * annualUseMMBtu(energy, 'refrigeration')) *
      BTU_PER_MMBTU) /
    HOURS_PER_YEAR
  );
}

export function addFanEnergy(uses: EnergyUse[], { ventilationFans }: House): void {
  const watts = sum(ventilationFans, meanFanWatts);
  if (watts > 0) addEnergy(uses, 'electricity', 'other', monthly(hoursIn), (watts / 1000) * MMBTU_PER_KWH);
}

export const warmWaterGalPerDay = ({ operation, occupants }: House): number =>
  operation.hotWaterGalPerDay ?? mixedWaterGalPerDay(occupants);

/** With no tank there is no standby loss, whatever recovery efficiency is entered. */
export const ratingOf = (heater: WaterHeater, { neatSetting }: Groundwork): HeaterRating =>
  heaterRating(
    heater.type === 'tankless' ? { ...heater, recoveryEfficiency: undefined } : heater,
    neatSetting
  );
