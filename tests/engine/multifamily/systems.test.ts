import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Multifamily, MultifamilyDocument } from '../../../src/lib/engine/audit/multifamily/building.js';
import { heatingOutputKBtuPerHr } from '../../../src/lib/engine/audit/multifamily/systems/facts.js';
import { fuelsOf } from '../../../src/lib/engine/audit/multifamily/systems/fuels.js';
import { roomsOf } from '../../../src/lib/engine/audit/multifamily/zones.js';
import { annualUseMMBtu, type EnergyUse } from '../../../src/lib/engine/energy.js';
import { MEASURES } from '../../../src/lib/engine/measures/all-measures.js';
import { costOfMaterials } from '../../../src/lib/engine/measures/costs.js';
import { isRefusal, type Proposal } from '../../../src/lib/engine/measures/measure.js';
import { BOILER_MEASURES } from '../../../src/lib/engine/measures/multifamily/systems/boilers.js';
import { ELECTRIC_MEASURES } from '../../../src/lib/engine/measures/multifamily/systems/electric-loads.js';
import { HVAC_MEASURES } from '../../../src/lib/engine/measures/multifamily/systems/hvac.js';
import { WATER_HEATING_MEASURES } from '../../../src/lib/engine/measures/multifamily/systems/water-heating.js';
import { multifamilyModel } from '../../../src/lib/engine/models/hourly/multifamily/model.js';
import { energyOf, operationOf } from '../../../src/lib/engine/models/hourly/multifamily/systems/systems.js';
import { settingsByHourF } from '../../../src/lib/engine/models/hourly/multifamily/systems/thermostats.js';
import { at, sum } from '../../../src/lib/engine/numbers.js';
import { reviewAudit } from '../../../src/lib/engine/review.js';
import { yearOf } from '../../../src/lib/engine/weather/year-of.js';
import { resolved, smallBuilding } from '../../support/multifamily.js';

type Entry<List extends keyof MultifamilyDocument> = Partial<
  Extract<MultifamilyDocument[List], unknown[]>[number]
>;

const KWH = 0.003413;
const SYSTEM_MEASURES = [
  ...HVAC_MEASURES,
  ...BOILER_MEASURES,
  ...WATER_HEATING_MEASURES,
  ...ELECTRIC_MEASURES
];

const UNSIMULATED = { zones: {}, meters: {} };

function study(parts: MultifamilyDocument) {
  const { building, library, climate } = resolved(smallBuilding(parts));
  const setting = { base: building, library, climate };
  const model = multifamilyModel(building, climate, library);
  const outcomes = (kind?: string) =>
    SYSTEM_MEASURES.filter((measure) => (kind ?? measure.kind) === measure.kind).flatMap((measure) =>
      measure.propose(building, setting)
    );
  const proposal = (kind: string) => at(outcomes(kind), 0) as Proposal<Multifamily>;
  const after = (kind: string) => proposal(kind).apply(building, []);
  /** All that needs no simulation: hot water, lights, appliances and pilots. */
  const unsimulated = (variant = building) => energyOf(variant, UNSIMULATED, setting);
  const operation = (space = 'unit', variant = building) => {
    const rooms = roomsOf(variant);
    return operationOf(
      variant,
      rooms,
      setting
    )(
      at(
        rooms.filter((each) => each.space === space),
        0
      )
    );
  };
  const saving = (kind: string) => used(unsimulated()) - used(unsimulated(after(kind)));
  return { building, setting, model, outcomes, proposal, after, unsimulated, operation, saving };
}

const used = (energy: readonly EnergyUse[], fuel?: string, endUse?: string) =>
  sum(energy, (use) =>
    (fuel ?? use.fuel) === use.fuel && (endUse ?? use.endUse) === use.endUse ? use.annualMMBtu : 0
  );

const furnaces = (fields: Entry<'hvacSystems'> = {}) => ({
  id: 'furnaces',
  count: 8,
  heatingType: 'wallFurnace' as const,
  heatingEfficiencyPercent: 70,
  ...fields
});
const baseboard = (fields: Entry<'hvacSystems'> = {}) => ({
  id: 'baseboard',
  heatingType: 'baseboard' as const,
  ...fields
});
const hvac = (fields: Entry<'hvacSystems'>) => ({ hvacSystems: [furnaces(fields)] });
const plant = (fields: Entry<'boilers'> = {}) => ({ hvacSystems: [], boilers: [{ id: 'plant', ...fields }] });
const tanks = (fields: Entry<'waterHeaters'> = {}) => ({
  waterHeaters: [{ id: 'tanks', count: 8, energyFactor: 0.55, recoveryEfficiency: 0.76, ...fields }]
});
const central = (fields: Entry<'centralWaterHeaters'> = {}) => ({
  waterHeaters: [],
  centralWaterHeaters: [
    {
      id: 'central',
      location: 'conditioned' as const,
      pipeLocation: 'conditioned' as const,
      loopFt: 400,
      standbyBtuPerHr: 0,
      ...fields
    }
  ]
});
const lamps = (fields: Entry<'lamps'>) => ({
  lamps: [{ id: 'lamps', count: 20, watts: 60, hoursPerDay: 4, ...fields }]
});
const fridges = (fields: Entry<'refrigerators'>) => ({
  refrigerators: [
    { id: 'fridges', count: 8, labelKWhPerYear: 900, replace: true, newKWhPerYear: 400, ...fields }
  ]
});

