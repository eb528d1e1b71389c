import { describe, expect, test } from 'vitest';
import { emptyAudit } from '../../src/lib/engine/audit/audit.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { auditJsonSchema, explainMeasure, InputError, reviewAudit, runAudit } from '../../src/lib/index.js';
import { alone, furnace, manualHouse, sample, used } from '../support/houses.js';

const messages = (audit) =>
  reviewAudit(audit).findings.map(({ severity, message }) => `${severity}: ${message}`);
const wall = (fields) => ({
  walls: [{ id: 'w', name: 'Back', facing: 'north', grossAreaFt2: 200, ...fields }],
  windows: [],
  doors: []
});

describe('review', () => {
  test('an empty audit lists what it needs, with the way to each field, and does not run', () => {
    expect(
      reviewAudit(emptyAudit())
        .findings.filter(({ severity }) => severity === 'missing')
        .map(({ path }) => path.join('.'))
    ).toEqual(['weather', 'building.floorAreaFt2', 'building.walls', 'building.heatingSystems']);
    expect(() => runAudit(emptyAudit())).toThrow(InputError);
  });

  test.each([
    [wall({ grossAreaFt2: undefined }), 'missing: Back: Gross area is missing.'],
    [wall({ grossAreaFt2: -5 }), 'invalid: Back: Gross area is -5, but must be from 0.1 to 100000 ft².'],
    [wall({ grossAreaFt2: 2500 }), 'question: Back: Gross area is 2500, outside the usual 5 to 2000 ft².'],
    [wall({ insulation: 'batts' }), 'missing: Back: R-value of that insulation is missing.'],
    [
      { ...wall({}), doors: [{ id: 'd', wallId: 'gone' }] },
      'invalid: Door 1: Wall names "gone", which is not in this audit.'
    ],
    [
      { ...wall({ grossAreaFt2: 15 }), doors: [{ id: 'd', wallId: 'w' }] },
      'question: Back: Gross area is 15 ft², less than the 20 ft² of windows and doors in it.'
    ],
    [
      furnace({ sharePercent: 80 }),
      'question: Shares of the heat add up to 80%, not 100%; each is used as entered.'
    ],
    [
      furnace({ role: 'secondary' }),
      'invalid: Furnace: Role leaves 0 primary heating systems, but there must be exactly one.'
    ]
  ])('%#: %j', (building, message) => expect(messages(manualHouse(building))).toEqual([message]));

  test('a blank is assumed and recorded, and a zero is not', () => {
    const assumed = (shadePercent) => {
      const windows = [{ ...sample().building.windows[0], shadePercent }];
      return reviewAudit(manualHouse({ windows })).assumptions.find(
        ({ path }) => path.at(-1) === 'shadePercent'
      );
    };
    expect(assumed(undefined)).toEqual({
      path: ['building', 'windows', 'windows-north', 'shadePercent'],
      label: 'North windows: Shaded',
      value: 20,
      text: '20%'
    });
    expect(assumed(0)).toBeUndefined();
  });

  test('a value left in a field that no longer applies has no effect', () =>
    expect(runAudit(manualHouse(wall({ insulation: 'none', insulationR: 19 }))).before).toEqual(
      runAudit(manualHouse(wall({ insulation: 'none' }))).before
    ));

  test('a fuel that the house burns must have a price', () => {
    const library = { ...starterLibrary(), fuels: { electricity: { priceUsdPerUnit: 0.1 } } };
    expect(messages({ ...sample(), library })).toEqual([
      'missing: Natural gas: Price is missing from the library, and this building uses that fuel.'
    ]);
  });

  test('the JSON Schema carries labels, units and limits', () =>
    expect(auditJsonSchema().properties.building.properties.floorAreaFt2).toMatchObject({
      title: 'Floor area',
      'x-unit': 'ft²',
      'x-limits': [50, 100_000]
    }));
});

