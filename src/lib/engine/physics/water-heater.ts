// The Water Heater Analysis Model (Lutz and others, 1998) and the losses of tank and pipe. Source: NEAT manual, 4.4.
import { clamp, polynomial } from '../numbers.js';
import { TANK_F } from './hot-water-use.js';
import { STEFAN_BOLTZMANN } from './radiation.js';

type HeaterType = 'storage' | 'heatPump' | 'tankless';

/** The recovery efficiency of resistance elements. */
export const ELEMENT_EFFICIENCY = 0.98;

export interface HeaterRating {
  readonly energyFactor: number;
  readonly recoveryEfficiency: number;
  readonly inputBtuPerHr: number;
}

/** The daily load and tank-to-room difference of the test that gives an energy factor. */
const TEST_BTU_PER_DAY = 41094;
const TEST_DIFFERENCE_F = 67.5;

/**
 * Jacket and flue loss, from the gap between energy factor and recovery efficiency. It is negative for a heater
 * rated above its recovery efficiency, as the best heat pumps are, so that the model still returns the rating.
 */
export function standbyUaBtuPerHrF({
  energyFactor,
  recoveryEfficiency,
  inputBtuPerHr
}: HeaterRating): number {
  const idle = 24 / TEST_BTU_PER_DAY - 1 / (recoveryEfficiency * inputBtuPerHr);
  return idle > 0 ? (1 / energyFactor - 1 / recoveryEfficiency) / (TEST_DIFFERENCE_F * idle) : 0;
}

export function dailyInputBtu(
  loadBtu: number,
  standbyBtuPerHr: number,
  recoveryEfficiency: number,
  inputBtuPerHr: number
): number {
  return (
    (loadBtu / recoveryEfficiency) * Math.max(0, 1 - standbyBtuPerHr / inputBtuPerHr) + 24 * standbyBtuPerHr
  );
}

/** Source: ORNL's 2021 engine, which agrees with ANSI/RESNET/ICC 301. */
export function energyFactorFromUef(uef: number, type: HeaterType, isElectric: boolean): number {
  if (type === 'tankless') return uef;
  // The fits are for ratings found on labels; far below those they would go negative.
  const atLeast = (factor: number) => Math.max(uef / 2, factor);
  if (type === 'heatPump') return atLeast(1.2101 * uef - 0.6052);
  return isElectric ? atLeast(Math.min(0.96, 2.4029 * uef - 1.2844)) : 0.9066 * uef + 0.0711;
}

/** Source: ORNL's 2021 engine. MulTEA has a line of its own. */
export function typicalRecoveryEfficiency(
  energyFactor: number,
  type: HeaterType,
  isElectric: boolean
): number {
  if (type === 'tankless') return energyFactor;
  if (type === 'heatPump') return 0.96017 * (energyFactor + 0.6052);
  if (isElectric) return ELEMENT_EFFICIENCY;
  return energyFactor < 0.75 ? 0.252117 * energyFactor + 0.607997 : 0.778114 * energyFactor + 0.276679;
}

/** Inputs taken when the nameplate gives none: a 4.5 kW element, and common burners. Use barely depends on them. */
export const typicalInputKBtuPerHr = (type: HeaterType, isElectric: boolean): number =>
  type === 'tankless' ? 150 : isElectric ? 15.36 : 40;

export const HEAT_PUMP_STOPS_AT_F = 40;
export const HEAT_PUMP_INPUT_BTU_PER_HR = 1707.5;
export const HEAT_PUMP_RATED_RECOVERY = 2.42;

/** The heat pump's recovery efficiency in air of this temperature. */
export const heatPumpRecovery = (ambientF: number): number =>
  HEAT_PUMP_RATED_RECOVERY * polynomial([1.32226, -0.01842, 0.00019738], ambientF);

export const tankAreaFt2 = (gallons: number, isElectric: boolean): number =>
  isElectric ? 5.08 + 0.2975 * gallons : 3.92 + 0.274 * gallons;

/** The air film on a tank. */
export const BARE_TANK_R = 0.66;

/** The rest of a fired tank's standby loss goes up its flue. Source: Building America's protocols. */
const JACKET_SHARE_IF_FIRED = 0.64;