describe('heating and cooling', () => {
  test('a kilowatt is 3.413 kBtu/h, and a firing rate gives output by the efficiency', () => {
    const outputOf = (system: ReturnType<typeof baseboard> | ReturnType<typeof furnaces>) =>
      heatingOutputKBtuPerHr(at(study({ hvacSystems: [system] }).building.hvacSystems, 0));
    expect(outputOf(baseboard({ heatingKw: 10 }))).toBeCloseTo(34.13, 9);
    expect(outputOf(furnaces({ fuel: 'oil', firingGalPerHr: 0.5 }))).toBeCloseTo(0.5 * 139 * 0.7, 9);
  });

  test('each system of a mix burns its own fuel for its own share', () => {
    const { model, building } = study({
      hallwaysConditioned: false,
      hvacSystems: [furnaces({ count: 6, fuel: 'propane' }), baseboard({ count: 2 })]
    });
    const { heatingLoadMMBtu, coolingLoadMMBtu, energy } = model.evaluate(building);
    expect(used(energy, 'propane', 'heating')).toBeCloseTo((0.75 * heatingLoadMMBtu) / 0.7, 6);
    expect(used(energy, 'electricity', 'heating')).toBeCloseTo((0.25 * heatingLoadMMBtu) / 0.98, 6);
    expect(coolingLoadMMBtu).toBe(0);
    expect(fuelsOf(building)).toEqual({
      heating: 'propane',
      hotWater: 'naturalGas',
      all: ['electricity', 'propane', 'naturalGas']
    });
  });

  test('a heat pump of HSPF 7.7 does no better over a cold season than HSPF / 3.412', () => {
    const { model, building } = study({
      hallwaysConditioned: false,
      ...hvac({ heatingType: 'heatPump', hspf: 7.7 })
    });
    const { heatingLoadMMBtu, energy } = model.evaluate(building);
    const cop = heatingLoadMMBtu / annualUseMMBtu(energy, 'heating');
    expect(cop).toBeLessThan(2.26);
    expect(cop).toBeGreaterThan(1.5);
  });

  test('a tune-up and a replacement save by the ratio of efficiencies, with no new simulation', () => {
    const { model, building, after } = study(
      hvac({
        coolingType: 'room',
        eer: 9,
        tuneUp: true,
        heatingGainPercent: 5,
        coolingGainPercent: 10,
        replace: true,
        newHeatingType: 'wallFurnace',
        newHeatingEfficiencyPercent: 84
      })
    );
    const left = (kind: string, endUse: 'heating' | 'cooling') =>
      annualUseMMBtu(model.evaluate(after(kind)).energy, endUse) /
      annualUseMMBtu(model.evaluate(building).energy, endUse);
    expect(left('mfHvacTuneUp', 'heating')).toBeCloseTo(1 / 1.05, 9);
    expect(left('mfHvacTuneUp', 'cooling')).toBeCloseTo(1 / 1.1, 9);
    expect(left('mfHvacReplacement', 'heating')).toBeCloseTo(70 / 84, 9);
    expect(left('mfHvacReplacement', 'cooling')).toBeCloseTo(1, 9);
    for (const kind of ['mfHvacTuneUp', 'mfHvacReplacement'])
      expect(model.thermalBuilding?.(after(kind))).toEqual(model.thermalBuilding?.(building));
  });

  test('an IID saves what the pilots burn', () => {
    expect(study(hvac({ pilot: 'allYear', addIgnition: true })).saving('mfIgnition')).toBeCloseTo(
      (8 * 500 * 8760) / 1e6,
      9
    );
  });

  test('capacity and outdoor air are shared among the units, two of the eight to a zone', () => {
    const { operation, after } = study(
      hvac({ heatingKBtuPerHr: 30, outdoorAirCfm: 40, changeVentilation: true, newOutdoorAirCfm: 25 })
    );
    expect(operation().heaters).toMatchObject([{ capacityBtuPerHr: 60_000, share: 1, isAmple: false }]);
    expect(operation().fans).toMatchObject([{ supplyCfm: 80 }]);
    expect(operation('unit', after('mfVentilationRate')).fans).toMatchObject([{ supplyCfm: 50 }]);
  });

  test('four air conditioners in eight units meet half the load', () => {
    const { operation } = study({
      hvacSystems: [furnaces(), { id: 'cooling', count: 4, coolingType: 'room' }]
    });
    expect(operation().coolers).toMatchObject([{ share: 0.5 }]);
  });

  test('a hallway whose heater is eliminated floats, or falls to the boiler', () => {
    const hall = baseboard({ space: 'hallway', eliminate: true });
    const alone = study({ hvacSystems: [furnaces(), hall] });
    expect(alone.operation('hallway', alone.after('mfHvacRemoval')).heatingF).toBeUndefined();
    const piped = study({ ...plant(), hvacSystems: [hall] });
    expect(piped.operation('hallway', piped.after('mfHvacRemoval')).heaters).toMatchObject([
      { meter: 'boiler plant', share: 1 }
    ]);
  });
});

