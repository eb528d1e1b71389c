import { expect, test } from 'vitest';
import { numberText, parseNumber, parseSeries } from '$lib/ui/forms/parse-number.js';

test.each([
  ['', undefined],
  ['  ', undefined],
  ['0', 0],
  ['12.', 12],
  ['.5', 0.5],
  ['-40', -40],
  ['−40', -40],
  [' 1,300.25 ', 1300.25]
])('"%s" reads as %s', (text, value) => {
  expect(parseNumber(text)).toEqual({ value });
});

test.each(['7,5', '0,125', '1,30', '12 ft', '1 2', '1.2.3', '0x10', '1e3', 'Infinity', '-', '.'])(
  '"%s" is refused',
  (text) => {
    expect(parseNumber(text)).toBeUndefined();
  }
);

test('a series is read whole or not at all', () => {
  expect(parseSeries('1, 1.02;1.05\n0')).toEqual({ value: [1, 1.02, 1.05, 0] });
  expect(parseSeries(' ')).toEqual({ value: undefined });
  expect(parseSeries('1, two')).toBeUndefined();
});

test('a number is written so that it reads back', () => {
  expect([0.1 + 0.2, 1e-7, 1300].map(numberText)).toEqual(['0.3', '0.0000001', '1300']);
});
