import { expect, test } from 'vitest';
import { runAudit } from '../../src/lib/index.js';
import { sample } from '../support/houses.js';

const meter = (id, bills, more = {}) => ({
  id,
  fuel: 'naturalGas',
  unit: 'therms',
  endUse: 'all',
  periods: bills.map(([start, end, usage], index) => ({ id: `${index}`, start, end, usage })),
  ...more
});
const gasOf = (...meters) =>
  runAudit({ ...sample(), bills: { meters } }).monthlyUse.find(({ fuel }) => fuel === 'naturalGas');
const monthsOf = (...meters) =>
  gasOf(...meters).billedMonths.map(({ month, usage }) => [month, Number(usage.toFixed(6))]);

const JAN_FEB = ['2014-01-15', '2014-02-14', 300];
const FEB_MAR = ['2014-02-14', '2014-03-16', 150];

test('February takes its days of two bills, and the months that are billed in part are dropped', () =>
  expect(monthsOf(meter('a', [JAN_FEB, FEB_MAR]))).toEqual([['2014-02', 14 * 10 + 14 * 5]]));

test('bills from the 1st to the 1st are whole calendar months', () =>
  expect(
    monthsOf(
      meter('a', [
        ['2025-01-01', '2025-02-01', 205],
        ['2025-02-01', '2025-03-01', 186]
      ])
    )
  ).toEqual([
    ['2025-01', 205],
    ['2025-02', 186]
  ]));

test('a gap of one day drops the month', () =>
  expect(monthsOf(meter('a', [JAN_FEB, ['2014-02-15', '2014-03-16', 150]]))).toEqual([]));

test('meters side by side add up, in the months that all of them cover', () =>
  expect(monthsOf(meter('a', [JAN_FEB, FEB_MAR]), meter('b', [['2013-12-31', '2014-03-31', 90]]))).toEqual([
    ['2014-02', 210 + 28]
  ]));

test("one meter's bills count once, whether split between heating and cooling or entered for both", () => {
  const [heating, cooling] = [{ endUse: 'heating' }, { endUse: 'cooling' }];
  const both = [JAN_FEB, FEB_MAR];
  expect(monthsOf(meter('a', [JAN_FEB], heating), meter('b', [FEB_MAR], cooling))).toEqual([
    ['2014-02', 210]
  ]);
  expect(monthsOf(meter('a', both, heating), meter('b', both, cooling))).toEqual([['2014-02', 210]]);
});

test('a month that is billed in two years shows their mean, leap day included', () => {
  const { billed } = gasOf(
    meter('a', [
      ['2023-01-31', '2023-02-28', 100],
      ['2024-01-31', '2024-02-29', 200]
    ])
  );
  expect(billed[0]).toBeNull();
  expect(billed[1]).toBeCloseTo(150, 9);
});

test('the predicted months add up to the year, in therms', () => {
  const gas = runAudit(sample()).before.energy.filter(({ fuel }) => fuel === 'naturalGas');
  expect(gasOf().predicted.reduce((a, b) => a + b)).toBeCloseTo(
    10 * gas.reduce((sum, use) => sum + use.annualMMBtu, 0),
    6
  );
});