describe('thermostats (4.8)', () => {
  const dayHours = (building: Multifamily) =>
    settingsByHourF(building, 'unit', 'heating').flatMap((setF, hour) => (setF === 68 ? [hour + 1] : []));
  const range = (first: number, last: number) =>
    Array.from({ length: last - first + 1 }, (_, index) => first + index);

  test.each([
    [8, 8, range(1, 24)],
    [8, 17, range(9, 17)],
    [20, 24, range(21, 24)],
    [22, 6, [...range(1, 6), 23, 24]],
    [24, 6, range(1, 6)]
  ])('a day from %i to %i', (heatingFromHour, heatingToHour, hours) => {
    expect(
      dayHours(
        study({ thermostats: [{ id: 't', heatingNightF: 60, heatingFromHour, heatingToHour }] }).building
      )
    ).toEqual(hours);
  });

  test('a new schedule takes the place of hourly settings', () => {
    const { after } = study({
      thermostats: [{ id: 't', heatingByHourF: Array(24).fill(72), reschedule: true, newHeatingNightF: 62 }]
    });
    expect(dayHours(after('mfThermostat'))).toEqual(range(7, 22));
  });
});

describe('a central boiler', () => {
  const sized = {
    inputKBtuPerHr: 400,
    efficiencyPercent: 80,
    pipeFt: 0,
    standbyLossPercent: 0,
    pumpWatts: 0
  };

  /** January's use when the rooms take 100 MMBtu, with the hours in which the plant is hot and their mean. */
  function january(fields: Entry<'boilers'>, kind?: string) {
    const { building, setting, after } = study(plant({ ...sized, ...fields }));
    const meter = { input: 0, auxiliary: 0, backup: 0, output: 100e6 };
    const energy = energyOf(
      kind ? after(kind) : building,
      { zones: {}, meters: { 'boiler plant': [meter] } },
      setting
    );
    const of = (fuel: string) =>
      energy.find((use) => use.fuel === fuel && use.endUse === 'heating')?.monthlyMMBtu[0];
    expect(Math.max(...yearOf(setting.climate).dryBulbF.subarray(0, 744))).toBeLessThan(64.5);
    return { gas: of('naturalGas') ?? 0, electricity: of('electricity') };
  }
  const mains = { pipeFt: 300, pipeSizeIn: 1, pipeInsulationIn: 0, pipeLocation: 'conditioned' } as const;
  const mainsMMBtu = (conductance: number, pipeF: number) => (300 * conductance * (pipeF - 67.5) * 744) / 1e6;

  test('burns the load over its efficiency, and standby while it is not firing', () => {
    expect(january({}).gas).toBeCloseTo(125, 9);
    expect(january({ standbyLossPercent: 2 }).gas).toBeCloseTo(125 + 0.02 * 0.4 * (744 - 125 / 0.4), 9);
    expect(january({ tuneUp: true, tunedEfficiencyPercent: 83 }, 'mfBoilerTuneUp').gas).toBeCloseTo(
      100 / 0.83,
      9
    );
    expect(
      january({ replace: true, newInputKBtuPerHr: 250, newEfficiencyPercent: 85 }, 'mfBoilerReplacement').gas
    ).toBeCloseTo(100 / 0.85 + 0.01 * 0.25 * (744 - 100 / 0.85 / 0.25), 9);
  });

  test('pays for the fifth of the loss from indoor mains that warms nobody', () => {
    expect(january(mains).gas).toBeCloseTo((100 + 0.2 * mainsMMBtu(0.442, 170)) / 0.8, 2);
    expect(
      january({ ...mains, insulatePipes: true, newPipeInsulationIn: 1 }, 'mfMainsInsulation').gas
    ).toBeCloseTo((100 + 0.2 * mainsMMBtu(0.12, 170)) / 0.8, 2);
  });

  test('steam mains are hot for twice the firing time, and need no pump', () => {
    const steam = january({ ...mains, type: 'steam' });
    expect(steam.gas).toBeCloseTo((100 + (0.2 * mainsMMBtu(0.442, 215) * 2 * 312.5) / 744) / 0.8, 2);
    expect(steam.electricity).toBeUndefined();
  });

  test('pumps run while the plant is hot', () => {
    expect(january({ pumpWatts: 900 }).electricity).toBeCloseTo(0.9 * 744 * KWH, 9);
    expect(
      january({ pumpWatts: 900, replacePump: true, newPumpWatts: 300 }, 'mfHeatingPump').electricity
    ).toBeCloseTo(0.3 * 744 * KWH, 9);
  });

  test('a condensing boiler gains only from the cooler water of a reset control', () => {
    const condensing = { condensing: true, efficiencyPercent: 88, addReset: true };
    expect(january(condensing).gas).toBeCloseTo(100 / 0.88, 9);
    const { gas } = january(condensing, 'mfOutdoorReset');
    expect(gas).toBeLessThan(100 / 0.88);
    expect(gas).toBeGreaterThan(100 / 0.97);
  });

  test.each([
    ['mfOutdoorReset', { addReset: true }, 4, 2.8],
    ['mfRadiatorValves', { addValves: true, type: 'steam' }, 6, 3],
    ['mfBalancing', { balance: true, hasReset: true, overheatingF: 8 }, 8, 6]
  ] as const)('%s takes its share off the overheating, in winter', (kind, fields, beforeF, afterF) => {
    const { operation, after } = study(plant(fields));
    const seasons = (heatingF: unknown) => [0, 48].map((slot) => at(heatingF as number[], slot) - 68);
    expect(seasons(operation().heatingF)).toEqual([expect.closeTo(beforeF, 9), 0]);
    expect(seasons(operation('unit', after(kind)).heatingF)).toEqual([expect.closeTo(afterF, 9), 0]);
  });
});

