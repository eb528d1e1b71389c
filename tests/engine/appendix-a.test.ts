// Expected values: NEAT Engineering Manual (ORNL/CON-469/R1), Appendix A. Its basement UA of 120.0 comes to
// 120.9 by its own formulas, which is the whole of the difference that the tolerances allow for.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readClimate } from '../../src/lib/index.js';
import { appendixA } from '../../tools/conformance/appendix-a.js';
import { component, months, used } from '../support/houses.js';
import { DATA, hasData } from '../support/reference-data.js';

const INFILTRATION = [115, 107, 100, 96, 76, 64, 68, 63, 59, 80, 86, 93];
// prettier-ignore
const PRINTED = [
  {
    tolerance: 0.005, fuel: 133.96, atticUa: 288.1,
    sun: [2164, 2547, 3450, 4180, 5107, 5384, 5386, 4847, 4580, 3456, 2160, 1900],
    blc: [783.0, 775.8, 770.0, 766.7, 748.6, 737.6, 741.1, 736.6, 733.5, 751.9, 757.6, 763.2],
    balance: [61.5, 61.0, 59.8, 58.8, 57.3, 56.8, 56.8, 57.5, 57.8, 59.5, 61.3, 61.7],
    hours: [26753, 23570, 19873, 9931, 4092, 513, 107, 107, 1632, 6870, 15282, 23745],
    load: [20.95, 18.28, 15.3, 7.61, 3.06, 0.38, 0.08, 0.08, 1.2, 5.17, 11.58, 18.12]
  },
  {
    tolerance: 0.006, fuel: 84.08, atticUa: 48.7,
    sun: [1809, 1999, 2524, 2850, 3362, 3515, 3548, 3304, 3354, 2704, 1796, 1622],
    blc: [543.6, 536.4, 530.6, 527.3, 509.2, 498.2, 501.7, 497.2, 494.1, 512.5, 518.2, 523.8],
    balance: [59.3, 58.9, 57.8, 57.1, 55.7, 55.1, 55.1, 55.5, 55.3, 57.1, 58.9, 59.4],
    hours: [25120, 22152, 18434, 8956, 3396, 318, 56, 44, 1036, 5508, 13623, 22003],
    load: [13.65, 11.88, 9.78, 4.72, 1.73, 0.16, 0.03, 0.02, 0.51, 2.82, 7.06, 11.53]
  },
  {
    tolerance: 0.006, fuel: 60.66, atticUa: 48.7,
    sun: [1412, 1572, 2003, 2285, 2713, 2843, 2864, 2650, 2663, 2128, 1403, 1263],
    blc: [425.7, 418.5, 412.7, 409.4, 391.3, 380.3, 383.8, 379.3, 376.2, 394.6, 400.3, 405.9],
    balance: [57.9, 57.3, 56.1, 55.3, 53.7, 52.9, 53.0, 53.4, 53.2, 55.3, 57.2, 57.7],
    hours: [24030, 21112, 17234, 7985, 2653, 195, 30, 21, 740, 4586, 12462, 20801],
    load: [10.23, 8.83, 7.11, 3.27, 1.04, 0.07, 0.01, 0.01, 0.28, 1.81, 4.99, 8.44]
  }
];

function expectWithin(actual, expected, slack) {
  expect(actual).toHaveLength(expected.length);
  actual.forEach((value, month) =>
    expect(Math.abs(value - expected[month]), `month ${month + 1}`).toBeLessThanOrEqual(slack)
  );
}

function checkTables(climate) {
  test.each([0, 1, 2])('stage %i matches the printed tables', (stage) => {
    const { working, printedMMBtu } = appendixA(climate())[stage];
    const printed = PRINTED[stage];
    expect(Math.abs(working.heatingLoadMMBtu / printedMMBtu - 1)).toBeLessThan(printed.tolerance);
    expect(Math.abs(used(working, 'heating') / printed.fuel - 1)).toBeLessThan(printed.tolerance);
    expect(component(working, 'attic').uaBtuPerHrF).toBeCloseTo(printed.atticUa, 0);
    expectWithin(months(working, 'Infiltration'), INFILTRATION, 0.55);
    // The manual gives glazing to the nearest square foot, and half of one is worth 15 Btu/h or more.
    expectWithin(months(working, 'Free heat from sun'), printed.sun, 8);
    expectWithin(months(working, 'Building load coefficient'), printed.blc, 1.8);
    expectWithin(months(working, 'Heating balance point, day'), printed.balance, 0.11);
    expectWithin(months(working, 'Heating degree-hours'), printed.hours, 30);
    expectWithin(months(working, 'Heating load'), printed.load, 0.06);
  });

  test('cooling degree-hours match', () => {
    const hours = months(appendixA(climate())[0].working, 'Cooling degree-hours');
    expectWithin(hours, [0, 0, 1, 111, 263, 2527, 4933, 2768, 1535, 101, 0, 0], 15);
  });
}

describe('with the built-in climate', () => checkTables(() => undefined));

describe.skipIf(!hasData)("with NEAT's own Buffalo file", () =>
  checkTables(() => readClimate(readFileSync(`${DATA}/weather/wx/BUFFALNY.WX`)))
);
