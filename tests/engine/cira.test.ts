// Expected values: the paper's tables, check values worked from its corrected formulas, and calculations by hand.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hoursIn } from '../../src/lib/engine/calendar.js';
import { fitDegreeDays, meanPositiveF, muOf } from '../../src/lib/engine/models/cira/degree-days.js';
import { PHI } from '../../src/lib/engine/models/cira/equipment.js';
import { corrections } from '../../src/lib/engine/models/cira/infiltration.js';
import { effectiveOutdoorF, skyLossF } from '../../src/lib/engine/models/cira/radiation.js';
import { halfDayLoads } from '../../src/lib/engine/models/cira/setback.js';
import { roofCeilingU } from '../../src/lib/engine/models/cira/shell.js';
import { ciraSiteOf } from '../../src/lib/engine/models/cira/site.js';
import { fChartGroups, solarFraction, waterHeatingFactor } from '../../src/lib/engine/physics/f-chart.js';
import { skyShare, sunlitShare } from '../../src/lib/engine/physics/glazing.js';
import { solarSavingsFraction, WALLS } from '../../src/lib/engine/physics/solar-load-ratio.js';
import { solarStorageFactor } from '../../src/lib/engine/physics/thermal-mass.js';
import { studyOf } from '../../src/lib/engine/study.js';
import { fahrenheit } from '../../src/lib/engine/units.js';
import { firstHourOf } from '../../src/lib/engine/weather/hours.js';
import { irradianceOn } from '../../src/lib/engine/weather/irradiance.js';
import { monthlySunOn } from '../../src/lib/engine/weather/monthly-sun.js';
import { sunPathAt } from '../../src/lib/engine/weather/sun-path.js';
import { yearOf } from '../../src/lib/engine/weather/year-of.js';
import { explainBaseline, readClimate, runAudit, runBaseline, secondOpinion } from '../../src/lib/index.js';
import { medianDifference, monthlyComparison } from '../../tools/conformance/cira.js';
import { epwClimate } from '../../tools/conformance/hourly.js';
import { anyAudit } from '../support/arbitrary-house.js';
import { buffalo, constant, sample, used } from '../support/houses.js';
import { DATA, hasData } from '../support/reference-data.js';

const house = (parts = {}) => ({ ...sample(), model: 'cira', building: { ...sample().building, ...parts } });
const BTU_PER_HR_PER_W = 3.412;
/** From ft/min to the paper's m³/h for each cm². */
const inPaperUnits = (ftPerMin) => ftPerMin * 0.3048 * 60 * 1e-4;

test('the corrections of infiltration are 1 for the reference house', () => {
  const { stack, wind } = corrections(
    { total: 1, ceiling: 0.25, floor: 0.25 },
    2.5 / 0.3048,
    'rural',
    'moderate'
  );
  expect([stack.toFixed(3), wind.toFixed(2)]).toEqual(['1.000', '1.00']);
});

test('a roof of 50 W/K loses 144 W to a clear night sky at 0 °C', () =>
  expect((skyLossF(32, fahrenheit(-5), 'night', 22.7 / 5.678) / 1.8) * 50).toBeCloseTo(144, -0.5));

test("a heat pump's capacity at 0, 17 and 47 °F, and every function at its rating point", () => {
  expect([0, 17, 47].map((outdoorF) => PHI.heatingCapacity(outdoorF, 69.98).toFixed(3))).toEqual([
    '0.387',
    '0.586',
    '1.000'
  ]);
  for (const value of [
    PHI.heatingInput(47, 70),
    PHI.heatingPartLoad(1),
    PHI.coolingCapacity(95),
    PHI.coolingInput(95),
    PHI.coolingPartLoad(1)
  ])
    expect(Math.abs(value - 1)).toBeLessThan(0.005);
});

test('a steady 500 W in a house of 250 W/K is worth 2 K', () =>
  expect(effectiveOutdoorF(0, 0.8, 0, 500 * BTU_PER_HR_PER_W, (250 * BTU_PER_HR_PER_W) / 1.8)).toBeCloseTo(
    3.6,
    9
  ));

test('solar storage peaks at 21 °C', () => {
  // The check values are given to two places.
  [
    [-20, 0],
    [0, 0.07],
    [10, 0.15],
    [20.99, 0.27],
    [30, 0.17],
    [40, 0.08]
  ].forEach(([c, factor]) =>
    expect(Math.abs(solarStorageFactor(0.22, fahrenheit(c)) - factor)).toBeLessThan(0.01)
  );
  expect([0.28, 0.34].map((storage) => solarStorageFactor(storage, 69.79).toFixed(2))).toEqual([
    '0.33',
    '0.39'
  ]);
});

