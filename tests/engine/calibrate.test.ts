import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valueAt } from '../../src/lib/engine/audit/changes.js';
import { bpi2400, guideline14 } from '../../src/lib/engine/calibration/fit.js';
import { leastMove } from '../../src/lib/engine/calibration/least-squares.js';
import { movableInputs, studyWith } from '../../src/lib/engine/calibration/moved.js';
import { advance } from '../../src/lib/engine/rehearsal.js';
import { studyOf } from '../../src/lib/engine/study.js';
import {
  budgetCurve,
  calibrate,
  explainBaseline,
  explainMeasure,
  finalRecord,
  parseAudit,
  readAudit,
  recordOf,
  runAudit,
  runBaseline,
  uncertaintyOf,
  withCalibration
} from '../../src/lib/index.js';
import { mediansOf, seededErrors } from '../../tools/conformance/seeded-houses.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { withBills } from '../support/billed.js';
import { sample, used } from '../support/houses.js';

const house = (parts = {}, rest = {}) => ({
  ...sample(),
  ...rest,
  building: { ...sample().building, ...parts }
});
const billedAt = (share, audit = house(), more = {}) =>
  withBills(audit, runBaseline(audit).before.energy, { noise: () => share, more });
const accepted = (audit) => withCalibration(audit, calibrate(audit));
const idsOf = ({ changes }) => changes.map(({ id }) => id.split('/')[0]);
const fieldsOf = ({ changes }) => changes.flatMap(({ fields }) => fields);

function apartments(parts = {}) {
  const { audit } = readAudit(readFileSync('examples/garden-apartments.json'));
  return { ...audit, multifamily: { ...audit.multifamily, ...parts } };
}

describe('the standards', () => {
  test('NMBE and CV(RMSE), by hand', () => {
    // Errors of 10, −10 and 30 about a mean of 200: 30 / 2 / 200, and √(1100 / 2) / 200.
    expect(guideline14([100, 200, 300], [90, 210, 270])).toEqual({
      nmbePercent: 7.5,
      cvRmsePercent: expect.closeTo(11.726, 3),
      meetsGuideline14: false
    });
  });

  test.each([
    { billed: 200, predicted: 190, biasPercent: 5, passes: true },
    { billed: 200, predicted: 212, biasPercent: -6, passes: false },
    { billed: 20, predicted: 25, biasPercent: -25, passes: true },
    { billed: 0, predicted: 6, biasPercent: null, passes: false }
  ])('BPI-2400 on $predicted MMBtu against $billed', (row) =>
    expect(bpi2400(row.billed, row.predicted, 5)).toEqual(row)
  );
});

test('the search shares a move by effect, stops at the end of a range, and leaves slight inputs alone', () => {
  function solved(gap, free = []) {
    const residualsAt = ([a, b, c]) => [gap - 40 * a - 20 * b - c];
    const search = leastMove(3, residualsAt([0, 0, 0]), free);
    let step = search.next();
    while (!step.done) step = search.next(step.value.map(residualsAt));
    return step.value;
  }
  // The shortest way to 40a + 20b = 25 is along (2, 1).
  expect(solved(25)).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.25, 2), 0]);
  // With 15 of a gap of 40 free, 25 are left to close; and a gap of 10 needs no move.
  expect(solved(40, [[-15, 15]])).toEqual([expect.closeTo(0.5, 2), expect.closeTo(0.25, 2), 0]);
  expect(solved(10, [[-15, 15]])).toEqual([0, 0, 0]);
  expect(solved(-500)).toEqual([-1, -1, -1]);
});

