import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { MEASURES } from '../../src/lib/engine/measures/all-measures.js';
import { recordOf } from '../../src/lib/index.js';
import { costScale, scaleOf } from '../../src/lib/report/charts/axes.js';
import { cumulativeSirChart } from '../../src/lib/report/charts/cumulative-sir.js';
import { inputOf, inputTree, nodesUnder } from '../../src/lib/report/content/inputs.js';
import { plainWork } from '../../src/lib/report/content/plain-words.js';
import { jpegSize } from '../../src/lib/report/jpeg.js';
import { measuresCsv } from '../../src/lib/report/measures-csv.js';
import { pathWithin, signatureSvg } from '../../src/lib/report/signature.js';
import { sameFigures } from '../../src/lib/ui/working/same-figures.js';
import { sample } from '../support/houses.js';
import { JPEG, largeJob } from './large-job.js';

test('CSV has a byte order mark, keeps text as text and numbers as numbers', () => {
  const names = ['=1+1', '+1', '-1', '@A1', ' =1', '=A1\nB', 'Nguyễn, "Jr"', "<b>O'Neil</b>"];
  const itemizedCosts = names.map((name, index) => ({ id: `item-${index}`, name, costUsd: 1234.5 }));
  const csv = measuresCsv(recordOf({ ...sample(), itemizedCosts }));
  expect(csv.startsWith('\uFEFFLine,')).toBe(true);
  const repairs = Papa.parse(csv, { header: true, skipEmptyLines: true }).data.filter(
    (row) => row.Group === 'Incidental repairs'
  );
  expect(repairs.map((row) => row.Measure)).toEqual([
    ...names.slice(0, 6).map((name) => `'${name}`),
    ...names.slice(6)
  ]);
  expect(repairs[1]).toMatchObject({
    'Cost ($)': '1234.5',
    'Cumulative cost ($)': '2469',
    SIR: '',
    Status: 'Draft'
  });
});

test('a negative saving stays a number in CSV', () => {
  const record = structuredClone(recordOf(sample()));
  record.result.package.measures[0].savingsUsdPerYear = -12.5;
  expect(measuresCsv(record)).toContain(',-12.5,');
});

test("inputs show each of the record's assumptions, and not today's defaults", () => {
  const record = structuredClone(recordOf(largeJob().audit));
  const { assumptions } = record.result;
  assumptions.find(({ path }) => path.at(-1) === 'discountRatePercent').value = 4.5;
  const nodes = nodesUnder(inputTree(record));
  const economics = nodes.find(({ path }) => path === 'library/economics');
  expect(inputOf(economics, 'discountRatePercent')).toMatchObject({ text: '4.5%', assumed: true });
  const marked = nodes.flatMap(({ path, inputs }) =>
    inputs.filter(({ assumed }) => assumed).map(({ key }) => `${path}/${key}`)
  );
  expect(marked.sort()).toEqual(assumptions.map(({ path }) => path.join('/')).sort());
});

test('every measure has plain words for the client', () => {
  expect(MEASURES.map(({ kind }) => kind).filter((kind) => !plainWork(kind))).toEqual([]);
});

test.each([
  [[7.3], ['0', '2', '4', '6', '8']],
  [
    [-0.3, 0.9],
    ['-0.5', '0.0', '0.5', '1.0']
  ],
  [[0], ['0.0', '0.2']]
])('an axis over %j ends on round numbers', (values, texts) => {
  const scale = scaleOf(values, 0, 100, 5);
  expect(scale.ticks.map(({ text }) => text)).toEqual(texts);
  expect(scale(scale.ticks.at(-1).value)).toBeCloseTo(100);
});

test('the SIR chart puts a point at the minimum on the dashed line, and has none for an empty package', () => {
  const measures = [{ label: '<b>', cumulativeCostUsd: 500, cumulativeSir: 1.5 }];
  const svg = cumulativeSirChart({ measures }, 1.5).draw(400);
  expect(svg).toMatch(new RegExp(`y2="${/cy="([\d.]+)"/.exec(svg)[1]}"[^>]*dasharray`));
  expect(svg).not.toContain('<b>');
  expect(cumulativeSirChart({ measures: [] }, 1)).toBeUndefined();
});

test('a signature is only ever a path, and a long one is thinned to fit', () => {
  expect(signatureSvg('M 1,2 L 30.4 40')).toContain('d="M1 2L30 40"');
  expect(signatureSvg('M1 2"/><image href="a.jpg')).toBeUndefined();
  const path = pathWithin(1000, [Array.from({ length: 600 }, (_, x) => [x, 7])]);
  expect(path.length).toBeLessThanOrEqual(1000);
  expect(path).toMatch(/^M0 7L.*L599 7$/);
});

test('a JPEG is measured, unless it is cut short', () => {
  expect(jpegSize(JPEG)).toEqual({ width: 64, height: 48 });
  for (let length = 0; length < JPEG.length; length++)
    expect(jpegSize(JPEG.slice(0, length))).toBeUndefined();
});

test('frozen figures match through new wording and fields, but not through a new number', () => {
  const frozen = { label: 'Old', lines: [{ sir: 1.5, payback: null }] };
  expect(sameFigures(frozen, { label: 'New', lines: [{ sir: 1.5 + 1e-13, payback: null, more: 1 }] })).toBe(
    true
  );
  expect(sameFigures(frozen, { lines: [{ sir: 1.501 }] })).toBe(false);
  expect(sameFigures(frozen, { lines: [] })).toBe(false);
});

test.each([320, 740, 980])(
  'dollars on an axis %i px wide stay apart and inside it, for a house or a tower',
  (width) => {
    for (const mostUsd of [100, 4712, 99_000, 124_245, 8_600_000]) {
      const { x } = costScale(mostUsd, 72, width);
      const edges = x.ticks.flatMap(({ value, text }) =>
        [-4, 4].map((half) => x(value) + half * (text.length + 1))
      );
      expect([...edges, width]).toEqual([...edges, width].toSorted((a, b) => a - b));
    }
  }
);