test('an R-20 ceiling under an R-2 roof at 5 in 12', () => {
  expect(roofCeilingU(0.05, 0.5, 5, 0.3, false)).toBeCloseTo(1 / (20 + 1 / (0.5 * (13 / 12) + 0.3)), 9);
  expect(roofCeilingU(0.05, 0.5, 5, 0, true)).toBeCloseTo(13 / 12 / 22, 9);
});

test("the paper's Table 3 has the μ that its λ and ν give, once λ is in °F", () => {
  for (const [mu, nu, lambdaC] of [
    [3.305e-2, 1.78, 8.9],
    [1.147e-4, 3.135, 16.7],
    [4.71e-4, 2.808, 14.8],
    [7.427e-2, 1.608, 5.7],
    [1.085e-3, 3.157, 5.6]
  ])
    expect(Math.abs(mu / muOf({ nu, lambdaF: 1.8 * lambdaC }) - 1)).toBeLessThan(0.03);
});

test("the fitted correlation gives Buffalo's printed night degree-hours at 60 °F within 2%", () => {
  const climate = buffalo();
  const fit = fitDegreeDays(climate, 'heating', 'night');
  const sums = [0, 0];
  climate.months.forEach(({ degreeHours: { heatingNight, coolingNight } }, month) => {
    const hours = hoursIn(month) / 2;
    sums[0] += hours * meanPositiveF((heatingNight[5] - coolingNight[5]) / hours, fit);
    sums[1] += heatingNight[5];
  });
  expect(Math.abs(sums[0] / sums[1] - 1)).toBeLessThan(0.02);
});

describe('a setback from 70 to 60 °F, with 500 Btu/h·°F and a time constant of 12 hours', () => {
  const fit = { lambdaF: 1e-9, nu: 2 };
  const loads = (effectiveF, capacityBtuPerHr = 1e12) =>
    halfDayLoads(
      [
        { setF: 70, effectiveF: 30, fit, capacityBtuPerHr },
        { setF: 60, effectiveF, fit, capacityBtuPerHr }
      ],
      500,
      6000
    );

  test('floats part of the night, and is recharged with all that it gave up', () => {
    const [day, night] = loads(20);
    expect(night.indoorF).toBeCloseTo(60 + 10 * (1 - Math.log(1.25) / 0.25), 9);
    expect(night.btu).toBeCloseTo(500 * 40 * (12 - 12 * Math.log(1.25)), 3);
    expect(day.btu).toBeCloseTo(6000 * 40 + 60_000, 0);
  });

  test('floats all night, and needs no heat until morning', () => {
    const [day, night] = loads(58);
    expect([night.btu, Math.round(day.btu)]).toEqual([
      0,
      Math.round(6000 * 40 + 6000 * 12 * (1 - Math.exp(-1)))
    ]);
  });

  test('does nothing on a warm night', () => expect(loads(65).map(({ btu }) => btu)).toEqual([240_000, 0]));

  test('recovers slowly with a small furnace', () =>
    expect(loads(20, 25_000)[0].indoorF).toBeCloseTo(70 - 10 * (1 - Math.log(2)), 9));
});

test("f-chart gives Duffie and Beckman's January in Madison, and nothing without sun", () => {
  const month = {
    areaFt2: 538.2,
    opticalEfficiency: 0.74,
    lossBtuPerHrFt2F: 4 / 5.678,
    hours: 744,
    outdoorF: 17.6,
    sunBtuPerHrFt2: 13.7e6 / 86_400 / 3.1546,
    loadBtu: 36e9 / 1055.06
  };
  const groups = fChartGroups(month);
  expect([groups.x, groups.y, solarFraction('liquid', groups)].map((value) => value.toFixed(3))).toEqual([
    '1.559',
    '0.406',
    '0.282'
  ]);
  expect([solarFraction('liquid', { x: 40, y: 0 }), solarFraction('air', { x: 1, y: 5 })]).toEqual([0, 1]);
  expect(waterHeatingFactor(140, 50, 32)).toBeCloseTo((11.6 + 1.18 * 60 + 3.86 * 10) / 100, 2);
});

test.each([
  ['trombe', false, 0.222],
  ['trombe', true, 0.456],
  ['water', false, 0.523],
  ['water', true, 0.582]
])(
  'the two branches of the solar-load ratio meet: %s, night insulation %s',
  (type, nightInsulation, fraction) => {
    const [r] = WALLS[type][Number(nightInsulation)];
    for (const side of [0.999999, 1.000001])
      expect(solarSavingsFraction({ type, nightInsulation }, side * r * 1e7, 1e7)).toBeCloseTo(fraction, 3);
  }
);

