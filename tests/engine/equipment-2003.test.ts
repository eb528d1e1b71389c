// Each expected value is worked by hand from the NEAT manual, sections 2.6, 4.4 and 5.2, misprints corrected.
import { describe, expect, test } from 'vitest';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { explainBaseline, runAudit, runBaseline } from '../../src/lib/index.js';
import {
  alone,
  constant,
  furnace,
  hotDryClimate,
  manualHouse,
  months,
  saved,
  used
} from '../support/houses.js';

const shareSaved = (working, endUse) => saved(working, endUse) / used(working.before, endUse);
const heated = (fields) => manualHouse(furnace({ location: 'heated', ...fields }));

describe('heating', () => {
  test.each([
    ['thermalVentDamper', {}, 0.04],
    ['electricVentDamper', {}, 0.06],
    ['thermalVentDamper', { type: 'steamBoiler' }, 0.06],
    ['electricVentDamper', { type: 'steamBoiler' }, 0.09],
    ['electricVentDamper', { fuel: 'oil' }, 0.04],
    ['electricVentDamper', { type: 'hotWaterBoiler', fuel: 'oil' }, 0.06]
  ])('%s on %o', (kind, fields, share) =>
    expect(
      shareSaved(alone(heated({ ventDamper: 'recommended', ...fields }), `${kind}:furnace`), 'heating')
    ).toBeCloseTo(share, 6)
  );

  // Buffalo has 6,830 degree-days: 145.875 × 6830^−0.12188 = 49.74 therms; 0.042392 × 6830^0.74214 = 29.71.
  test.each([
    ['allYear', 4.974],
    ['winter', 2.971]
  ])('an IID in place of a pilot lit %s', (pilot, mmBtu) =>
    expect(saved(alone(heated({ pilot }), 'iid:furnace'), 'heating')).toBeCloseTo(mmBtu, 2)
  );

  test('damper and IID together: the larger winter saving, half the smaller, and the summer pilot', () => {
    const working = alone(
      heated({ pilot: 'allYear', ventDamper: 'recommended' }),
      'electricVentDamperAndIid:furnace'
    );
    expect(saved(working, 'heating')).toBeCloseTo(
      0.06 * used(working.before, 'heating') + 2.971 / 2 + (4.974 - 2.971),
      2
    );
  });

  test('a flame retention burner gives 80% and an oil damper saving', () => {
    const working = alone(
      heated({ fuel: 'oil', steadyStateEfficiencyPercent: 68, retentionBurner: 'recommended' }),
      'flameRetentionBurner:furnace'
    );
    expect(shareSaved(working, 'heating')).toBeCloseTo(1 - (68 / 80) * 0.96, 6);
  });

  test.each([
    [{ steadyStateEfficiencyPercent: 68, condition: 'poor' }, 4 + 7.5],
    [{ steadyStateEfficiencyPercent: 73, condition: 'good' }, 2.01 + 2.5],
    [{ steadyStateEfficiencyPercent: 72, fuel: 'oil', type: 'gravityFurnace', condition: 'fair' }, 4 + 3.75],
    [{ steadyStateEfficiencyPercent: 64, burner: 'conversion', type: 'steamBoiler' }, 7]
  ])('a tune-up of %o', (fields, points) =>
    expect(shareSaved(alone(heated(fields), 'heatingTuneUp:furnace'), 'heating')).toBeCloseTo(
      points / (fields.steadyStateEfficiencyPercent + points),
      6
    )
  );

  test('a replacement gains its efficiency, and the damper that the old unit lacked', () => {
    const quotes = {
      steadyStateEfficiencyPercent: 70,
      standardAfuePercent: 80,
      materialCostUsd: 2000,
      highAfuePercent: 92,
      highMaterialCostUsd: 3000
    };
    expect(
      shareSaved(alone(heated({ ...quotes, ventDamper: 'present' }), 'heatingReplacement:furnace'), 'heating')
    ).toBeCloseTo(1 - 70 / 80, 6);
    expect(shareSaved(alone(heated(quotes), 'highEfficiencyFurnace:furnace'), 'heating')).toBeCloseTo(
      1 - (70 / 92) * 0.94,
      6
    );
  });

  test('a 3 °F setback gives 66.03 °F on a January night', () => {
    // τ = 3.8 × 888/756.6 = 4.460 h; floats at 24.5 + 5064/784.3 = 31.0; x = 3/34.0 = 0.0882.
    // T₁₂ = 65 + 3 × 0.3717 × (1 − ln 1.0882/0.0882) = 65.046, and 68/3 + 2 × 65.046/3 = 66.031.
    const { after } = alone(heated({}), 'setbackThermostat:furnace');
    expect(months(after, 'Indoors at night')[0]).toBeCloseTo(66.031, 2);
  });

  test('two systems burn their own fuels, each for its share', () => {
    const stove = {
      id: 'stove',
      type: 'ventedSpaceHeater',
      fuel: 'wood',
      role: 'secondary',
      sharePercent: 25,
      inputKBtuPerHr: 40,
      outputKBtuPerHr: 20
    };
    const { before } = runBaseline(
      manualHouse({ heatingSystems: [...furnace({ sharePercent: 75 }).heatingSystems, stove] })
    );
    expect(
      before.energy.map(({ fuel, annualMMBtu }) => [fuel, annualMMBtu / before.heatingLoadMMBtu])
    ).toEqual([
      ['naturalGas', expect.closeTo(0.75 / 0.76, 6)],
      ['wood', expect.closeTo(0.25 / 0.475, 6)]
    ]);
  });
});

