// A day and a night at two thermostat settings. Cooling is worked as heating with every temperature negated.
import { meanSetbackTemperatureF } from '../../physics/thermal-mass.js';
import { meanPositiveF, type DegreeDayFit } from './degree-days.js';

export const HALF_DAY_HR = 12;

export interface HalfDay {
  readonly setF: number;
  readonly effectiveF: number;
  readonly fit: DegreeDayFit;
  readonly capacityBtuPerHr: number;
}

export interface HalfDayLoad {
  readonly indoorF: number;
  readonly btu: number;
}

/** The mean over 12 hours of a drift from one temperature toward another, that stops at a set point on the way. */
function driftF(fromF: number, setF: number, towardF: number, timeConstantHr: number): number {
  const sign = Math.sign(fromF - setF);
  return (
    sign *
    meanSetbackTemperatureF({
      dayF: sign * fromF,
      setbackF: sign * setF,
      floatingF: sign * towardF,
      timeConstantHr
    })
  );
}

/** In the order given. The house floats through the half with the lower setting, and is recharged in the other. */
export function halfDayLoads(
  halves: readonly [HalfDay, HalfDay],
  lossBtuPerHrF: number,
  massBtuPerF: number
): [HalfDayLoad, HalfDayLoad] {
  const steady = ({ effectiveF, fit }: HalfDay, indoorF: number) => ({
    indoorF,
    btu: HALF_DAY_HR * lossBtuPerHrF * meanPositiveF(indoorF - effectiveF, fit)
  });
  const isTurned = halves[0].setF < halves[1].setF;
  const [high, low] = isTurned ? [halves[1], halves[0]] : halves;
  // No float: the weather keeps the house above the lower setting anyway.
  if (high.setF === low.setF || low.effectiveF >= low.setF)
    return [steady(halves[0], halves[0].setF), steady(halves[1], halves[1].setF)];

  const timeConstantHr = massBtuPerF / lossBtuPerHrF;
  const endF = Math.max(
    low.setF,
    low.effectiveF + (high.setF - low.effectiveF) * Math.exp(-HALF_DAY_HR / timeConstantHr)
  );
  const float = steady(low, driftF(high.setF, low.setF, low.effectiveF, timeConstantHr));
  const fullOutputF = high.effectiveF + high.capacityBtuPerHr / lossBtuPerHrF;
  const recharge = steady(
    high,
    fullOutputF > high.setF && endF < high.setF
      ? driftF(endF, high.setF, fullOutputF, timeConstantHr)
      : high.setF
  );
  const storedBtu = Math.min(float.btu, massBtuPerF * (high.setF - low.setF));
  const loads: [HalfDayLoad, HalfDayLoad] = [
    { ...recharge, btu: recharge.btu + storedBtu },
    { ...float, btu: float.btu - storedBtu }
  ];
  return isTurned ? [loads[1], loads[0]] : loads;
}
