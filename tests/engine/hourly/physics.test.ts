// Expected values: the check figures in the methods' sources, and calculations by hand.
import { expect, test } from 'vitest';
import {
  coolingCapacityRatio,
  coolingInputRatio,
  coolingInputShare,
  heatingCapacityRatio,
  heatingInputRatio
} from '../../../src/lib/engine/physics/compressor.js';
import { beamGainRatio, skyShare, sunlitShare } from '../../../src/lib/engine/physics/glazing.js';
import { groundFloorPath, groundWallPath } from '../../../src/lib/engine/physics/ground.js';
import { monthlyMainsF } from '../../../src/lib/engine/physics/hot-water-use.js';
import { houseLeaks, windRatio } from '../../../src/lib/engine/physics/leakage.js';
import { irradianceOn } from '../../../src/lib/engine/weather/irradiance.js';
import { sunPathAt } from '../../../src/lib/engine/weather/sun-path.js';
import { steadyYear } from './boxes.js';

test.each([
  [82, 1.044, 0.873],
  [95, 1, 1],
  [105, 0.947, 1.133]
])("DOE-2's cooling curves at %i °F", (outdoorF, capacity, input) => {
  expect(coolingCapacityRatio(67, outdoorF)).toBeCloseTo(capacity, 2.7);
  expect(coolingInputRatio(67, outdoorF)).toBeCloseTo(input, 2.7);
});

test("DOE-2's heat pump curves, and one stretched to a nameplate", () => {
  expect([17, 47].map((outdoorF) => heatingCapacityRatio(outdoorF, 0.525).toFixed(3))).toEqual([
    '0.525',
    '1.000'
  ]);
  expect([17, 47].map((outdoorF) => heatingInputRatio(outdoorF).toFixed(3))).toEqual(['1.497', '1.000']);
  expect(heatingCapacityRatio(17, 0.8)).toBeCloseTo(0.8, 3);
});

test('an EER of 10 with no blower is a COP of 2.93', () =>
  expect(1 / coolingInputShare(10, 95, 0)).toBeCloseTo(2.93, 2));

test('an overhang 2.5 ft deep, 1 ft over a 5 ft window', () => {
  const overhang = { depth: 0.5, gap: 0.2 };
  expect(skyShare(overhang) / 2).toBeCloseTo(0.3807, 4);
  expect([0.4, 1, 3].map((tanProfile) => sunlitShare(overhang, tanProfile))).toEqual([1, 0.7, 0]);
});

test('single glass at 70° passes 0.67 of its 0.86', () =>
  expect(beamGainRatio('single', Math.cos((70 * Math.PI) / 180))).toBeCloseTo(0.67 / 0.86, 6));

test('mains water, for a mean of 50 °F and a range of 40, is coldest in February, or south of the equator in August', () => {
  const airF = [30, 30, 40, 50, 60, 70, 70, 70, 60, 50, 40, 30];
  const mainsAt = (latitudeDeg, monthlyF) =>
    monthlyMainsF({ latitudeDeg, months: monthlyF.map((dryBulbF) => ({ dryBulbF })) });
  const [north, south] = [mainsAt(40, airF), mainsAt(-40, [...airF.slice(6), ...airF.slice(0, 6)])];
  expect([north[1], north[7], south[7], south[1]].map((valueF) => valueF.toFixed(1))).toEqual([
    '46.8',
    '65.2',
    '46.8',
    '65.2'
  ]);
});

test("ASHRAE's example: a two-story house with c = 0.051 m³/s·Paⁿ leaks by stack as its table says", () => {
  const cfmAt1Pa = 0.051 * 2118.88;
  const { stack } = houseLeaks({
    cfm50: cfmAt1Pa * 50 ** 0.65,
    heightFt: 16.4,
    topFt: 16.4,
    terrain: 'suburban',
    shelter: 'heavy',
    hasFlue: true,
    isRaised: false
  });
  // At 1 K its 5 m of air weigh 0.2 Pa, and its exponent is 0.02 less than the table's.
  expect((stack * 1.8 ** 0.65) / cfmAt1Pa).toBeCloseTo(0.089 * 0.2 ** -0.02, 4);
  expect(windRatio('open', 33)).toBeCloseTo(1, 9);
});

test("ISO 13370's slab and basement wall", () => {
  const none = { r: 0, depthFt: 0, widthFt: 0 };
  const slab = { areaFt2: 1500, exposedPerimeterFt: 150, depthFt: 0, r: 2.1033, edge: none, strip: none };
  // B′ = 20 ft and d = 3 ft. Edge insulation 2 ft deep, worth 5 ft of soil, saves (ln 7/3 − ln 3/2)/π for each foot.
  expect(groundFloorPath(slab).u).toBeCloseTo(0.09383, 4);
  expect(groundFloorPath({ ...slab, edge: { r: 5, depthFt: 2 } }).u).toBeCloseTo(0.09383 - 0.01406, 4);
  expect(groundWallPath(6, 1.77, 5).u).toBeCloseTo((2 / (6 * Math.PI)) * 1.125 * Math.log(4), 6);
});

test('the noon sun of June at 40° north stands 73.4° high, and falls on a south wall by the cosine of that', () => {
  const year = {
    ...steadyYear(70),
    longitudeDeg: -67.2,
    directBtuPerHrFt2: new Float64Array(8760).fill(300)
  };
  const noon = 171 * 24 + 11;
  expect((Math.asin(sunPathAt(year).up[noon]) * 180) / Math.PI).toBeCloseTo(73.45, 1);
  const { beam, reflected } = irradianceOn(year, { tiltDeg: 90, azimuthDeg: 180 }, 0.2);
  expect([beam[noon], reflected[noon]].map(Math.round)).toEqual([85, 29]);
  expect(irradianceOn(year, { tiltDeg: 90, azimuthDeg: 0 }, 0.2).beam[noon]).toBe(0);
});