describe('a proposal', () => {
  test.each(['neat', 'neat-2003', 'cira', 'hourly'])(
    'on %s meets bills a quarter below the prediction',
    (model) => {
      const audit = billedAt(0.75, house({}, { model }));
      const proposal = calibrate(audit);
      expect(proposal.fit.before.meetsBpi2400).toBe(false);
      expect(proposal).toMatchObject({ model, explainsBills: true, causes: [] });
      const { before, asEntered, calibration } = runBaseline(withCalibration(audit, proposal));
      // Bills cannot tell a little summer heating from cooking, so the two are counted together.
      const gasMMBtu = used(before, 'heating') + proposal.fit.after.fuels[0].undescribedPerYear / 10;
      expect(Math.abs(gasMMBtu / used(asEntered.before, 'heating') - 0.75)).toBeLessThan(0.03);
      expect(calibration.changes).toEqual(proposal.changes);
      expect(calibration.fit).toEqual(proposal.fit);
    }
  );

  test.each([
    ...['neat', 'neat-2003', 'cira', 'hourly'].map((model) => [
      model,
      () => house({ waterHeaters: [{ id: 'tank', fuel: 'naturalGas' }] }, { model })
    ]),
    ['a multifamily building', apartments]
  ])('on %s starts from the values that the model uses', (_, audit) => {
    const study = studyOf(audit());
    const pinned = studyWith(
      study,
      movableInputs(study).flatMap(({ targets }) => targets.map(({ path, value }) => ({ path, to: value })))
    );
    const [entered, same] = [study, pinned].map(({ model, building }) => model.evaluate(building));
    for (const endUse of ['heating', 'hotWater'])
      expect(Math.abs(used(same, endUse) / used(entered, endUse) - 1)).toBeLessThan(0.01);
  });

  test('changes nothing for cooking and plug loads', () => {
    const proposal = calibrate(billedAt(1, house(), { naturalGas: 90, electricity: 6000 }));
    expect(proposal).toMatchObject({ changes: [], explainsBills: true });
    expect(proposal.fit.after.fuels.map((fuel) => Math.round(fuel.undescribedPerYear / 30))).toEqual([
      3, 200
    ]);
  });

  test('says so when no plausible house explains the bills', () => {
    const proposal = calibrate(billedAt(0.2));
    expect(proposal.explainsBills).toBe(false);
    expect(proposal.summary).toMatch(/^No plausible house/);
    expect(proposal.causes.join()).toMatch(/second heat source/);
  });

  test('holds a refused input, and fits the rest again', () => {
    const audit = billedAt(0.85);
    const first = calibrate(audit);
    const [{ id, label }] = first.changes;
    const again = calibrate(withCalibration(audit, first, [id]));
    expect(again).toMatchObject({ refused: [{ id, label }], explainsBills: true });
    expect(again.changes.map((change) => change.id)).not.toContain(id);
  });

  test('leaves a target for sealing alone, and at least half of the way to it', () => {
    const onlyTarget = billedAt(0.5, house({ airLeakage: { afterCfm: 2000 } }));
    expect(idsOf(calibrate(onlyTarget))).not.toContain('leakage');
    const guessed = billedAt(0.4, house({ airLeakage: { naturalAirChangesPerHr: 1.2, afterCfm: 1800 } }));
    const [leakage, ...others] = fieldsOf(calibrate(guessed)).filter(({ path }) => path[1] === 'airLeakage');
    expect(others).toEqual([]);
    expect(leakage.to).toBeCloseTo((leakage.from + 1800) / 2, -1);
  });

  test('shifts hour-by-hour set points on the hourly model', () => {
    const heatingByHourF = [...Array(6).fill(62), ...Array(18).fill(70)];
    const audit = billedAt(0.8, house({ operation: { heatingByHourF } }, { model: 'hourly' }));
    const { from, to } = fieldsOf(calibrate(audit)).find(({ path }) => path.at(-1) === 'heatingByHourF');
    expect([from, to < 67.5]).toEqual([68, true]);
  });

  test('needs bills', () => {
    expect(() => calibrate(house())).toThrow('Calibrating needs at least 120 days of bills');
    const [meter] = billedAt(1).bills.meters;
    const bills = { meters: [{ ...meter, periods: meter.periods.slice(0, 2) }] };
    expect(() => calibrate(house({}, { bills }))).toThrow('Natural gas is left out: its bills cover 59 days');
  });

  test('for any house stays in range, moves nothing measured, and can be stored', () =>
    fc.assert(
      fc.property(anyAudit(), fc.constantFrom(0.3, 0.8, 2), (entered, share) => {
        const audit = billedAt(share, entered, { electricity: 3000 });
        const proposal = calibrate(audit);
        for (const { path, to, low, high } of fieldsOf(proposal)) {
          expect(low <= to && to <= high).toBe(true);
          if (/Cfm$|uFactor|steadyState|metered/.test(path.at(-1)))
            expect(valueAt(audit, path)).toBeUndefined();
        }
        const stored = parseAudit(JSON.parse(JSON.stringify(withCalibration(audit, proposal))));
        expect(runBaseline(stored).calibration.fit).toEqual(proposal.fit);
      }),
      { seed: 9, numRuns: 10, endOnFailure: true }
    ));
});

