import { describe, expect, test } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { runAudit } from '../../src/lib/index.js';
import { manualHouse } from '../support/houses.js';

const run = (safety, { building = {}, limits = {}, ...rest } = {}) =>
  runAudit(manualHouse(building, { safety, library: { ...starterLibrary(), safety: limits }, ...rest }));
const safetyLines = ({ package: { measures } }) =>
  measures.filter(({ group }) => group === 'healthAndSafety').map(({ label, costUsd }) => [label, costUsd]);

describe('ventilation, for a house of 1,500 ft² and three bedrooms in Denver', () => {
  const ventilation = {
    bedrooms: 3,
    heightFt: 17,
    weatherFactor: 0.59,
    fanCostUsd: 700,
    rooms: [
      { id: 'kitchen', type: 'kitchen', hasWindow: true },
      { id: 'bath', type: 'bathroom', fanCfm: 30 }
    ]
  };
  const denver = (more = {}, building = {}) =>
    run(
      { ventilation },
      {
        building: { floorAreaFt2: 1500, airLeakage: { beforeCfm: 2600, afterCfm: 1500 }, ...building },
        ...more
      }
    );

  test.each([
    [{}, true],
    [{ naturalAirChangesPerHr: 0.8 }, true],
    [{ naturalAirChangesPerHr: 0.8, afterCfm: 1500 }, false],
    [{ beforeCfm: 2600 }, false]
  ])('with leakage of %j, cautions that no blower door stands behind it: %s', (airLeakage, cautions) =>
    expect(/No blower door reading/.test(denver({}, { airLeakage }).warnings.join())).toBe(cautions)
  );

  test('needs 75 + 100 / 4 - 61.6 cfm once it is sealed, and no fan before', () => {
    const result = denver();
    const { totalCfm, exhaustDeficitCfm, before, after, fanBelowCfm50 } = result.safety.ventilation;
    expect([totalCfm, exhaustDeficitCfm]).toEqual([75, 100]);
    expect(before.infiltrationCfm).toBeCloseTo(106.8, 1);
    expect(before).toMatchObject({ fanCfm: 0, needsFan: false });
    expect(after.infiltrationCfm).toBeCloseTo(61.6, 1);
    expect(after.fanCfm).toBeCloseTo(38.4, 1);
    expect(fanBelowCfm50).toBeCloseTo(2070, -1);
    expect(safetyLines(result)).toEqual([['Ventilation fan, 39 cfm continuous', 700]]);
  });

  test('needs no fan if air sealing is declined', () => {
    const result = denver({ decisions: [{ id: 'airSealing', declined: true }] });
    expect(result.safety.ventilation.after.cfm50).toBe(2600);
    expect(safetyLines(result)).toEqual([]);
  });

  test("follows the agency's rules on windows, occupants and the exemption", () => {
    const fanCfm = (limits, building) => denver({ limits }, building).safety.ventilation.after.fanCfm;
    expect(fanCfm({ windowCreditCfm: 0 })).toBeCloseTo(38.4 + 20 / 4, 1);
    expect(fanCfm({}, { occupants: 6 })).toBeCloseTo(38.4, 1);
    expect(fanCfm({ countsOccupants: true }, { occupants: 6 })).toBeCloseTo(38.4 + 2 * 7.5, 1);
    expect(safetyLines(denver({ limits: { exemptFanCfm: 40 } }))).toEqual([]);
  });
});

test('ventilation that rests on no rooms or no blower door reading says so', () => {
  const { warnings } = run({ ventilation: { bedrooms: 2 } }, { building: { airLeakage: {} } });
  expect(warnings.join(' ')).toMatch(/ventilation assumes 2500 CFM50.*Add the kitchen and each bathroom/);
});

describe('combustion', () => {
  const tested = (appliance, more) =>
    run({ combustion: { appliances: [{ id: 'a', name: 'Unit', ...appliance }] } }, more);
  const outcome = (...given) => tested(...given).safety.findings[0].outcome;

  test.each([
    [8, 'pass'],
    [9, 'advise'],
    [35, 'advise'],
    [36, 'fix'],
    [69, 'fix'],
    [70, 'defer']
  ])('%i ppm in the air: %s', (ambientCoPpm, expected) => {
    const { findings, deferred } = run({ combustion: { ambientCoPpm } }).safety;
    expect([findings[0].outcome, deferred]).toEqual([expected, expected === 'defer']);
  });

  test('a reading is brought to air-free: 150 × 20.9 / (20.9 - 7) is 226', () => {
    const reading = { coPpm: 150, coBasis: 'measured', oxygenPercent: 7 };
    expect(tested({ type: 'waterHeater', ...reading }).safety.findings[0].message).toBe(
      'CO is 225.5 ppm air-free, over the limit of 200.'
    );
    expect(outcome({ type: 'furnace', ...reading })).toBe('pass');
    expect(outcome({ type: 'furnace', ...reading }, { limits: { furnaceCoPpm: 200 } })).toBe('fix');
  });

  test('an oven is judged as measured', () =>
    expect([225, 226].map((coPpm) => outcome({ type: 'oven', coPpm }))).toEqual(['pass', 'fix']));

  test('spillage is judged at 2 minutes, or at 5 for a cold vent that is not on a water heater', () => {
    const spills = (type, vent, spillageSeconds) => outcome({ type, vent, spillageSeconds });
    expect([spills('furnace', 'warm', 120), spills('furnace', 'warm', 121)]).toEqual(['pass', 'fix']);
    expect([spills('furnace', 'cold', 300), spills('furnace', 'cold', 301)]).toEqual(['pass', 'fix']);
    expect(spills('waterHeater', 'cold', 121)).toBe('fix');
  });

  test('an appliance with no reading does not pass', () =>
    expect(outcome({ type: 'furnace' })).toBe('advise'));

  test('a failure is fixed in the package, or defers the job', () => {
    const leak = { type: 'furnace', gasLeak: true };
    expect(safetyLines(tested({ ...leak, fixCostUsd: 180 }))).toEqual([
      ['Combustion safety repair: Unit', 180]
    ]);
    expect(tested({ ...leak, ifItFails: 'defer' }).warnings).toContain(
      'The job is deferred. Unit: It leaks gas.'
    );
  });

  test('results say that the limits are unconfirmed until the agency confirms them', () => {
    const says = (limits) =>
      tested({ type: 'oven', coPpm: 5 }, { limits }).warnings.some((text) => text.includes('unconfirmed'));
    expect([says({}), says({ confirmed: true })]).toEqual([true, false]);
  });
});

test("a hazard that is fixed adds to the job's cost and leaves its SIR alone", () => {
  const plain = run({});
  const fixed = run({
    hazards: [
      { id: 'a', type: 'coAlarm', action: 'fix', fixCostUsd: 45 },
      { id: 'b', type: 'pests', action: 'advise' }
    ]
  });
  expect(fixed.package.costUsd).toBeCloseTo(plain.package.costUsd + 45, 6);
  expect(fixed.package.sir).toBe(plain.package.sir);
  expect(plain.safety.notAssessed).toEqual(['ventilation', 'combustion', 'hazards']);
  expect(fixed.safety.notAssessed).toEqual(['ventilation', 'combustion']);
});