describe('water heating', () => {
  const hotWater = (parts: MultifamilyDocument) => annualUseMMBtu(study(parts).unsimulated(), 'hotWater');
  const noDraw = { unitUse: { hotWaterGalPerDay: 0 } };
  const yearly = (btuPerHr: number) => (btuPerHr * 8760) / 1e6;

  test('a tankless heater takes the heat drawn over its rating', () => {
    const { unsimulated, setting } = study({
      ...tanks({ type: 'tankless', energyFactor: 0.8 }),
      unitUse: { hotWaterGalPerDay: 50 }
    });
    const mainsF = sum(setting.climate.months, ({ dryBulbF }) => dryBulbF) / 12 + 6;
    expect(
      annualUseMMBtu(unsimulated(), 'hotWater') / ((8 * 50 * 8.29 * (105 - mainsF) * 365) / 0.8 / 1e6)
    ).toBeCloseTo(1, 2);
  });

  test('a wrap and pipe insulation together take UA from 13.50 to 9.44, whatever is drawn', () => {
    const { saving } = study(tanks({ wrap: true, insulatePipes: true }));
    expect(saving('mfTankWrap') + saving('mfHeaterPipeInsulation')).toBeCloseTo(
      yearly(8 * (13.5 - 9.44) * 57.5),
      1
    );
  });

  test('a lower temperature saves standby', () => {
    expect(study({ ...tanks({ changeSetPoint: true }), ...noDraw }).saving('mfWaterTemperature')).toBeCloseTo(
      yearly(8 * 13.5 * 5),
      2
    );
  });

  test('a heat pump rated above 2.42 and a tankless heater with insulated pipes gain no heat by standing', () => {
    expect(
      hotWater({ ...tanks({ type: 'heatPump', energyFactor: 3, recoveryEfficiency: undefined }), ...noDraw })
    ).toBe(0);
    expect(
      hotWater({ ...tanks({ type: 'tankless', energyFactor: 0.8, insulatedPipeFt: 6 }), ...noDraw })
    ).toBe(0);
  });

  test('a replacement is the heater described, bare, and needs no new simulation', () => {
    const fields = { replace: true, newType: 'heatPump', newUniformEnergyFactor: 3.4, wrapR: 5 } as const;
    const { unsimulated, after, model, building } = study(tanks(fields));
    const fresh = {
      waterHeaters: [{ id: 'new', count: 8, type: 'heatPump' as const, uniformEnergyFactor: 3.4 }]
    };
    expect(used(unsimulated(after('mfWaterHeaterReplacement')), 'electricity', 'hotWater')).toBeCloseTo(
      hotWater(fresh),
      9
    );
    expect(model.thermalBuilding?.(after('mfWaterHeaterReplacement'))).toEqual(
      model.thermalBuilding?.(building)
    );
  });

  test('standby in percent an hour is 8.25 × 70 Btu a gallon', () => {
    const idle = central({
      recirculation: 'none',
      standbyBtuPerHr: undefined,
      standbyPercentPerHr: 2,
      setPointF: 137.5
    });
    expect(hotWater({ ...idle, ...noDraw })).toBeCloseTo(yearly(0.02 * 8.25 * 70 * 100), 9);
  });

  test('a loop costs its loss, less the heat of its pump, over the efficiency', () => {
    const fields = {
      insulatePipes: true,
      changeSetPoint: true,
      replace: true,
      newEfficiencyPercent: 95,
      newStandbyBtuPerHr: 0,
      pumpGpm: 1000
    };
    const { unsimulated, saving } = study({ ...central(fields), ...noDraw });
    const heat = yearly(400 * 0.1704 * 62.5 - 0.6 * 341.3);
    expect(used(unsimulated(), 'naturalGas')).toBeCloseTo(heat / 0.8, 1);
    expect(used(unsimulated(), 'electricity', 'hotWater')).toBeCloseTo(876 * KWH, 9);
    expect(saving('mfLoopInsulation')).toBeCloseTo(yearly(400 * (0.1704 - 0.1202) * 62.5) / 0.8, 1);
    expect(saving('mfCentralWaterTemperature')).toBeCloseTo(yearly(400 * 0.1704 * 10) / 0.8, 1);
    expect(saving('mfCentralHeaterReplacement')).toBeCloseTo(heat / 0.8 - heat / 0.95, 1);
  });

  test('a pump on demand runs for 730 hours, and lets the loop cool', () => {
    const { unsimulated, after } = study(
      central({ replacePump: true, newRecirculation: 'demand', newPumpWatts: 50 })
    );
    const energy = unsimulated(after('mfCirculationPump'));
    expect(used(energy, 'electricity', 'hotWater')).toBeCloseTo(0.05 * 730 * KWH, 9);
    expect(used(energy, 'naturalGas')).toBeLessThan(used(unsimulated(), 'naturalGas'));
  });

  test('when one of two is eliminated, the other gives all the hot water', () => {
    const both = study({ ...central({ eliminate: true }), ...tanks({ count: 4, eliminate: true }) });
    const left = (kind: string) => annualUseMMBtu(both.unsimulated(both.after(kind)), 'hotWater');
    expect(left('mfWaterHeaterRemoval')).toBeCloseTo(hotWater(central()), 9);
    expect(left('mfCentralHeaterRemoval')).toBeCloseTo(hotWater(tanks({ count: 4 })), 9);
    expect(both.proposal('mfWaterHeaterRemoval').claims).toContain('hot water');
    expect(both.proposal('mfCentralHeaterRemoval').claims).toContain('hot water');
  });
});