describe('cooling', () => {
  const cooled = (fields, building = {}) =>
    manualHouse(
      {
        coolingSystems: [{ id: 'ac', type: 'room', cooledAreaFt2: 444, capacityKBtuPerHr: 10, ...fields }],
        ...building
      },
      { weather: { climate: hotDryClimate() } }
    );
  const perLoad = (working) => saved(working, 'cooling') / working.before.coolingLoadMMBtu;

  test.each([
    [{ yearMade: 1984 }, 8.5],
    [{ yearMade: 1960 }, 6.8],
    [{ yearMade: 2000 }, 10.4],
    [{ ceer: 10 }, 10.1],
    // The conversion's own example: SEER2 14.3 split is SEER 15.05.
    [{ type: 'central', seer2: 14.3 }, 15.05]
  ])('%o runs at SEER %f', (fields, seer) =>
    expect(constant(explainBaseline(cooled(fields)), 'seasonal SEER')).toBeCloseTo(seer, 2)
  );

  test('a room unit that cools half the house is replaced at SEER 9.5', () =>
    expect(perLoad(alone(cooled({ seer: 7 }), 'roomAcReplacement:ac'))).toBeCloseTo(
      0.5 * 3.413 * (1 / 7 - 1 / 9.5),
      6
    ));

  test.each([
    [4.5, 1.36],
    [7, 1.25],
    [9, 1.167]
  ])('a tune-up raises SEER %f by a factor of %f, for the part of the house that is cooled', (seer, ratio) =>
    expect(perLoad(alone(cooled({ seer }), 'coolingTuneUp:ac'))).toBeCloseTo(
      ((0.5 * 3.413) / seer) * (1 - 1 / ratio),
      6
    )
  );

  test('a required tune-up never makes a good unit worse', () => {
    const line = runAudit(cooled({ seer: 13, retrofit: 'requireTuneUp' })).package.measures.find(
      ({ kind }) => kind === 'coolingTuneUp'
    );
    expect(line).toMatchObject({ group: 'healthAndSafety', savingsUsdPerYear: 0 });
  });

  // Supply air 100 − 0.75 × 44 = 67 °F, so EER = 3.1 × 11/0.75 = 45.47.
  test('an evaporative cooler', () =>
    expect(perLoad(alone(cooled({ seer: 8 }), 'evaporativeCooler'))).toBeCloseTo(
      0.5 * 3.413 * (1 / 8 - 1 / 45.47),
      4
    ));

  test('a heat pump saves on heating and on the cooling that it replaces', () => {
    // HSPF2 7.65 split is HSPF 9.
    const heatingSystems = [
      {
        id: 'hp',
        type: 'heatPump',
        hspf: 6.5,
        retrofit: 'requireHeatPump',
        newHspf2: 7.65,
        materialCostUsd: 5000
      }
    ];
    const working = alone(cooled({ type: 'heatPump', seer: 8 }, { heatingSystems }), 'heatPump:hp');
    expect(saved(working, 'heating') / working.before.heatingLoadMMBtu).toBeCloseTo(
      3.413 * (1 / 6.5 - 1 / 9),
      6
    );
    expect(perLoad(working)).toBeCloseTo(0.5 * 3.413 * (1 / 8 - 1 / 13), 6);
  });
});