describe.skipIf(!hasData)('with the reference data', () => {
  // Table 2 is from other years of weather than these files.
  test.each([
    [
      'MINNAPMN.WX',
      [26, 24, 21, 15, 10, 5, 5, 4, 9, 14, 20, 23],
      [21, 23, 22, 30, 26, 23, 21, 21, 22, 24, 26, 22]
    ],
    [
      'LOSANGCA.WX',
      [12, 10, 12, 10, 8, 6, 4, 3, 5, 7, 10, 11],
      [17, 18, 22, 21, 18, 18, 18, 17, 16, 15, 16, 14]
    ]
  ])("the reference house's infiltration follows Table 2 in %s", (station, stack, wind) => {
    const { months } = ciraSiteOf(readClimate(readFileSync(`${DATA}/weather/wx/${station}`)));
    months.forEach((month, index) => {
      expect(Math.abs(inPaperUnits(month.stack.heating) - stack[index] / 100)).toBeLessThan(0.04);
      expect(Math.abs(inPaperUnits(month.wind) / (wind[index] / 100) - 1)).toBeLessThan(0.25);
    });
  });

  test.each([
    [0.2, [0.95, 0.7, 0.57]],
    [0.125, [0.89, 0.64, 0.55]]
  ])(
    'an overhang half as deep as a south window is high, with a gap of %f, in Colorado Springs',
    (gap, shares) => {
      const climate = epwClimate('USA_CO_Colorado.Springs-Peterson.Field.724660_TMY3.epw');
      const year = yearOf(climate);
      const { up } = sunPathAt(year);
      const { cosIncidence } = irradianceOn(year, { tiltDeg: 90, azimuthDeg: 180 }, 0.2);
      const overhang = { depth: 0.5, gap };
      // The check values take the sky to be evenly bright, where the models brighten it around the sun.
      const evenSkyShare = (month) => {
        let [shaded, open] = [0, 0];
        for (let hour = firstHourOf(month); hour < firstHourOf(month) + hoursIn(month); hour++) {
          const [direct, diffuse] = [
            up[hour] > 0 ? year.directBtuPerHrFt2[hour] : 0,
            year.diffuseBtuPerHrFt2[hour]
          ];
          const [beam, ground] = [direct * cosIncidence[hour], 0.1 * (diffuse + direct * up[hour])];
          shaded +=
            (beam && beam * sunlitShare(overhang, up[hour] / cosIncidence[hour])) +
            (skyShare(overhang) * diffuse) / 2 +
            ground;
          open += beam + diffuse / 2 + ground;
        }
        return shaded / open;
      };
      const sun = (shade) =>
        monthlySunOn(climate, { tiltDeg: 90, azimuthDeg: 180 }, shade).map(
          ({ direct, diffuse }) => direct + diffuse
        );
      [11, 2, 5].forEach((month, index) =>
        expect(Math.abs(evenSkyShare(month) - shares[index])).toBeLessThan(0.01)
      );
      const ours = [11, 2, 5].map((month) => sun({ overhang })[month] / sun()[month]);
      expect([1, ...ours]).toEqual([1, ...ours].toSorted((a, b) => b - a));
    }
  );

  test('the median difference from EnergyPlus on the houses of ASHRAE 140 is at most 15%', () =>
    expect(medianDifference()).toBeLessThanOrEqual(0.15));

  test("monthly heating loads agree with the hourly model as well as the paper's did with DOE-2.1", () => {
    const { heating } = monthlyComparison(0);
    expect(Math.abs(heating.mean)).toBeLessThan(0.02);
    expect(heating.scatter).toBeLessThan(0.073);
  });
});

test('leakage is estimated until it is measured, and its parts scale to the total', () => {
  const estimated = explainBaseline(house({ airLeakage: {} }));
  const measured = explainBaseline(house({ airLeakage: { beforeCfm: 4000, floorCfm50: 1000 } }));
  const share = (working, part) => constant(working, part) / constant(working, 'total');
  expect(runBaseline(house({ airLeakage: {} })).warnings.join()).toMatch(/leakage is estimated/);
  expect(constant(measured, 'total')).toBeCloseTo(0.055 * 4000, -0.5);
  expect(share(measured, 'floor')).toBeCloseTo(0.25, 9);
  expect(share(measured, 'ceiling')).toBeCloseTo(share(estimated, 'ceiling'), 9);
});