describe('lights, appliances and refrigerators', () => {
  test('power by area runs for the hours of its schedule, 20% more in units of high use', () => {
    const energy = study({
      lighting: { wattsPerFt2: 1, hallwayWattsPerFt2: 0.4, usage: 'high', outdoorWatts: 500 },
      appliances: { unitWattsPerFt2: 0.5, hallwayWattsPerFt2: 0, usage: 'low' }
    }).unsimulated();
    expect(annualUseMMBtu(energy, 'lighting') / KWH).toBeCloseTo(
      1.2 * 6.4 * 1793.8 + 0.32 * 8760 + 0.5 * 4380,
      0
    );
    expect(annualUseMMBtu(energy, 'appliances') / KWH).toBeCloseTo(0.8 * 3.2 * 4182.9, 0);
  });

  test('listing lamps and refrigerators adds nothing to the total', () => {
    expect(used(study({ ...lamps({}), ...fridges({}) }).unsimulated())).toBeCloseTo(
      used(study({}).unsimulated()),
      9
    );
  });

  test.each([
    ['mfLamps', { retrofit: 'replaceLamps', newWatts: 9, newCount: 18 }, (1200 - 162) * 4],
    ['mfDelamping', { retrofit: 'delamp', newCount: 15, space: 'hallway' }, 300 * 4],
    ['mfBallasts', { retrofit: 'ballasts', lamp: 'fluorescent', deviceCount: 10 }, 1200 * (1.2 - 0.9) * 4],
    ['mfMotionSensors', { retrofit: 'motionSensors', newHoursPerDay: 1, deviceCount: 5 }, 1200 * 3],
    ['mfTimers', { retrofit: 'timers', newHoursPerDay: 2, deviceCount: 5 }, 1200 * 2],
    [
      'mfPhotoSensors',
      { retrofit: 'photoSensors', newHoursPerDay: 3, deviceCount: 5, space: 'outdoors' },
      1200
    ],
    ['mfCombinedLighting', { retrofit: 'combined', newWatts: 10, newHoursPerDay: 2 }, 4800 - 400]
  ] as const)('%s saves as section 4.5 has it', (kind, fields, whPerDay) => {
    expect(study(lamps(fields)).saving(kind) / KWH).toBeCloseTo(0.365 * whPerDay, 6);
  });

  // Two occupants add 10%.
  test.each([
    [{ age: 'from10', doorSeal: 'poor' }, 900 * 1.35 - 440],
    [{ space: 'hallway' }, 900 - 400],
    [
      { method: 'metered', meteredKWh: 0.3, meteredMinutes: 132, defrostDuringTest: true },
      (0.22 / 2) * 8760 * 1.08 * 1.1 - 440
    ],
    [
      { method: 'metered', meteredKWh: 3, meteredMinutes: 1440, defrostDuringTest: true },
      3 * 365 * 1.1 - 440
    ],
    [
      { method: 'typical', style: 'sideBySide', sizeFt3: 20, yearMade: 1990, age: 'from15' },
      ((365 * 20 * (0.6 + 1.63 * 0.4)) / 7.78) * 1.25 - 440
    ]
  ] as const)('a refrigerator %o saves as section 4.6 has it', (fields, kWh) => {
    expect(study(fridges(fields)).saving('mfRefrigerators') / KWH).toBeCloseTo(8 * kWh, 6);
  });

  test("a unit's stated gains are used as given, and fall by what new lamps save", () => {
    const { model, building, after } = study({
      waterHeaters: [],
      hallwaysConditioned: false,
      ...hvac({}),
      ...lamps({ retrofit: 'replaceLamps', newWatts: 10 }),
      unitUse: { gainsBtuPerHr: 2000 }
    });
    const gains = (variant: Multifamily) =>
      sum(
        model.explain(variant).monthly.find(({ label }) => label === 'Internal gains')?.value ?? [],
        (mmBtu) => mmBtu
      );
    expect(gains(building)).toBeCloseTo((8 * 2000 * 8760) / 1e6, 6);
    expect(gains(building) - gains(after('mfLamps'))).toBeCloseTo(4 * 365 * KWH, 6);
  });
});

