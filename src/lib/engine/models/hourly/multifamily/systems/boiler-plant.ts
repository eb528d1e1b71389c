// A central boiler and its mains, month by month, from the heat that the solver finds the rooms to take from it.
// The constants here are our assumptions; docs/multifamily-systems.md lists them.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { boilerPercentOf, mainsFt, standbyPercentOf } from '../../../../audit/multifamily/systems/facts.js';
import type { Boiler } from '../../../../audit/multifamily/systems/parts.js';
import { heatedFt2, type Share } from '../../../../audit/multifamily/systems/shares.js';
import { monthly, type Monthly } from '../../../../calendar.js';
import { groupBy } from '../../../../lists.js';
import { weakMemo } from '../../../../memo.js';
import { at, interpolate, sum } from '../../../../numbers.js';
import { pipeBtuPerHrFtF } from '../../../../physics/pipes.js';
import { BTU_PER_MMBTU, BTU_PER_WH } from '../../../../units.js';
import { hoursOf, valueAt } from '../../../../weather/hours.js';
import { yearOf } from '../../../../weather/year-of.js';
import type { Year } from '../../../../weather/year.js';
import type { Heater } from '../../core/building.js';
import type { Simulation } from '../../core/simulate.js';
import { AMPLE_BTU_PER_HR, plainHeater, USUAL_OVERSIZING } from '../../equipment.js';
import { meteredMMBtu } from '../../readings.js';
import type { Setting } from '../setting.js';
import { designBtuPerHrFt2 } from './sizing.js';
import { aroundF, heatingSeason, INDOOR_F } from './surroundings.js';

/** With no control but one thermostat or a timer, and the share of that which each improvement leaves. */
const OVERHEATING_F = { hotWater: 4, steam: 6 };
const OVERHEATING_LEFT = { hasReset: 0.7, hasValves: 0.5, isBalanced: 0.75 };

/** The plant is hot while it is colder than this outdoors. A reset control shuts it down sooner. */
const HOT_BELOW_F = { plain: 65, reset: 60 };
/** The supply water of a reset control in the mildest weather. Cooler water would rot a boiler that must not condense. */
const MILDEST_WATER_F = { plain: 140, condensing: 100 };
const WATER_DROP_F = 20;
const STEAM_F = 215;
/** A steam system is hot for this many times as long as it fires. */
const STEAM_HOT_PER_FIRING = 2;

/** What a condensing boiler gains in efficiency as its return water cools. */
const CONDENSING = { returnF: [80, 130], gain: [0.09, 0], most: 0.98 };

/** The share of what the mains lose that takes the place of heat from the radiators. */
const REGAINED = { conditioned: 0.8, semiConditioned: 0.4, unconditioned: 0.1, outdoors: 0 };

/** 19 W for each gal/min, at a drop of 20 °F. */
const PUMP_WATTS_PER_BTU_PER_HR = 19 / (500 * WATER_DROP_F);

const meterOf = ({ id }: Boiler) => `boiler ${id}`;

/** The radiators of one zone. The plant's losses are added afterward. */
export const radiatorsOf = ({ part, share }: Share<Boiler>): Heater => ({
  ...plainHeater(AMPLE_BTU_PER_HR, 1),
  meter: meterOf(part),
  share,
  isAmple: true
});

const overheatingLeft = (boiler: Boiler) =>
  Object.entries(OVERHEATING_LEFT).reduce(
    (left, [control, share]) => (boiler[control as keyof typeof OVERHEATING_LEFT] ? left * share : left),
    1
  );

/** A measured figure is for the controls that the plant was found with. */
export function overheatingF(boiler: Boiler, { base }: Setting): number {
  const found = base.boilers.find(({ id }) => id === boiler.id) ?? boiler;
  const uncontrolledF =
    boiler.overheatingF === undefined
      ? OVERHEATING_F[boiler.type]
      : boiler.overheatingF / overheatingLeft(found);
  return uncontrolledF * overheatingLeft(boiler);
}

/** How many hours of each month have each outdoor temperature, to the degree. */
const temperatureBins = weakMemo(({ dryBulbF }: Year) =>
  monthly((month) =>
    [...groupBy(hoursOf(month), (hour) => Math.round(valueAt(dryBulbF, hour)))].map(
      ([outdoorF, { length }]) => ({ outdoorF, hours: length })
    )
  )
);

