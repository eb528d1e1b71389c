import { describe, expect, test } from 'vitest';
import {
  APPLIANCES,
  fullHours,
  LIGHTS,
  PEOPLE
} from '../../../src/lib/engine/models/hourly/multifamily/systems/schedules.js';
import { total } from '../../../src/lib/engine/numbers.js';
import { mixedWaterGalPerDay } from '../../../src/lib/engine/physics/hot-water-use.js';
import { flowingBtuPerHrF, pipeBtuPerHrFtF, standingBtuPerF } from '../../../src/lib/engine/physics/pipes.js';
import { shippedEfficiency } from '../../../src/lib/engine/physics/shipments.js';
import { insulatedRating, standbyUaBtuPerHrF } from '../../../src/lib/engine/physics/water-heater.js';

describe('schedules', () => {
  // The sums printed under Tables A.6.1 to A.6.3: winter weekday and weekend, then summer's.
  test.each([
    ['lights in units', LIGHTS.unit, [5.09, 5.09, 4.74, 4.74]],
    ['lights in conditioned spaces', LIGHTS.conditioned, [9.6, 0.24, 9.6, 0.24]],
    ['lights in hallways', LIGHTS.hallway, [24, 24, 24, 24]],
    ['lights in unconditioned spaces', LIGHTS.unconditioned, [9.6, 9.6, 9.6, 9.6]],
    ['appliances in units', APPLIANCES.unit, [11.46, 11.46, 11.46, 11.46]],
    ['appliances in conditioned spaces', APPLIANCES.conditioned, [9.27, 0.24, 9.27, 0.24]],
    ['appliances in hallways', APPLIANCES.hallway, [4.59, 6.97, 4.59, 6.97]],
    ['appliances in unconditioned spaces', APPLIANCES.unconditioned, [8.7, 8.7, 8.7, 8.7]],
    ['people', PEOPLE, [18.86, 20.8, 18.86, 20.8]]
  ])('%s add up as printed', (_, slots, sums) => {
    sums.forEach((printed, day) =>
      expect(total(slots.slice(24 * day, 24 * day + 24))).toBeCloseTo(printed, 9)
    );
  });

  test.each([
    ['lights in units', LIGHTS.unit, 1793.8],
    ['lights in hallways', LIGHTS.hallway, 8760],
    ['lights in unconditioned spaces', LIGHTS.unconditioned, 3504],
    ['appliances in units', APPLIANCES.unit, 4182.9]
  ])('%s run for the hours of sections 4.5 and 4.6', (_, slots, hours) => {
    expect(total(fullHours(slots))).toBeCloseTo(hours, 1);
  });
});

test.each([
  ['gasAfue', 1992, 82.1],
  ['gasAfue', 1950, 60],
  ['propaneAfue', 1980, 65.9],
  ['oilAfue', 2030, 80.9],
  ['roomEer', 2007, 9.81],
  ['electricTank', 1990, 0.832],
  ['gasTank', 2004, 0.55],
  ['oilTank', 1989, 0.54],
  ['sideBySide', 1993, 12.18],
  ['topFreezer', 2001, 13.89],
  ['anyRefrigerator', 2005, 14.6],
  ['manualDefrost', 1985, 5.85]
] as const)('Appendix A.4 gives %s of %i as %f', (equipment, year, printed) => {
  expect(shippedEfficiency(equipment, year)).toBe(printed);
});

describe('a wrap and pipe insulation (4.9)', () => {
  const lagging = { tankGal: 40, tankF: 125, ambientF: 67.5, wrapR: 11, pipeFt: 6, foamIn: 0.5 };

  test('give the worked figures for a gas heater', () => {
    const bare = { energyFactor: 0.55, recoveryEfficiency: 0.76, inputBtuPerHr: 40_000 };
    const wrapped = insulatedRating(bare, { ...lagging, isElectric: false });
    expect(standbyUaBtuPerHrF(bare)).toBeCloseTo(13.5, 2);
    expect(standbyUaBtuPerHrF(wrapped)).toBeCloseTo(9.44, 2);
    expect(wrapped.recoveryEfficiency).toBeCloseTo(0.7645, 4);
    expect(wrapped.energyFactor).toBeCloseTo(0.6027, 4);
  });

  test('cannot save more than a good electric tank loses, as the printed form does', () => {
    const bare = { energyFactor: 0.95, recoveryEfficiency: 0.98, inputBtuPerHr: 15_360 };
    expect(standbyUaBtuPerHrF(insulatedRating(bare, { ...lagging, isElectric: true }))).toBeCloseTo(0, 9);
  });
});

describe('hot water', () => {
  // Taps and showers at 55 °F mains and 125 °F, from Parker, Fairey and Lutz. The washer is on top.
  test.each([
    [1, 14.9],
    [2, 31.4],
    [3, 47.4]
  ])('%i occupants draw %f gallons a day', (occupants, hotGal) => {
    const washerGal = (6 * (123 + 61 * occupants)) / 365;
    expect(((mixedWaterGalPerDay(occupants) - washerGal) * 50) / 70).toBeCloseTo(hotGal, 1);
  });
});

describe('a 1 in pipe', () => {
  const pipe = (pipeInsulationIn: number) => ({ pipeSizeIn: 1, pipeInsulationIn });

  test.each([
    [0, 0.442],
    [0.5, 0.17],
    [1, 0.12]
  ])('with %f in of insulation loses %f Btu/h·ft·°F', (inches, conductance) => {
    expect(pipeBtuPerHrFtF(pipe(inches))).toBeCloseTo(conductance, 3);
  });

  test('loses 23 MMBtu a year over 400 ft at 55 °F above its surroundings', () => {
    expect((flowingBtuPerHrF(pipe(1), 400, 6) * 55 * 8760) / 1e6).toBeCloseTo(23, 0);
  });

  test('left standing loses no more than its 0.0408 gallons a foot hold', () => {
    expect(standingBtuPerF(pipe(0), 100, 1000)).toBeCloseTo(100 * 0.0408 * 8.29, 1);
  });
});