describe('measures', () => {
  // Quantities from Table 5.1 and lives from Table A.7.1. The boiler's are our own.
  const work: [string, MultifamilyDocument, number, number][] = [
    ['mfHvacReplacement', hvac({ replace: true, newHeatingType: 'baseboard' }), 8, 15],
    ['mfHvacTuneUp', hvac({ tuneUp: true }), 8, 3],
    ['mfIgnition', hvac({ pilot: 'winter', addIgnition: true }), 8, 10],
    ['mfVentilationRate', hvac({ changeVentilation: true, newOutdoorAirCfm: 10 }), 8, 15],
    ['mfHvacRemoval', { hvacSystems: [furnaces(), baseboard({ count: 3, eliminate: true })] }, 3, 15],
    [
      'mfThermostat',
      {
        hvacSystems: [furnaces(), baseboard({ count: 3 })],
        thermostats: [{ id: 't', reschedule: true, newHeatingNightF: 62 }]
      },
      11,
      15
    ],
    ['mfBoilerReplacement', plant({ replace: true, newCount: 2, newEfficiencyPercent: 85 }), 2, 20],
    ['mfBoilerTuneUp', plant({ count: 3, tuneUp: true, tunedEfficiencyPercent: 81 }), 3, 3],
    ['mfOutdoorReset', plant({ count: 3, addReset: true }), 1, 15],
    ['mfRadiatorValves', plant({ addValves: true }), 24, 15],
    ['mfBalancing', plant({ balance: true }), 8, 10],
    ['mfMainsInsulation', plant({ insulatePipes: true, pipeFt: 250 }), 250, 20],
    ['mfHeatingPump', plant({ replacePump: true, newPumpWatts: 100 }), 1, 15],
    ['mfWaterHeaterReplacement', tanks({ replace: true, newCount: 4, newEnergyFactor: 0.67 }), 4, 13],
    ['mfWaterTemperature', tanks({ changeSetPoint: true }), 8, 13],
    ['mfTankWrap', tanks({ wrap: true }), 8, 13],
    ['mfHeaterPipeInsulation', tanks({ insulatePipes: true }), 48, 13],
    ['mfWaterHeaterRemoval', { ...central(), ...tanks({ count: 2, eliminate: true }) }, 2, 13],
    ['mfCentralHeaterReplacement', central({ count: 3, replace: true, newCount: 2 }), 2, 20],
    ['mfCentralWaterTemperature', central({ count: 3, changeSetPoint: true }), 3, 20],
    ['mfLoopInsulation', central({ insulatePipes: true }), 400, 20],
    ['mfCirculationPump', central({ count: 3, loopCount: 2, replacePump: true }), 2, 20],
    ['mfCentralHeaterRemoval', { ...central({ count: 3, eliminate: true }), ...tanks() }, 3, 20],
    [
      'mfLamps',
      lamps({ retrofit: 'replaceLamps', newLamp: 'cfl', newWatts: 14, newCount: 18 }),
      18,
      10_000 / 1460
    ],
    ['mfDelamping', lamps({ retrofit: 'delamp', newCount: 15 }), 20, 20],
    [
      'mfBallasts',
      lamps({ retrofit: 'ballasts', lamp: 'fluorescent', hoursPerDay: 12, deviceCount: 10 }),
      10,
      30_000 / 4380
    ],
    ['mfMotionSensors', lamps({ retrofit: 'motionSensors', newHoursPerDay: 1, deviceCount: 5 }), 5, 12],
    ['mfTimers', lamps({ retrofit: 'timers', newHoursPerDay: 1, deviceCount: 6 }), 6, 12],
    ['mfPhotoSensors', lamps({ retrofit: 'photoSensors', newHoursPerDay: 1, deviceCount: 7 }), 7, 12],
    ['mfCombinedLighting', lamps({ retrofit: 'combined', newWatts: 9, lifeYears: 8 }), 1, 8],
    ['mfRefrigerators', fridges({}), 8, 15]
  ];

  test('all are listed here, under labels that no other measure has', () => {
    expect(work.map(([kind]) => kind)).toEqual(SYSTEM_MEASURES.map(({ kind }) => kind));
    expect(new Set(MEASURES.map(({ label }) => label)).size).toBe(MEASURES.length);
  });

  test.each(work)(
    '%s has its quantity and life, and is the only one proposed',
    (kind, parts, quantity, lifeYears) => {
      const { proposal, outcomes } = study(parts);
      expect(proposal(kind)).toMatchObject({ materials: [{ quantity }], lifeYears });
      expect(outcomes()).toHaveLength(1);
    }
  );

  test.each([
    ['mfHeaterPipeInsulation', tanks({ insulatePipes: true }), 'each', 8],
    ['mfLoopInsulation', central({ count: 3, insulatePipes: true }), 'each', 3],
    ['mfMainsInsulation', plant({ insulatePipes: true, pipeFt: 250 }), 'ftIn', 375]
  ] as const)('%s can be priced otherwise', (kind, parts, per, quantity) => {
    const { building, library, climate } = resolved(smallBuilding(parts));
    const costs = library.costs.map((cost) => ({ ...cost, per }));
    const measure = SYSTEM_MEASURES.find((each) => each.kind === kind);
    expect(measure?.propose(building, { library: { ...library, costs }, climate })).toMatchObject([
      { materials: [{ quantity }] }
    ]);
  });

  test('combined lighting work costs its adjustment alone', () => {
    const { proposal } = study(lamps({ retrofit: 'combined', newWatts: 9, combinedAdjustmentUsd: 750 }));
    expect(costOfMaterials(proposal('mfCombinedLighting').materials)).toBe(750);
  });

  test.each([
    [hvac({ eliminate: true }), 'no heat'],
    [hvac({ replace: true, newHeatingType: 'none' }), 'no heat'],
    [tanks({ eliminate: true }), 'no hot water'],
    [tanks({ wrap: true, wrapR: 12 }), 'there already'],
    [tanks({ type: 'tankless', insulatePipes: true }), 'tankless'],
    [plant({ tuneUp: true, tunedEfficiencyPercent: 70 }), '78% already'],
    [lamps({ retrofit: 'ballasts', deviceCount: 4 }), 'fluorescent'],
    [{ thermostats: [{ id: 't', reschedule: true }] }, 'same as now']
  ])('work that cannot be done is refused: %#', (parts, reason) => {
    expect(study(parts).outcomes()).toMatchObject([{ because: expect.stringContaining(reason) }]);
  });
});