describe('a calibrated audit', () => {
  const entered = billedAt(0.75);
  const audit = accepted(entered);
  const result = runAudit(audit);

  test('keeps its entered values and their result, beside the calibrated one', () => {
    expect(audit.building).toEqual(entered.building);
    expect(result.asEntered.package).toEqual(runAudit(entered).package);
    expect(result.package.savingsUsdPerYear).toBeLessThan(0.9 * result.asEntered.package.savingsUsdPerYear);
    const final = finalRecord(audit, '2026-01-05T00:00:00Z');
    expect(recordOf({ ...audit, final }).result.calibration.changes).toEqual(result.calibration.changes);
  });

  test('is not adjusted to its bills a second time', () => {
    const both = runAudit({ ...audit, bills: { ...audit.bills, adjustSavings: true } });
    expect(both.adjusted).toBeUndefined();
    expect(both.package).toEqual(result.package);
    expect(both.warnings.join()).toMatch(/not adjusted to the bills a second time/);
  });

  test('is followed by the working, the budget curve and the uncertainty analysis', () => {
    const { before, package: chosen } = result;
    const { id, sir } = chosen.measures.find(({ kind }) => kind === 'wallInsulation');
    expect(explainBaseline(audit).energy).toEqual(before.energy);
    expect(explainBaseline(audit, { asEntered: true }).energy).toEqual(result.asEntered.before.energy);
    expect(explainMeasure(audit, id)[0].sir).toBeCloseTo(sir, 9);
    expect(budgetCurve(audit).sirOrder.at(-1).savingsUsdPerYear).toBeCloseTo(chosen.savingsUsdPerYear, 6);
    const sampled = uncertaintyOf(audit, { samples: 40 }).measures.find((each) => each.id === id);
    expect(sampled.sir).toBeCloseTo(sir, 9);
    expect([sampled.lowSir < sir, sir < sampled.highSir]).toEqual([true, true]);
  });

  test.each([
    ['edited', { operation: { heatingDayF: 70, heatingNightF: 70 } }, 'heatingSetPoint', 'Heating, day'],
    ['confirmed', { operation: { heatingDayF: 68 } }, 'heatingSetPoint', 'Heating, day'],
    [
      'described anew',
      { attics: [{ ...entered.building.attics[0], insulation: 'batts', insulationDepthIn: 3 }] },
      'attics',
      'Attic'
    ]
  ])('loses a change whose input is %s, with a warning', (_, parts, id, label) => {
    const { calibration, warnings } = runBaseline({ ...audit, building: { ...audit.building, ...parts } });
    expect(idsOf(calibration)).toEqual(idsOf(result.calibration).filter((other) => other !== id));
    expect(warnings.find((warning) => warning.includes('lapsed'))).toContain(label);
  });

  test('never has a measured value moved by a change in its file', () => {
    const change = {
      id: 'a',
      field: '/building/airLeakage/beforeCfm',
      basis: 'estimated',
      from: 1762,
      to: 900
    };
    const { calibration, warnings } = runBaseline({
      ...entered,
      calibration: { model: 'neat', changes: [change] }
    });
    expect([calibration, warnings.join()]).toEqual([undefined, expect.stringContaining('lapsed')]);
  });

  test('warns on another model', () =>
    expect(runBaseline(audit, { model: 'cira' }).warnings.join()).toMatch(/fitted on NEAT \(2021\)/));
});

describe('a multifamily building', () => {
  test('is calibrated in turns, and keeps its measured values', { timeout: 180_000 }, async () => {
    const audit = billedAt(0.8, apartments());
    const turns = [];
    for (let turn; (turn = await advance('calibrating', audit, undefined, 'calibration'));) turns.push(turn);
    expect(turns.length).toBeGreaterThan(3);
    const proposal = calibrate(audit);
    expect([proposal.fit.before.meetsBpi2400, proposal.explainsBills]).toEqual([false, true]);
    expect(idsOf(proposal)).toEqual(
      expect.arrayContaining(['heatingSetPoint', 'appliancePower', 'warmWater'])
    );
    expect(idsOf(proposal).filter((id) => id === 'leakage' || id === 'burners')).toEqual([]);
    expect(runBaseline(withCalibration(audit, proposal)).calibration.fit).toEqual(proposal.fit);
  });

  test('whose electricity already matches has only its gas fitted', { timeout: 180_000 }, () => {
    const [gas] = billedAt(0.88, apartments()).bills.meters;
    const [, electricity] = billedAt(1, apartments()).bills.meters;
    const proposal = calibrate({ ...apartments(), bills: { meters: [gas, electricity] } });
    expect(proposal.explainsBills).toBe(true);
    expect(idsOf(proposal).filter((id) => /Power|cooling/.test(id))).toEqual([]);
  });

  test('credits no sealing to a space that is not to be sealed', () => {
    const infiltration = { method: 'bySpace', seal: true, unitSealedAirChangesPerHr: 0.3 };
    const moves = ['unit', 'hallway'].map((space) => ({
      path: ['multifamily', 'infiltration', `${space}AirChangesPerHr`],
      to: 0.7
    }));
    expect(studyWith(studyOf(apartments({ infiltration })), moves).building.infiltration).toMatchObject({
      unitSealedAirChangesPerHr: 0.3,
      hallwaySealedAirChangesPerHr: 0.7
    });
  });
});

// The ratio of two medians of only 50 swings by 0.1 from one set of houses to the next.
test(
  'calibration at least halves the median error in package savings over 200 seeded houses',
  { timeout: 180_000 },
  () => {
    const { before, after } = mediansOf(seededErrors('neat', 200));
    expect(after).toBeLessThanOrEqual(before / 2);
  }
);