describe('results', () => {
  test('say so while prices or costs are examples', () => {
    const result = (flags) => runAudit({ ...sample(), library: { ...starterLibrary(), ...flags } });
    expect(result({}).warnings.join()).toMatch(/prices, measure costs and lives are examples/);
    expect(result({ examplePrices: false, exampleCosts: false })).toMatchObject({
      usesExamples: false,
      warnings: [expect.stringMatching(/derived/)]
    });
  });

  test('account for every kind of measure, and say why one is turned off', () => {
    const { measures, notRecommended } = runAudit({
      ...sample(),
      library: { ...starterLibrary(), measures: [{ id: 'wallInsulation', off: true }] }
    }).package;
    expect(new Set([...measures, ...notRecommended].map(({ kind }) => kind)).size).toBe(51);
    expect(notRecommended.find(({ kind }) => kind === 'wallInsulation').explanation).toBe(
      'It is turned off in the library.'
    );
  });

  test('warn of required work that cannot be done', () =>
    expect(runAudit(manualHouse(furnace({ retrofit: 'requireStandard' }))).warnings).toContain(
      'Heating system replacement (Furnace) is required, but is not in the package. No AFUE is entered for the replacement.'
    ));

  test('a fuel switch prices each fuel at its own price', () => {
    const heatingSystems = [
      {
        ...furnace().heatingSystems[0],
        fuel: 'propane',
        newFuel: 'naturalGas',
        retrofit: 'requireStandard',
        standardAfuePercent: 80,
        materialCostUsd: 3000
      }
    ];
    const { before, savingsUsdPerYear } = alone(
      { ...manualHouse({ heatingSystems }), model: 'neat' },
      'heatingReplacement:furnace'
    );
    expect(savingsUsdPerYear).toBeCloseTo(before.heatingLoadMMBtu * (2.69 / 0.0916 / 0.76 - 14.16 / 0.8), 6);
  });

  test('each wall in a group gains its own cavity of insulation', () => {
    const walls = ['2x4', '2x6'].map((studSize) => ({
      id: studSize,
      facing: 'north',
      grossAreaFt2: 100,
      studSize
    }));
    const { after } = alone(
      { ...manualHouse({ walls, windows: [], doors: [] }), model: 'neat' },
      'wallInsulation:1'
    );
    // Skin 2.45, siding 0.8 and outside film 0.444, with wood at 1.25 an inch and cellulose at 3.71.
    const ua = (depthIn) => 100 * (0.2 / (3.694 + 1.25 * depthIn) + 0.8 / (3.694 + 3.71 * depthIn));
    expect(after.components.slice(0, 2).map(({ uaBtuPerHrF }) => uaBtuPerHrF)).toEqual([
      expect.closeTo(ua(3.5), 2),
      expect.closeTo(ua(5.5), 2)
    ]);
  });

  test('the working of each saving gives that saving', () => {
    const { measures } = runAudit(sample()).package;
    expect(measures.length).toBeGreaterThan(2);
    for (const { id, savingsMMBtuPerYear } of measures) {
      const [{ before, after }] = explainMeasure(sample(), id);
      expect(used(before, 'heating') - used(after, 'heating')).toBeCloseTo(savingsMMBtuPerYear, 8);
    }
  });
});

describe('bills', () => {
  const billed = (meter) =>
    runAudit(
      manualHouse(
        {},
        {
          bills: { adjustSavings: true, meters: [{ id: 'm', fuel: 'naturalGas', unit: 'therms', ...meter }] }
        }
      )
    );

  test("the manual's period of 14 October to 13 December takes 18, 30 and 13 days", () => {
    const {
      bills,
      before,
      adjusted,
      package: unadjusted
    } = billed({
      baseLoadPerMonth: 30,
      periods: [{ id: 'b', start: '2025-10-13', end: '2025-12-13', usage: 261 }]
    });
    const therms = before.energy[0].monthlyMMBtu.map((mmBtu) => 10 * mmBtu);
    const predicted = (18 / 31) * therms[9] + therms[10] + (13 / 31) * therms[11];
    expect(bills[0].periods[0]).toMatchObject({
      days: 61,
      billed: 200,
      predicted: expect.closeTo(predicted, 8)
    });
    expect(adjusted).toMatchObject({ heatingFactor: expect.closeTo(200 / predicted, 8), coolingFactor: 1 });
    expect(adjusted.package.savingsUsdPerYear).toBeLessThan(unadjusted.savingsUsdPerYear);
  });

  test('base load is the lowest daily use, in whatever order the bills come', () => {
    const periods = [
      { id: 'b', end: '2025-09-10', usage: 60 },
      { id: 'a', start: '2025-07-01', end: '2025-08-01', usage: 15.5 }
    ];
    expect(billed({ periods }).bills[0]).toMatchObject({ baseLoadPerMonth: 15, billed: 40 });
  });

  test('a meter for a fuel that the house does not burn adjusts nothing, and says so', () => {
    const { adjusted, warnings } = billed({
      fuel: 'oil',
      unit: 'gallons',
      periods: [{ id: 'b', start: '2025-01-01', end: '2025-02-01', usage: 90 }]
    });
    expect(adjusted).toBeUndefined();
    expect(warnings.join()).toMatch(/adjusts nothing: no fuel oil is predicted/);
  });
});

test.each([
  [() => runAudit({ audit: sample() }), /^This is not an audit/],
  [() => reviewAudit(undefined), /^This is not an audit/],
  [() => runAudit({ ...sample(), formatVersion: 2 }), /a newer Sillbox saved this audit/],
  [() => runAudit(sample(), { model: 'doe2' }), /^model is "doe2", but must be one of: neat, neat-2003/]
])('the library names the fault in a wrong argument: %#', (call, message) => expect(call).toThrow(message));