describe('checks', () => {
  const findings = (parts: MultifamilyDocument) =>
    reviewAudit(smallBuilding(parts)).findings.map(({ severity, message }) => `${severity}: ${message}`);

  test('a sound building has no finding', () => expect(findings({})).toEqual([]));

  test.each<[MultifamilyDocument, string]>([
    [{ hvacSystems: [] }, 'missing: Heating and cooling: a system or a central boiler is needed'],
    [hvac({}), 'question: Heating and cooling: nothing heats some or all of the hallways'],
    [hvac({ count: 1 }), 'question: System 1: How many makes 1 in all for 8 units'],
    [hvac({ space: 'conditioned' }), 'invalid: System 1: Serves is other conditioned spaces, for which'],
    [{ hallwaysConditioned: false }, 'invalid: System 2: Serves is hallways, which the building says'],
    [hvac({ replace: true }), 'missing: System 1: Replacement: heating is missing'],
    [hvac({ replace: true, newHeatingType: 'heatPump' }), 'missing: System 1: Replacement: HSPF2 or another'],
    [{ boilers: [{ id: 'idle' }] }, 'invalid: Boiler plant 1: Heats leaves it nothing to heat'],
    [{ thermostats: [{ id: 'a' }, { id: 'b' }] }, 'invalid: Thermostat 2: Serves is that of Thermostat 1'],
    [
      tanks({ energyFactor: 2.4 }),
      'invalid: Water heater 1: Energy factor (EF) is 2.4, but only a heat pump'
    ],
    [tanks({ replace: true }), 'missing: Water heater 1: Replacement: uniform energy factor'],
    [{ waterHeaters: [] }, 'question: Water heaters are not described']
  ])('a fault is named: %#', (parts, finding) => {
    expect(findings(parts)).toContainEqual(expect.stringContaining(finding));
  });
});