describe('base load', () => {
  const kWhSaved = (building, id) => alone(manualHouse(building), id).savingsMMBtuPerYear / 0.003413;

  test('lighting', () => {
    const lighting = [
      { id: 'l', count: 4, watts: 60, hoursPerDay: 5, newLamp: 'cfl', newWatts: 15, newLifeHours: 7300 }
    ];
    expect(kWhSaved({ lighting }, 'lighting:l')).toBeCloseTo(45 * 5 * 4 * 0.365, 6);
    expect(alone(manualHouse({ lighting }), 'lighting:l').lifeYears).toBe(4);
  });

  test("new lamps cost all that the library charges for each, and the auditor's added costs", () => {
    const cost = {
      id: 'lamp',
      measure: 'lighting',
      lifeYears: 20,
      materialUsdPerUnit: 3,
      laborUsdPerUnit: 2,
      otherUsdPerUnit: 1,
      fixedUsd: 10
    };
    const lighting = [
      { id: 'l', count: 4, watts: 60, hoursPerDay: 5, addedCostPerLampUsd: 0.5, addedCostUsd: 7 }
    ];
    const audit = manualHouse({ lighting }, { library: { ...starterLibrary(), costs: [cost] } });
    expect(alone(audit, 'lighting:l').materials).toMatchObject([
      { materialUsd: 12, laborUsd: 8, otherUsd: 4 + 10 + 2 + 7 }
    ]);
  });

  test('new lamps are LEDs unless told otherwise', () =>
    expect(
      alone(manualHouse({ lighting: [{ id: 'l', watts: 60, hoursPerDay: 3 }] }), 'lighting:l').materials[0]
        .description
    ).toBe('LED lamp, 9.3 W'));

  test.each([
    [{ labelKWhPerYear: 1000, age: 'from10' }, 1200 - 400],
    [
      { method: 'metered', meteredKWh: 0.3, meteredMinutes: 120, manualDefrost: true },
      (3.6 * 365) / 0.882 - 400
    ],
    [
      { method: 'metered', meteredKWh: 0.38, meteredMinutes: 132, defrostDuringTest: true },
      (1.08 * 3.6 * 365) / 0.882 - 400
    ]
  ])('a refrigerator with %o', (fields, kWh) =>
    expect(
      kWhSaved(
        { refrigerators: [{ id: 'r', newKWhPerYear: 400, materialCostUsd: 600, ...fields }] },
        'refrigeratorReplacement:r'
      )
    ).toBeCloseTo(kWh, 4)
  );

  test('a refrigerator on a porch uses 2.5% less for each degree under 75 °F', () => {
    const { before } = runBaseline(
      manualHouse({ refrigerators: [{ id: 'r', labelKWhPerYear: 365, location: 'unconditioned' }] })
    );
    const { monthlyMMBtu } = before.energy.find(({ endUse }) => endUse === 'refrigeration');
    // May's degree-hours give a mean of 75 − (6142 + 9211 − 12)/744 = 54.4 °F.
    expect(monthlyMMBtu[4] / 0.003413).toBeCloseTo(31 * (1 - 0.025 * 20.6), 1);
  });

  // Indoors is 73 °F, the mean of the four set points, so the tank is 57 °F warmer.
  const heater = (fields, more = {}) =>
    manualHouse({ waterHeaters: [{ id: 'h', fuel: 'naturalGas', tankGal: 40, ...fields }], ...more });

  test('water heater replacement, by WHAM', () => {
    // Two occupants draw 46.32 gal a day, a load of 29,185 Btu.
    // Old: UA = 0.68421/(67.5 × 5.5113e-4) = 18.392; 38,401 × (1 − 1048.3/40,000) + 25,160 = 62,555 Btu a day.
    // New: UA = 0.28846/(67.5 × 5.5278e-4) = 7.731; 36,481 × (1 − 440.7/40,000) + 10,576 = 46,655.
    const ratings = {
      energyFactor: 0.5,
      recoveryEfficiency: 0.76,
      newEnergyFactor: 0.65,
      newRecoveryEfficiency: 0.8
    };
    const working = alone(
      heater({ ...ratings, newType: 'storage', materialCostUsd: 900 }),
      'waterHeaterReplacement:h'
    );
    expect(used(working.before, 'hotWater')).toBeCloseTo(22.833, 2);
    expect(used(working.after, 'hotWater')).toBeCloseTo(17.029, 2);
  });

  // 14.88 ft² × (1/3.99 − 1/10.99) × 57 × 8760/0.56
  test('tank wrap', () =>
    expect(alone(heater({ tankInsulationIn: 1 }), 'waterHeaterWrap:h').savingsMMBtuPerYear).toBeCloseTo(
      2.118,
      3
    ));

  // Per foot: h = 0.5253, convection 6.585 and radiation 12.202 Btu/h bare, 8.046 insulated. × 5 × 8760/0.56.
  test('pipe insulation', () =>
    expect(alone(heater({}), 'pipeInsulation:h').savingsMMBtuPerYear).toBeCloseTo(0.84, 2));

  test('shower heads', () => {
    const working = alone(
      heater({}, { showers: { count: 1, minutesPerDay: 20, flowGpm: 4 } }),
      'showerHeads'
    );
    expect(working.savingsMMBtuPerYear).toBeCloseTo((365 * 20 * (4 * 50 - 2.5 * 54) * 8.34) / 0.56 / 1e6, 6);
  });
});

