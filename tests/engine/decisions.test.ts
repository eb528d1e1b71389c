import { expect, test } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { runAudit } from '../../src/lib/index.js';
import { sample } from '../support/houses.js';

const run = (more) => runAudit({ ...sample(), ...more });
const withEconomics = (economics) => ({ library: { ...starterLibrary(), economics } });
const lineOf = (result, kind) => result.package.measures.find((each) => each.kind.startsWith(kind));
const attic = lineOf(run(), 'atticR');

test('declining attic insulation declines every level of it, and gives the reason', () => {
  const result = run({ decisions: [{ id: attic.parts[0].id, declined: true, reason: 'No access.' }] });
  expect(lineOf(result, 'atticR')).toBeUndefined();
  expect(result.package.notRecommended.filter(({ reason }) => reason === 'declined')).toMatchObject([
    { label: attic.label, explanation: 'Declined: No access.' }
  ]);
});

test('half the cost gives twice the SIR, and the materials still add up', () => {
  const line = lineOf(run({ decisions: [{ id: attic.parts[0].id, costUsd: attic.costUsd / 2 }] }), 'atticR');
  expect(line.sir).toBeCloseTo(2 * attic.sir, 9);
  expect(line.parts[0].calculatedCostUsd).toBe(attic.costUsd);
  expect(
    line.materials.reduce((sum, each) => sum + each.materialUsd + each.laborUsd + each.otherUsd, 0)
  ).toBeCloseTo(line.costUsd, 6);
});

test('a cost that the savings cannot repay takes the measure out', () => {
  const wall = lineOf(run(), 'wallInsulation');
  const { notRecommended } = run({ decisions: [{ id: wall.parts[0].id, costUsd: 1e6 }] }).package;
  expect(notRecommended.find(({ id }) => id === wall.parts[0].id)).toMatchObject({
    reason: 'lowSir',
    costUsd: 1e6
  });
});

test('a decision about a measure that no longer applies changes nothing', () =>
  expect(run({ decisions: [{ id: 'wallInsulation/gone', declined: true }] }).package).toEqual(run().package));

test('a job that costs more than the average allowed gets a warning and the same package', () => {
  const result = run(withEconomics({ averageCostUsd: 100 }));
  expect(result.warnings.join()).toContain('more than the $100 allowed on average');
  expect(result.package).toEqual(run().package);
});

test('duct sealing is excused from its own SIR unless the agency says otherwise', () => {
  const ducts = {
    test: 'ductBlower',
    outsideBeforeCfm: 120,
    outsideAfterCfm: 100,
    supplyBeforePa: 25,
    returnBeforePa: 25,
    supplyAfterPa: 25,
    returnAfterPa: 25,
    sealingCostUsd: 5000
  };
  const building = { ...sample().building, ducts };
  expect(lineOf(run({ building }), 'ductSealing').sir).toBeLessThan(1);
  expect(
    lineOf(run({ building, ...withEconomics({ ductSealingMustPass: true }) }), 'ductSealing')
  ).toBeUndefined();
});
