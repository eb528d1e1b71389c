import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isUnfinished, parseQuantity } from '$lib/ui/forms/parse-quantity.js';

const SEEDED = { seed: 62, numRuns: 500 };

function valueOf(text: string, unit: string): number | undefined {
  const reading = parseQuantity(text, unit);
  return 'value' in reading ? reading.value : undefined;
}

test.each([
  [`7'6"`, 'ft', 7.5],
  [`7'6`, 'ft', 7.5],
  [`7'-6"`, 'ft', 7.5],
  [`7'6''`, 'in', 90],
  ['7’6”', 'ft', 7.5],
  ['7′ 6″', 'ft', 7.5],
  [`7' 6 1/2"`, 'in', 90.5],
  ['7 ft 6 in', 'ft', 7.5],
  ['7 Feet 6 Inches', 'ft', 7.5],
  ['7 ft. 6 in.', 'ft', 7.5],
  ['90"', 'ft', 7.5],
  [`2.5'`, 'in', 30],
  ['32 1/2', 'in', 32.5],
  ['32-1/2"', 'in', 32.5],
  ['32½', 'in', 32.5],
  ['¾', 'in', 0.75],
  ['1 1/2', '', 1.5],
  ['1,300', 'ft²', 1300],
  ['1,300 sq ft', 'ft²', 1300],
  ['24x37', 'ft²', 888],
  ['24 by 37 ft', 'ft²', 888],
  [`37 × 7'10"`, 'ft²', 289.83],
  ['36" X 80"', 'ft²', 20],
  ['$1,250.50', '$', 1250.5],
  ['-$50', '$', -50],
  ['$1.42', '$/therm', 1.42],
  ['80 %', '%', 80],
  ['R-13', 'R', 13],
  ['1762 CFM', 'cfm', 1762]
])('%s in a field of %s is %d', (text, unit, value) => {
  expect(valueOf(text, unit)).toBe(value);
});

test.each([
  ['7 6', 'ft', 'could be feet and inches'],
  ['7-6', 'ft', 'could be feet and inches'],
  ['7,5', 'ft', 'not a number'],
  ['321/2', 'in', 'proper fraction'],
  ['1/0', 'in', 'proper fraction'],
  [`7'14"`, 'ft', '12 inches or more'],
  [`7.5'6"`, 'ft', 'part of a foot and inches'],
  [`6"7'`, 'ft', 'not a length'],
  [`-7'6"`, 'ft', 'not a length'],
  ['2.4 m', 'ft', 'not a number'],
  ['24x37', 'ft', 'not a number'],
  [`24'`, 'ft²', 'not an area'],
  ['36x80"', 'ft²', 'one side only'],
  ['2x3x4', 'ft²', 'more than two sides'],
  ['-2x-3', 'ft²', 'negative'],
  ['24x', 'ft²', 'not a number'],
  ['$80', '%', 'not a number'],
  ['80%', '$', 'not a number'],
  ['$', '$', 'not a number'],
  [`7'6"`, 'cfm', 'not a number']
])('%s in a field of %s is questioned', (text, unit, doubt) => {
  expect(parseQuantity(text, unit)).toEqual({ doubt: expect.stringContaining(doubt) });
});

test.each([
  [`7'6"`, 'ft', '7 ft 6 in = 7.5 ft'],
  ['32½', 'in', 'Read as 32.5 in'],
  [`37x7'6`, 'ft²', '37 ft × 7 ft 6 in = 277.5 ft²']
])('%s is spelled out', (text, unit, understood) => {
  expect(parseQuantity(text, unit)).toMatchObject({ understood });
});

/** A tape reading, in any of the ways that it is written, with its length in sixteenths of an inch. */
const tapeReading = fc
  .record({
    feet: fc.nat(200),
    inches: fc.nat(11),
    sixteenths: fc.nat(15),
    footMark: fc.constantFrom("'", "' ", "'-", '’', '′ ', ' ft ', 'ft', ' feet '),
    joint: fc.constantFrom(' ', '-'),
    inchMark: fc.constantFrom('"', '', '”', '″', "''", ' in', ' inches')
  })
  .map(({ feet, inches, sixteenths, footMark, joint, inchMark }) => ({
    text: `${feet}${footMark}${inches}${sixteenths > 0 ? `${joint}${sixteenths}/16` : ''}${inchMark}`,
    sixteenths: 192 * feet + 16 * inches + sixteenths
  }));

test('a tape reading is the same length however it is written, in either unit', () => {
  fc.assert(
    fc.property(tapeReading, ({ text, sixteenths }) => {
      expect(valueOf(text, 'in')).toBe(sixteenths / 16);
      expect(valueOf(text, 'ft')).toBeCloseTo(sixteenths / 192, 3);
    }),
    SEEDED
  );
});

test('an area is the product of its sides', () => {
  fc.assert(
    fc.property(tapeReading, fc.constantFrom('x', ' × ', '*', ' by '), tapeReading, (a, times, b) => {
      expect(valueOf(a.text + times + b.text, 'ft²')).toBeCloseTo(
        (a.sixteenths * b.sixteenths) / 192 ** 2,
        1
      );
    }),
    SEEDED
  );
});

test('any keys at all give a finite number, a blank or a doubt', () => {
  const keys = fc.string({ unit: fc.constantFrom(...`0123456789 .,/-'"x½$%ftin`), maxLength: 12 });
  fc.assert(
    fc.property(keys, fc.constantFrom('ft', 'in', 'ft²', '$', '%', 'R', ''), (text, unit) => {
      const reading = parseQuantity(text, unit);
      if ('doubt' in reading) expect(reading.doubt).not.toBe('');
      else expect(Number.isFinite(reading.value)).toBe(text.trim() !== '');
    }),
    { ...SEEDED, numRuns: 5000 }
  );
});

test.each([`37 x 7' 10 1/2"`, '1,300', '24x37 ft'])('%s is not questioned while it is typed', (text) => {
  const read = (typed: string) => parseQuantity(typed, 'ft²');
  const starts = [...text].map((_, index) => text.slice(0, index + 1));
  expect(starts.filter((start) => 'doubt' in read(start) && !isUnfinished(start, read))).toEqual([]);
});
