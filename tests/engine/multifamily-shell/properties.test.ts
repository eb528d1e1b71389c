import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SIDES } from '../../../src/lib/engine/audit/multifamily/layout.js';
import { isRefusal } from '../../../src/lib/engine/measures/measure.js';
import { MULTIFAMILY_MEASURES } from '../../../src/lib/engine/measures/multifamily/measures.js';
import {
  multifamilyModel,
  thermalMultifamily
} from '../../../src/lib/engine/models/hourly/multifamily/model.js';
import { summedMMBtu } from '../../../src/lib/engine/models/hourly/readings.js';
import { simulatorFor } from '../../../src/lib/engine/models/hourly/simulator.js';
import { sum, total } from '../../../src/lib/engine/numbers.js';
import { anyBuilding, EQUIPMENT, piecesIn, prepared } from './buildings.js';

const holds = (arbitrary, numRuns, check) =>
  fc.assert(
    fc.property(arbitrary, (document) => {
      check({ ...document, ...EQUIPMENT });
    }),
    { seed: 469, numRuns, endOnFailure: true }
  );

function loadsOf({ building, rooms, setting }) {
  const simulation = simulatorFor(setting.climate).run(thermalMultifamily(building, rooms, setting));
  const ids = rooms.map(({ id }) => id);
  return ['heating', 'cooling'].map((key) => total(summedMMBtu(simulation, ids, key)));
}

function expectAlike(loads, others) {
  const scale = sum(others, Math.abs);
  loads.forEach((load, index) => expect(Math.abs(load - others[index])).toBeLessThanOrEqual(1e-6 * scale));
}

test('the surfaces add up to the areas entered (B.3.1)', () =>
  holds(anyBuilding(), 60, (document) => {
    const described = prepared(document);
    const { walls, windows, doors, roofs, floors } = described.building;
    const pieces = piecesIn(described);
    const areaOf = (part, test = () => true) =>
      sum(pieces, ({ part: own, surface }) => (own === part && test(surface) ? surface.areaFt2 : 0));
    const holeFt2 = (each) =>
      (sum(SIDES, (side) => each[`${side}Count`]) * each.widthIn * each.heightIn) / 144;
    for (const wall of walls) {
      const holes = [...windows, ...doors].filter(({ wallId }) => wallId === wall.id);
      const grossFt2 = wall.areaFt2 + sum(SIDES, (side) => wall[`${side}AreaFt2`]);
      expect(areaOf(wall)).toBeCloseTo(grossFt2 - sum(holes, holeFt2), 5);
    }
    for (const door of doors) expect(areaOf(door)).toBeCloseTo(holeFt2(door), 5);
    // A window that loses more than a flat sheet could is simulated as a larger one.
    for (const window of windows.filter(
      ({ uFactor, glazing }) => (uFactor ?? (glazing === 'single' ? 2 : 0)) < 1
    ))
      expect(areaOf(window)).toBeCloseTo(holeFt2(window), 5);
    for (const roof of roofs) {
      const slopeFt2 = roof.areaFt2 * (roof.type === 'flat' ? 1 : Math.hypot(12, roof.pitch) / 12);
      expect(areaOf(roof)).toBeCloseTo(slopeFt2 + (roof.type === 'attic' ? roof.areaFt2 : 0), 5);
    }
    for (const floor of floors)
      expect(areaOf(floor, ({ tiltDeg }) => tiltDeg === 180)).toBeCloseTo(floor.areaFt2, 5);
  }));

test('a multiplier equals that many explicit zones', () =>
  holds(anyBuilding(), 4, (document) => {
    const described = prepared(document);
    const rooms = described.rooms.flatMap((each) =>
      Array.from({ length: each.count }, (_, index) => ({ ...each, id: `${each.id} ${index}`, count: 1 }))
    );
    expectAlike(loadsOf({ ...described, rooms }), loadsOf(described));
  }));

/** Gives each side the name of the next, and turns the front so that every wall faces as it did. */
function turned(value) {
  if (Array.isArray(value)) return value.map(turned);
  if (typeof value !== 'object') return value;
  const renamed = (key) =>
    key.replace(/^(front|right|back|left)(?!Azimuth)/, (side) => SIDES[(SIDES.indexOf(side) + 1) % 4]);
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      renamed(key),
      key === 'frontAzimuthDeg' ? (inner + 90) % 360 : turned(inner)
    ])
  );
}

test('turning the building and its exposures together changes nothing', () =>
  holds(anyBuilding(), 4, (document) =>
    expectAlike(loadsOf(prepared(turned(document))), loadsOf(prepared(document)))
  ));

test.each([false, true])(
  'a valid building gives numbers, with all its measures too (extremes: %s)',
  (extremes) =>
    holds(anyBuilding({ extremes }), 6, (document) => {
      const { building, setting } = prepared(document);
      const proposals = MULTIFAMILY_MEASURES.flatMap((measure) => measure.propose(building, setting)).filter(
        (outcome) => !isRefusal(outcome)
      );
      const after = proposals.reduce((current, { apply }) => apply(current), building);
      const model = multifamilyModel(building, setting.climate, setting.library);
      const figures = [
        model.evaluate(after),
        model.heatLoss(after),
        model.size(after),
        proposals.map((each) => each.materials)
      ];
      JSON.stringify(figures, (key, value) => {
        if (typeof value === 'number') expect(Number.isFinite(value), key).toBe(true);
        return value;
      });
    })
);