/** The part of the standby loss that warms the room. */
export const jacketUaBtuPerHrF = (rating: HeaterRating, isElectric: boolean): number =>
  (isElectric ? 1 : JACKET_SHARE_IF_FIRED) * standbyUaBtuPerHrF(rating) * rating.recoveryEfficiency;

// NEAT's and MulTEA's formulas for the pipe beside a heater. Mains and loops have those of pipes.ts.
const PIPE_RADIUS_FT = 0.035;
const PIPE_EMITTANCE = 0.8;
const FOAM_BTU_PER_HR_FT_F = 0.0225;

/** What foam saves on the pipe next to a heater: unless told otherwise, half an inch on the first five feet. */
export function pipeInsulationSavingBtuPerHr(
  ambientF: number,
  { tankF = TANK_F, lengthFt = 5, foamIn = 0.5 } = {}
): number {
  if (lengthFt === 0 || foamIn === 0) return 0;
  const differenceF = Math.max(0, tankF - ambientF);
  const filmF = (tankF + ambientF) / 2;
  const film =
    23.1 * (2.059e-5 * filmF + 0.01334) * ((differenceF / lengthFt) * Math.exp(-8.698e-3 * filmF)) ** 0.25;
  const radiated = STEFAN_BOLTZMANN * PIPE_EMITTANCE * ((tankF + 460) ** 4 - (ambientF + 460) ** 4);
  const bare = 2 * Math.PI * PIPE_RADIUS_FT * (film * differenceF + radiated);
  const outerFt = PIPE_RADIUS_FT + foamIn / 12;
  const insulated =
    (2 * Math.PI * differenceF) /
    (Math.log(outerFt / PIPE_RADIUS_FT) / FOAM_BTU_PER_HR_FT_F + 1 / (outerFt * 1.35));
  return lengthFt * Math.max(0, bare - insulated);
}

/** The insulation that a tank of this energy factor has. Source: MulTEA manual, 4.9, step 3. */
function tankROf(energyFactor: number, isElectric: boolean): number {
  // A heat pump's tank is taken to be as good as the best electric one.
  if (isElectric)
    return energyFactor <= 0.78 ? 3.615 : polynomial([537.12, -1355.1, 860.41], Math.min(0.98, energyFactor));
  if (energyFactor <= 0.46) return 3.646;
  return energyFactor >= 0.62 ? 15.952 : polynomial([134.76, -553.57, 583.78], energyFactor);
}

export interface Lagging {
  readonly tankGal: number;
  readonly isElectric: boolean;
  readonly tankF: number;
  readonly ambientF: number;
  readonly wrapR: number;
  readonly pipeFt: number;
  readonly foamIn: number;
}

/** The rating of a bare heater that loses as little as this one does with its wrap and pipe insulation. Source: MulTEA manual, 4.9 and B.6. */
export function insulatedRating(rating: HeaterRating, lagging: Lagging): HeaterRating {
  const { energyFactor, recoveryEfficiency, inputBtuPerHr } = rating;
  const { tankGal, isElectric, tankF, ambientF, wrapR, pipeFt, foamIn } = lagging;
  const differenceF = tankF - ambientF;
  const ua = standbyUaBtuPerHrF(rating);
  if (ua <= 0 || differenceF <= 0 || ua * differenceF >= inputBtuPerHr) return rating;
  const tankR = BARE_TANK_R + tankROf(energyFactor, isElectric);
  const keptBtuPerHr =
    (1 / tankR - 1 / (tankR + wrapR)) * tankAreaFt2(tankGal, isElectric) * differenceF +
    pipeInsulationSavingBtuPerHr(ambientF, { tankF, lengthFt: pipeFt, foamIn });
  // No more can be saved than was lost.
  const savedBtuPerHr = clamp(keptBtuPerHr / energyFactor, 0, ua * differenceF);
  const recovery = recoveryEfficiency * (1 + savedBtuPerHr / (inputBtuPerHr - ua * differenceF));
  const idle = 24 / TEST_BTU_PER_DAY - 1 / (recovery * inputBtuPerHr);
  return {
    energyFactor: 1 / (1 / recovery + TEST_DIFFERENCE_F * (ua - savedBtuPerHr / differenceF) * idle),
    recoveryEfficiency: recovery,
    inputBtuPerHr
  };
}
