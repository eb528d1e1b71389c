import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HOUSE_MEASURES } from '../../../src/lib/engine/measures/house/measures.js';
import { simulate } from '../../../src/lib/engine/models/hourly/core/simulate.js';
import { advance } from '../../../src/lib/engine/rehearsal.js';
import { candidatesOf, studyOf } from '../../../src/lib/engine/study.js';
import { yearOf } from '../../../src/lib/engine/weather/year-of.js';
import { explainBaseline, runAudit, runBaseline } from '../../../src/lib/index.js';
import { ashrae140Ranges, errorsIn, realHomes } from '../../../tools/conformance/hourly.js';
import { median } from '../../../tools/conformance/figures.js';
import { anyAudit } from '../../support/arbitrary-house.js';
import { alone, months, sample, used } from '../../support/houses.js';
import { hasData } from '../../support/reference-data.js';

const house = (parts = {}) => ({
  ...sample(),
  model: 'hourly',
  building: { ...sample().building, ...parts }
});
const loads = (audit) => runBaseline(audit, { model: 'hourly' }).before;

describe.skipIf(!hasData)('against published results', () => {
  test("the houses of ASHRAE 140 are inside all 50 of RESNET's ranges", () => {
    const ranges = ashrae140Ranges();
    expect(ranges).toHaveLength(50);
    expect(ranges.filter(({ mmBtu, min, max }) => !(mmBtu >= min && mmBtu <= max))).toEqual([]);
  });

  test("31 real homes have a median error within 10% of EnergyPlus's heating energy, and 15% of its cooling", () => {
    const homes = realHomes();
    expect(homes).toHaveLength(31);
    expect(median(errorsIn(homes, 'heating').map(Math.abs))).toBeLessThanOrEqual(0.1);
    expect(median(errorsIn(homes, 'cooling').map(Math.abs))).toBeLessThanOrEqual(0.15);
  });
});

test('a result says that it rests on a synthetic year, and NEAT says what it has no place for', () => {
  const audit = house({ terrain: 'city' });
  expect(runBaseline(audit).warnings.join()).toMatch(/rest on a synthetic year/);
  expect(runBaseline(audit).warnings.join()).not.toMatch(/no place for/);
  expect(runBaseline(audit, { model: 'neat' }).warnings).toContain(
    'NEAT (2021) has no place for these inputs: Terrain.'
  );
  const assumed = (model) =>
    runBaseline(audit, { model }).assumptions.some(({ label }) => label.endsWith('Shelter from wind'));
  expect([assumed('hourly'), assumed('neat')]).toEqual([true, false]);
});

test('a furnace that is too small is warned of', () => {
  const heatingSystems = [{ ...sample().building.heatingSystems[0], outputKBtuPerHr: 15 }];
  expect(runBaseline(house({ heatingSystems })).warnings.join()).toMatch(/heating is too small/);
});

test('the working adds up to the result', () => {
  const working = explainBaseline(house());
  expect(months(working, 'Heating load').reduce((a, b) => a + b)).toBeCloseTo(working.heatingLoadMMBtu, 9);
  expect(months(working, 'Indoors')[0]).toBeCloseTo(68, 1);
});

test('every measure that changes the result on NEAT changes it on the hourly model', () => {
  const moved = { neat: new Set(), hourly: new Set() };
  for (const audit of fc.sample(anyAudit(), { seed: 6, numRuns: 60 })) {
    delete audit.building.operation.seasons;
    const studies = { neat: studyOf(audit, 'neat'), hourly: studyOf(audit, 'hourly') };
    for (const { measure, apply } of candidatesOf(studies.neat).candidates) {
      for (const [id, { model, audit: resolved }] of Object.entries(studies)) {
        if (moved[id].has(measure.kind) || (id === 'hourly' && !moved.neat.has(measure.kind))) continue;
        const { energy } = model.evaluate(resolved.building);
        const after = model.evaluate(apply(resolved.building, energy)).energy;
        if (JSON.stringify(after) !== JSON.stringify(energy)) moved[id].add(measure.kind);
      }
    }
  }
  expect(moved.neat.size).toBeGreaterThan(0.8 * HOUSE_MEASURES.length);
  expect(moved.hourly).toEqual(moved.neat);
});

test('the order of components changes nothing', () =>
  fc.assert(
    fc.property(anyAudit(), (audit) => {
      const reversed = Object.entries(audit.building).map(([key, value]) => [
        key,
        Array.isArray(value) ? value.toReversed() : value
      ]);
      const [a, b] = [loads(audit), loads({ ...audit, building: Object.fromEntries(reversed) })];
      expect(b.heatingLoadMMBtu).toBeCloseTo(a.heatingLoadMMBtu, 3);
      expect(b.coolingLoadMMBtu).toBeCloseTo(a.coolingLoadMMBtu, 3);
    }),
    { seed: 140, numRuns: 12, endOnFailure: true }
  ));

test('an audit is simulated in turns, shared out if there are helpers, and then needs no more', async () => {
  const audit = house({ furnitureLbPerFt2: 7 });
  let shared = 0;
  const helpers = {
    atOnce: 2,
    simulate: async (buildings, climate) =>
      buildings.map((building) => (shared++, simulate(building, yearOf(climate))))
  };
  const turns = [];
  for (let progress; (progress = await advance('first', audit, helpers));) turns.push(progress);
  expect(turns.length).toBeGreaterThan(2);
  expect(turns.map(({ done }) => done)).toEqual(turns.map(({ done }) => done).toSorted((a, b) => a - b));
  expect(turns.every(({ done, total }) => done <= total)).toBe(true);
  expect(shared).toBeGreaterThan(4);
  expect(await advance('second', audit)).toBeUndefined();
  expect(runAudit(audit).package.savingsUsdPerYear).toBeGreaterThan(0);
});

test('new foundation wall insulation covers the whole wall that it is priced for', () => {
  const [basement] = sample().building.foundations;
  const savedMMBtu = (wallInsulationHeightFt) =>
    alone(
      house({ foundations: [{ ...basement, type: 'conditioned', wallInsulationHeightFt }] }),
      'foundationWallInsulation:1'
    ).savingsMMBtuPerYear;
  // With R-0 there now, its height is no matter.
  expect(savedMMBtu(1) / savedMMBtu(undefined)).toBeCloseTo(1, 2);
});

test('leaks on a side with no described duct do not follow the order of the other ducts', () => {
  const runs = [
    { id: 'up', location: 'attic', areaFt2: 200, insulationR: 4 },
    { id: 'down', location: 'subspace', areaFt2: 40, insulationR: 4 }
  ];
  const [first, second] = [runs, runs.toReversed()].map((otherRuns) =>
    used(loads(house({ ducts: { returnLeakagePercent: 20, otherRuns } })), 'heating')
  );
  expect(first).toBeCloseTo(second, 6);
});