test("free heat is the paper's for occupants and appliances", () => {
  const working = explainBaseline(
    house({
      occupants: 3,
      operation: { daytimeOccupants: 1, range: 'naturalGas', dryer: 'electricity', otherWatts: 0 }
    })
  );
  expect(
    ['Free heat, day', 'Free heat, night'].map((label) => Math.round(constant(working, label) / 3.413))
  ).toEqual([117 + 123 + 35, 3 * 88 + 123 + 35]);
});

test('an insulated water wall saves heat on CIRA, which says that it is unconfirmed, and the other models say that they leave it out', () => {
  const solar = house({ passiveSolar: [{ id: 'wall', type: 'water', areaFt2: 150, nightInsulation: true }] });
  expect(runBaseline(solar).before.heatingLoadMMBtu).toBeLessThan(
    0.98 * runBaseline(house()).before.heatingLoadMMBtu
  );
  expect(runBaseline(solar).warnings.join()).toMatch(
    /solar-load ratio, with coefficients that are unconfirmed/
  );
  for (const model of ['neat', 'neat-2003', 'hourly'])
    expect(runBaseline(solar, { model }).warnings.join()).toMatch(/no place for these inputs: Trombe/);
});

test.each(['neat', 'cira'])(
  'a solar water heater of 64 ft² saves a third to four fifths of the hot water in Buffalo, on %s',
  (model) => {
    const result = runAudit(
      house({
        waterHeaters: [{ id: 'tank', fuel: 'electricity', tankWrapped: true, pipesInsulated: true }],
        solarCollectors: [{ id: 'solar', status: 'proposed', areaFt2: 64, costUsd: 1000 }]
      }),
      { model }
    );
    const share =
      result.package.measures.find(({ kind }) => kind === 'solarHeating').savingsMMBtuPerYear /
      used(result.before, 'hotWater');
    expect(share).toBeGreaterThan(1 / 3);
    expect(share).toBeLessThan(0.8);
    expect(result.warnings.join()).toMatch(/f-chart/);
  }
);

test('no valid house gives NaN or negative use', () =>
  fc.assert(
    fc.property(fc.oneof(anyAudit(), anyAudit({ extremes: true })), (audit) => {
      const { before, after } = runAudit(audit, { model: 'cira' });
      for (const { energy, ...loads } of [before, after])
        for (const value of [...Object.values(loads), ...energy.flatMap((use) => use.monthlyMMBtu)])
          expect(value >= 0 && value < Infinity).toBe(true);
    }),
    { seed: 8, numRuns: 30, endOnFailure: true }
  ));

test("a second opinion gives each model's own figures, and marks where they part", () => {
  const opinion = secondOpinion(sample());
  expect(opinion.models.map(({ model }) => model)).toEqual(['neat', 'neat-2003', 'cira', 'hourly']);
  opinion.models.forEach(({ model, before }, column) => {
    const result = runAudit(sample(), { model });
    const wall = (measures) => measures.find(({ id }) => id.startsWith('wallInsulation'));
    expect([before, wall(opinion.measures).verdicts[column].sir]).toEqual([
      result.before,
      wall(result.package.measures).sir
    ]);
  });
  for (const { verdicts, isDisputed } of opinion.measures) {
    const sirs = verdicts.filter(Boolean).map(({ sir }) => sir);
    expect(isDisputed).toBe(Math.min(...sirs) < 1 && Math.max(...sirs) >= 1);
  }
});

test("a loose door leaks as NEAT's does: 0.24 cfm a foot at 1 Pa, where a medium one has 0.046", () => {
  const areaIn2 = (leakiness) =>
    constant(
      explainBaseline(
        house({ airLeakage: {}, doors: [{ id: 'door', wallId: 'wall-south', areaFt2: 18, leakiness }] })
      ),
      'Leakage area, total'
    );
  // The door has 18 ft of crack, and air leaves a hole at 508 ft/min under 4 Pa.
  expect(areaIn2('loose') - areaIn2('medium')).toBeCloseTo((144 * (0.24 - 0.046) * 18 * 4 ** 0.8) / 508, 6);
});

test('a variant with another fan or other appliances is worked out afresh', () => {
  const changes = { ventilationFans: [{ id: 'fan', flowCfm: 100 }], operation: { otherWatts: 900 } };
  const { model, building } = studyOf(house());
  model.evaluate(building);
  for (const [key, value] of Object.entries(changes)) {
    const changed = studyOf(house({ [key]: value }));
    expect(model.evaluate({ ...building, [key]: changed.building[key] }), key).toEqual(
      changed.model.evaluate(changed.building)
    );
  }
});
