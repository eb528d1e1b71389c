import fc from 'fast-check';
import { expect, test } from 'vitest';
import { positionsFor } from '../../src/lib/engine/uncertainty/sampling.js';
import { runAudit, uncertaintyOf } from '../../src/lib/index.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { sample } from '../support/houses.js';

const house = (parts) => ({ ...sample(), building: { ...sample().building, ...parts } });
const line = ({ measures }, kind) => measures.find(({ id }) => id.startsWith(kind));

test('nine draws in ten fall within the range, and inputs are drawn apart', () => {
  const positions = positionsFor(2, 500);
  expect(positions.filter(([first]) => Math.abs(first) <= 1)).toHaveLength(450);
  expect(
    Math.abs(
      positions.reduce((sum, [a, b]) => sum + a * b, 0) / positions.reduce((sum, [a]) => sum + a * a, 0)
    )
  ).toBeLessThan(0.1);
});

test('the same audit gives the same answer, about the SIRs of its result, and says what it leaves out', () => {
  const uncertainty = uncertaintyOf(sample());
  expect(uncertaintyOf(sample())).toEqual(uncertainty);
  for (const { id, sir } of runAudit(sample()).package.measures)
    expect(line(uncertainty, id).sir).toBeCloseTo(sir, 9);
  expect(uncertainty.worthMeasuring).toHaveLength(3);
  expect(uncertainty.notes[0]).toMatch(/inputs only/);
});

test("a lamp's range is that of its hours, by hand", () => {
  // From 60 W to 10 W, for 4 hours a day with the new lamp and 4 × or ÷ 1.4 with the old: savings of 200 Wh a day become 131 to 296.
  const lamps = line(
    uncertaintyOf(house({ lighting: [{ id: 'lamp', watts: 60, newWatts: 10, hoursPerDay: 4 }] })),
    'lighting'
  );
  expect(lamps.lowSir / lamps.sir).toBeCloseTo(131.4 / 200, 2);
  expect(lamps.highSir / lamps.sir).toBeCloseTo(296 / 200, 2);
});

test('a measure that just passes is a toss-up', () => {
  const wall = line(runAudit(sample()).package, 'wallInsulation');
  const { chanceOfPassing } = line(
    uncertaintyOf({ ...sample(), decisions: [{ id: wall.id, costUsd: wall.lifetimeSavingsUsd }] }),
    'wallInsulation'
  );
  expect(Math.abs(chanceOfPassing - 0.5)).toBeLessThan(0.12);
});

test('a blower door reading takes leakage off the list of things to measure', () => {
  const basisOf = (airLeakage) =>
    uncertaintyOf(house({ airLeakage }), { samples: 20 }).inputs.find(({ id }) => id.startsWith('leakage'));
  expect(basisOf({})).toMatchObject({ basis: 'assumed', advice: 'Run a blower door test.' });
  expect(basisOf({ beforeCfm: 3000 })).toMatchObject({ basis: 'measured', advice: undefined });
});

test('any house gives ordered, finite ranges', () =>
  fc.assert(
    fc.property(fc.oneof(anyAudit(), anyAudit({ extremes: true })), (audit) => {
      for (const { lowSir, highSir, chanceOfPassing } of uncertaintyOf(audit, { samples: 20 }).measures)
        expect([
          lowSir <= highSir && Number.isFinite(highSir - lowSir),
          chanceOfPassing >= 0 && chanceOfPassing <= 1
        ]).toEqual([true, true]);
    }),
    { seed: 8, numRuns: 20, endOnFailure: true }
  ));

test('even the most samples each take a place of their own in the range', () =>
  expect(new Set(positionsFor(1, 100_000).map(([position]) => position)).size).toBe(100_000));
