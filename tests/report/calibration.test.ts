import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { calibrate } from '../../src/lib/engine/calibration/calibrate.js';
import { withCalibration } from '../../src/lib/engine/calibration/stored.js';
import type { FuelFit } from '../../src/lib/engine/calibration/types.js';
import { recordOf } from '../../src/lib/index.js';
import { checksTable, movesOf } from '../../src/lib/report/topics/calibration.js';
import { dollars } from '../../src/lib/report/format.js';
import { REPORT_KINDS } from '../../src/lib/report/kinds.js';
import { measuresCsv } from '../../src/lib/report/measures-csv.js';
import { plainText } from '../../src/lib/report/plain-text.js';
import { reportOf } from '../../src/lib/report/reports.js';
import { recompute } from '../../src/lib/server/audits/recompute.js';
import { sample } from '../support/houses.js';
import { withScaledBills } from './scaled-bills.js';

function calibratedTo(heatingFactor: number) {
  const billed = withScaledBills(sample(), heatingFactor);
  return recordOf(withCalibration(billed, calibrate(billed)));
}

const record = calibratedTo(0.85);
const { result } = record;
const savingsUsd = result.package.savingsUsdPerYear;

test('the office and the CSV count the calibrated package', () => {
  expect(savingsUsd).toBeLessThan(0.97 * result.asEntered.package.savingsUsdPerYear);
  const { figures, cautions } = recompute(record.inputs);
  expect(figures?.savingsUsdPerYear).toBe(savingsUsd);
  expect(cautions[0]).toContain(`saving ${dollars(result.asEntered.package.savingsUsdPerYear)} a year`);
  const rows = Papa.parse<Record<string, string>>(measuresCsv(record), {
    header: true,
    skipEmptyLines: true
  }).data;
  expect(rows.reduce((usd, row) => usd + Number(row['First-year savings ($)']), 0)).toBeCloseTo(
    savingsUsd,
    0
  );
  expect(rows[0]).toMatchObject({ 'Calibrated to bills': 'Yes', 'Adjusted to bills': 'No' });
});

test.each(REPORT_KINDS)('the %s report says that it rests on the bills', (kind) => {
  expect(JSON.stringify(reportOf(kind, record, undefined))).toMatch(
    /package calibrated to the bills|match your past energy bills/
  );
});

test('plain text gives both packages, the changes and both fits', () => {
  const text = plainText('House', result);
  const [entered, calibrated] = text.split('Calibrated package, to install');
  expect(entered).toContain(dollars(result.asEntered.package.savingsUsdPerYear));
  expect(calibrated).toContain(dollars(savingsUsd));
  for (const words of [result.calibration?.changes[0]?.label, 'NMBE', 'BPI-2400', 'for each degree below'])
    expect(entered).toContain(words);
});

test('the audit report gives the causes where the bills are not explained', () => {
  const unexplained = calibratedTo(0.15);
  const text = JSON.stringify(reportOf('audit', unexplained, undefined));
  expect(text).toContain('The model does not agree with the bills');
  expect(text).toContain(unexplained.result.calibration?.causes[0]);
});

test('a near miss of Guideline 14 does not read as a pass', () => {
  const fit = (nmbePercent: number, cvRmsePercent: number) =>
    ({ ...result.calibration?.fit.after.fuels[0], nmbePercent, cvRmsePercent }) as FuelFit;
  expect(checksTable({ before: fit(-5.01, 15.01), after: fit(5, 15) }).rows.slice(0, 2)).toMatchObject([
    { cells: [{}, { text: '-5.1%', mark: 'Fails: model too high' }, { text: '5.0%', detail: 'Passes' }] },
    { cells: [{}, { text: '15.1%', mark: 'Fails' }, { text: '15.0%', detail: 'Passes' }] }
  ]);
});

test('fields that move alike share a line, with enough decimals to show the move', () => {
  const field = (owner: string, from: number, to: number) => ({
    path: [],
    label: `${owner}: R-value`,
    from,
    to,
    low: from - 5,
    high: from + 5
  });
  const fields = [field('North', 11, 13), field('South', 11, 13), field('Porch', 19, 19.3)];
  expect(
    movesOf({ id: 'r', label: 'Walls', unit: 'R', basis: 'estimated', position: 0.4, advice: null, fields })
  ).toEqual([
    { owners: 'North, South', from: 'R-11', to: 'R-13', range: '6 to 16' },
    { owners: 'Porch', from: 'R-19.0', to: 'R-19.3', range: '14.0 to 24.0' }
  ]);
});