function supplyF(
  { type, waterF, hasReset, condensing }: Boiler,
  outdoorF: number,
  { climate }: Setting
): number {
  if (type === 'steam') return STEAM_F;
  if (!hasReset) return waterF;
  const mildestF = Math.min(waterF, MILDEST_WATER_F[condensing ? 'condensing' : 'plain']);
  const coldestF = Math.min(climate.design.heatingF, HOT_BELOW_F.reset - 1);
  return interpolate([coldestF, HOT_BELOW_F.reset], [waterF, mildestF], outdoorF);
}

function efficiencyAt(boiler: Boiler, waterF: number): number {
  const rated = boilerPercentOf(boiler) / 100;
  if (!boiler.condensing) return rated;
  const gain = (supply: number) => interpolate(CONDENSING.returnF, CONDENSING.gain, supply - WATER_DROP_F);
  return Math.max(rated, Math.min(CONDENSING.most, rated + gain(waterF) - gain(boiler.waterF)));
}

/** In MMBtu. */
export interface PlantMonth {
  readonly radiators: number;
  readonly mainsLoss: number;
  readonly regained: number;
  readonly standby: number;
  readonly fuel: number;
  readonly pumps: number;
}

export function plantMonths(
  boiler: Boiler,
  building: Multifamily,
  simulation: Simulation,
  setting: Setting
): Monthly<PlantMonth> {
  const { type, count, inputKBtuPerHr, hasReset, pipeLocation } = boiler;
  const designBtuPerHr = () => heatedFt2(boiler, 'central', building) * designBtuPerHrFt2(setting).heating;
  const rated = boilerPercentOf(boiler) / 100;
  const inputBtuPerHr =
    inputKBtuPerHr === undefined
      ? (USUAL_OVERSIZING * designBtuPerHr()) / rated
      : 1000 * count * inputKBtuPerHr;
  const pumpWatts = type === 'steam' ? 0 : (boiler.pumpWatts ?? PUMP_WATTS_PER_BTU_PER_HR * designBtuPerHr());
  const mainsUa = mainsFt(boiler, setting.base) * pipeBtuPerHrFtF(boiler);
  const fullF = type === 'steam' ? STEAM_F : boiler.waterF;
  const season = heatingSeason(setting);

  return meteredMMBtu(simulation, meterOf(boiler), 'output').map((radiators, month) => {
    const bins = at(temperatureBins(yearOf(setting.climate)), month).filter(
      ({ outdoorF }) => at(season, month) && outdoorF < HOT_BELOW_F[hasReset ? 'reset' : 'plain']
    );
    /** Over the hours in which the plant is on. */
    const added = (perHour: (outdoorF: number, waterF: number) => number) =>
      sum(bins, ({ outdoorF, hours }) => hours * perHour(outdoorF, supplyF(boiler, outdoorF, setting)));
    const onHours = added(() => 1);
    if (onHours === 0)
      return { radiators, mainsLoss: 0, regained: 0, standby: 0, fuel: radiators / rated, pumps: 0 };

    const firingShare =
      radiators > 0 ? Math.min(1, (radiators * BTU_PER_MMBTU) / (rated * inputBtuPerHr * onHours)) : 0;
    const hotShare = type === 'steam' ? Math.min(1, STEAM_HOT_PER_FIRING * firingShare) : 1;
    const dropF = type === 'steam' ? 0 : WATER_DROP_F / 2;
    const mainsLoss =
      (hotShare * mainsUa * added((outdoorF, waterF) => waterF - dropF - aroundF(pipeLocation, outdoorF))) /
      BTU_PER_MMBTU;
    const regained = Math.min(radiators, REGAINED[pipeLocation] * mainsLoss);
    const idleHours =
      (hotShare - firingShare) * added((_, waterF) => (waterF - INDOOR_F) / (fullF - INDOOR_F));
    const standby = ((standbyPercentOf(boiler) / 100) * inputBtuPerHr * idleHours) / BTU_PER_MMBTU;
    // The heat is shared among the hours by how cold they are.
    const weight = (outdoorF: number) => INDOOR_F - outdoorF;
    const inputShare =
      added((outdoorF, waterF) => weight(outdoorF) / efficiencyAt(boiler, waterF)) / added(weight);
    return {
      radiators,
      mainsLoss,
      regained,
      standby,
      fuel: (radiators + mainsLoss - regained) * inputShare + standby,
      pumps: (pumpWatts * BTU_PER_WH * onHours) / BTU_PER_MMBTU
    };
  });
}