test('no valid equipment gives a use that is negative or not a number, before or after its measures', () => {
  const one = fc.constantFrom;
  const maybe = (...values: number[]) => one<number | undefined>(undefined, ...values);
  const place = one('conditioned', 'semiConditioned', 'unconditioned', 'outdoors');
  const fuel = one('naturalGas', 'electricity', 'oil', 'propane');
  const upTo = <Item extends object>(maxLength: number, item: fc.Arbitrary<Item>) =>
    fc.array(item, { maxLength }).map((items) => items.map((each, index) => ({ id: `${index}`, ...each })));
  const parts = fc.record({
    occupantsByDay: one(0, 5, 900),
    occupantsByNight: one(0, 16),
    hvacSystems: upTo(
      3,
      fc.record({
        space: one('unit', 'hallway'),
        count: one(1, 4, 50),
        heatingType: one('furnace', 'wallFurnace', 'boiler', 'heatPump', 'roomHeatPump', 'baseboard'),
        coolingType: one('none', 'central', 'room', 'heatPump'),
        fuel,
        heatingKBtuPerHr: maybe(0.01, 40),
        coolingKBtuPerHr: maybe(0.01, 500),
        cop: maybe(1.2, 8),
        eer: maybe(3, 45),
        heatingSharePercent: maybe(0.1, 100),
        coolingSharePercent: maybe(100),
        ductEfficiencyPercent: maybe(20),
        pilot: one('none', 'winter'),
        tuneUp: fc.boolean(),
        eliminate: fc.boolean()
      })
    ),
    boilers: upTo(
      2,
      fc.record({
        type: one('hotWater', 'steam'),
        fuel,
        condensing: fc.boolean(),
        waterF: maybe(100, 250),
        inputKBtuPerHr: maybe(10, 200_000),
        sharePercent: maybe(50),
        pipeFt: maybe(0, 100_000),
        pipeLocation: place,
        overheatingF: maybe(0, 20),
        addReset: fc.boolean(),
        insulatePipes: fc.boolean()
      })
    ),
    waterHeaters: upTo(
      2,
      fc.record({
        type: one('storage', 'tankless', 'heatPump'),
        fuel,
        location: place,
        count: one(1, 20),
        energyFactor: maybe(0.2, 1),
        recoveryEfficiency: maybe(0.2, 6),
        inputKBtuPerHr: maybe(3),
        setPointF: maybe(105, 210),
        wrap: fc.boolean(),
        insulatePipes: fc.boolean()
      })
    ),
    centralWaterHeaters: upTo(
      1,
      fc.record({
        fuel,
        location: place,
        recirculation: one('continuous', 'demand', 'none'),
        pumpWatts: maybe(0, 50_000),
        loopFt: maybe(1, 100_000),
        standbyBtuPerHr: maybe(0, 100_000),
        efficiencyPercent: maybe(20, 600),
        eliminate: fc.boolean()
      })
    ),
    lamps: upTo(
      1,
      fc.record({
        count: one(1, 100_000),
        watts: one(60),
        hoursPerDay: one(24),
        retrofit: one('delamp'),
        newCount: one(0)
      })
    ),
    unitUse: fc.record({ gainsBtuPerHr: maybe(0, 3000), gainsByHour: one([], Array<number>(24).fill(0)) })
  }) as fc.Arbitrary<MultifamilyDocument>;

  fc.assert(
    fc.property(parts, (each) => {
      fc.pre(reviewAudit(smallBuilding(each)).complete);
      const { model, building, outcomes } = study(each);
      const improved = outcomes().reduce(
        (current, outcome) => (isRefusal(outcome) ? current : outcome.apply(current, [])),
        building
      );
      for (const variant of [building, improved]) {
        const months = model.evaluate(variant).energy.flatMap(({ monthlyMMBtu }) => monthlyMMBtu);
        expect(months.filter((mmBtu) => !(mmBtu >= 0 && Number.isFinite(mmBtu)))).toEqual([]);
      }
    }),
    { seed: 7, numRuns: 15, endOnFailure: true }
  );
}, 60_000);
