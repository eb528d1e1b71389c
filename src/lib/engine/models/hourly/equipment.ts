// Equipment as the solver takes it, from the ratings on its nameplate.
import type { Component } from '../../audit/house.js';
import { isOil, type Fuel } from '../../fuels.js';
import {
  coolingInputShare,
  CYCLING_LOSS,
  eerAt82F,
  heatingInputShare,
  RATED_BLOWER_SHARE,
  SINGLE_SPEED_SHARE_AT_17F
} from '../../physics/compressor.js';
import type { VentilationFan } from '../../physics/fans.js';
import { BTU_PER_WH } from '../../units.js';
import type { Cooler, Fan, Heater } from './core/building.js';

export type Rated<Unit> = Omit<Unit, 'meter' | 'share' | 'isAmple' | 'ducts' | 'spill'>;

// Flows, and the crankcase heater, for each Btu/h of capacity. Source: ANSI/RESNET/ICC 301's defaults.
const FURNACE_CFM = 240 / 12_000;
const COMPRESSOR_CFM = 360 / 12_000;
const CRANKCASE_SHARE = (10 * BTU_PER_WH) / 12_000;

/** The share of the time that the AFUE test has a burner on. */
const AFUE_RUN_SHARE = 0.225;
/** How far AFUE lies below the steady-state efficiency. A condensing unit has next to no draft to lose heat by. */
const SEASONAL_LOSS = { vented: 0.05, condensing: 0.01 };
const CONDENSING_FROM = 0.9;

/** Equipment of unknown size is taken to be this much larger than the design load. */
export const USUAL_OVERSIZING = 1.4;
export const AMPLE_BTU_PER_HR = 1e9;

/** A boiler's pump and burner: 170 and 330 kWh over 2,080 hours. Source: ANSI/RESNET/ICC 301. */
export const boilerPumpBtuPerHr = (fuel: Fuel): number => (isOil(fuel) ? 159 : 82) * BTU_PER_WH;

/** A heat pump with no stated output at 17 °F is taken to have one speed. */
export const shareAt17F = (outputPercent: number | undefined): number =>
  outputPercent === undefined ? SINGLE_SPEED_SHARE_AT_17F : outputPercent / 100;

export const heatingMeter = ({ id }: Component): string => `heating ${id}`;
export const coolingMeter = ({ id }: Component): string => `cooling ${id}`;

const still = { cyclingLoss: 0, flowCfm: 0, blowerBtuPerHr: 0, crankcaseBtuPerHr: 0 };

/** Baseboard, stoves and space heaters, whose efficiency does not change with load. */
export const plainHeater = (capacityBtuPerHr: number, efficiency: number): Rated<Heater> => ({
  ...still,
  capacityBtuPerHr,
  inputShare: 1 / efficiency
});

/** A furnace or boiler that gives its AFUE at the load of the test, more above it and less below. */
export function burner(capacityBtuPerHr: number, afue: number): Rated<Heater> {
  const loss = Math.min(
    SEASONAL_LOSS[afue >= CONDENSING_FROM ? 'condensing' : 'vented'],
    Math.max(0, 1 - afue)
  );
  return {
    ...still,
    capacityBtuPerHr,
    inputShare: (1 - loss) / afue,
    cyclingLoss: loss / (1 - AFUE_RUN_SHARE)
  };
}

const blowing = (flowCfm: number, wattsPerCfm: number) => ({
  flowCfm,
  blowerBtuPerHr: flowCfm * wattsPerCfm * BTU_PER_WH
});

export const furnaceBlower = (capacityBtuPerHr: number, wattsPerCfm: number) =>
  blowing(FURNACE_CFM * capacityBtuPerHr, wattsPerCfm);

/** A ductless unit is rated with its own small fan. */
const ratedBlowerShare = (wattsPerCfm: number) =>
  Math.min(RATED_BLOWER_SHARE, COMPRESSOR_CFM * wattsPerCfm * BTU_PER_WH);

export function heatPump(
  capacityBtuPerHr: number,
  hspf: number,
  wattsPerCfm: number,
  details: NonNullable<Heater['heatPump']>
): Rated<Heater> {
  const blowerShare = ratedBlowerShare(wattsPerCfm);
  return {
    ...blowing(COMPRESSOR_CFM * capacityBtuPerHr, wattsPerCfm),
    capacityBtuPerHr: capacityBtuPerHr * (1 - blowerShare),
    inputShare: heatingInputShare(hspf, details.shareAt17F, blowerShare),
    cyclingLoss: CYCLING_LOSS.central,
    crankcaseBtuPerHr: CRANKCASE_SHARE * capacityBtuPerHr,
    heatPump: details
  };
}

export function centralCooler(capacityBtuPerHr: number, seer: number, wattsPerCfm: number): Rated<Cooler> {
  const blowerShare = ratedBlowerShare(wattsPerCfm);
  return {
    ...blowing(COMPRESSOR_CFM * capacityBtuPerHr, wattsPerCfm),
    capacityBtuPerHr: capacityBtuPerHr * (1 + blowerShare),
    inputShare: coolingInputShare(eerAt82F(seer), 82, blowerShare),
    cyclingLoss: CYCLING_LOSS.central,
    hasCompressor: true,
    crankcaseBtuPerHr: CRANKCASE_SHARE * capacityBtuPerHr
  };
}

/** Its EER, at 95 °F, counts its fan. */
export const roomCooler = (capacityBtuPerHr: number, eer: number): Rated<Cooler> => ({
  ...blowing(COMPRESSOR_CFM * capacityBtuPerHr, 0),
  capacityBtuPerHr,
  inputShare: coolingInputShare(eer, 95, 0),
  cyclingLoss: CYCLING_LOSS.room,
  isRoomUnit: true,
  hasCompressor: true,
  crankcaseBtuPerHr: 0
});

export const evaporativeCooler = (capacityBtuPerHr: number, eer: number): Rated<Cooler> => ({
  ...still,
  capacityBtuPerHr,
  inputShare: BTU_PER_WH / eer,
  hasCompressor: false
});

export const fanOf = ({ type, flowCfm, hoursPerDay, recoveryPercent }: VentilationFan, count = 1): Fan => ({
  exhaustCfm: type === 'supply' ? 0 : count * flowCfm,
  supplyCfm: type === 'exhaust' ? 0 : count * flowCfm,
  recoveredShare: recoveryPercent / 100,
  onShare: hoursPerDay / 24
});