describe('sizing', () => {
  test("the sample house's heating load by Manual J, 68 °F below indoors", () => {
    const { heating } = runAudit(manualHouse()).sizing.before;
    const perDegree = Object.fromEntries(heating.components.map(({ id, btuPerHr }) => [id, btuPerHr / 68]));
    expect(perDegree).toMatchObject({
      'wall-north': expect.closeTo(0.2714 * 263.9, 1),
      'windows-north': expect.closeTo(0.65 * 26.1, 1),
      'door-east': expect.closeTo(0.46 * 21, 6),
      attic: expect.closeTo(888 * (1 / 206.9193 + 1 / 1.683028), 6),
      basement: expect.closeTo(888 / 8.162, 6),
      infiltration: expect.closeTo(1.1 * 115, 0)
    });
    expect(heating.requiredBtuPerHr).toBeCloseTo(1.15 * heating.loadBtuPerHr, 6);
  });

  test.each(['neat', 'neat-2003'])('rated values take the place of the description on %s', (model) => {
    const { walls, windows, doors, attics, foundations } = manualHouse().building;
    const rated = (parts, fields) => parts.map((part) => ({ ...part, ...fields }));
    const audit = manualHouse({
      walls: rated(walls, { assemblyR: 20 }),
      windows: rated(windows, { uFactor: 0.3 }),
      doors: rated(doors, { assemblyR: 5 }),
      attics: rated(attics, { assemblyR: 40 }),
      foundations: rated(foundations, { type: 'vented', floorAssemblyR: 25 })
    });
    const { components } = runAudit(audit, { model }).sizing.before.heating;
    const windowsFt2 = (3 * 32 * 51.75) / 144;
    expect(Object.fromEntries(components.map(({ id, btuPerHr }) => [id, btuPerHr / 68]))).toMatchObject({
      'wall-north': expect.closeTo((290 - windowsFt2) / 20, 6),
      'windows-north': expect.closeTo(0.3 * windowsFt2, 6),
      'door-east': expect.closeTo(21 / 5, 6),
      attic: expect.closeTo(888 / 40, 6),
      basement: expect.closeTo(888 / 25, 6)
    });
  });

  test('the cooling load of a north window: conduction 13 °F over indoors, and July diffuse sun by day', () => {
    const { cooling } = runAudit(manualHouse()).sizing.before;
    expect(cooling.components.find(({ id }) => id === 'windows-north').btuPerHr / 26.1).toBeCloseTo(
      13 / 1.16 + 2 * 15.4 * 0.791,
      0
    );
  });
});
