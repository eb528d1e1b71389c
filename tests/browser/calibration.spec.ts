import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { calibrate } from '../../src/lib/engine/calibration/calibrate.js';
import { withCalibration } from '../../src/lib/engine/calibration/stored.js';
import { runAudit } from '../../src/lib/engine/run.js';
import { dollars } from '../../src/lib/report/format.js';
import { hasPdftotext, NO_PDFTOTEXT, textOf } from '../report/pdf-text.js';
import { withScaledBills } from '../report/scaled-bills.js';
import { sampleAudit } from './app.js';
import { offlineTest as test } from './offline-app.js';
import { checkUsable } from './usable.js';

test('offline, a house is calibrated with one change refused, down to its PDF', async ({ app, page }) => {
  test.skip(!hasPdftotext, NO_PDFTOTEXT);
  const billed = withScaledBills(sampleAudit(), 0.85);
  const [{ id, label } = { id: '', label: '' }] = calibrate(billed).changes;
  const proposal = calibrate({ ...billed, calibration: { refused: [{ id, name: label }] } });
  const result = runAudit(withCalibration(billed, proposal));
  const entered = dollars(result.asEntered.package.savingsUsdPerYear);
  const calibrated = dollars(result.package.savingsUsdPerYear);
  expect(calibrated).not.toBe(entered);

  const accepted = page.getByRole('list', { name: 'Accepted changes' });
  await app.openImported(billed);
  await app.goTo('Utility bills');
  await app.follow('Calibrate to the bills');
  await app.field(label).uncheck();
  await checkUsable(page);
  await app.press('Fit again');
  await expect(page.getByText('Refused, and held as entered.')).toBeVisible();
  await expect(app.running).toContainText(entered);

  await app.press(`Accept ${proposal.changes.length} changes`);
  await expect(app.running).toContainText(calibrated);
  await expect(accepted).not.toContainText(label);
  await app.press('Remove calibration');
  await expect(app.running).toContainText(entered);
  await app.press('Undo');
  await expect(app.running).toContainText(calibrated);

  await app.follow('Package');
  await expect(app.table('Package').getByRole('row', { name: /^Whole package/ })).toContainText(calibrated);
  await app.follow('Reports');
  await app.follow('Audit report');
  await app.press('Finalize');
  await app.confirm('Finalize');
  await expect(page.getByRole('article')).toContainText('Finalized');
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Save as PDF')]);
  const text = textOf(readFileSync(await download.path()));
  for (const words of [
    'Summary, calibrated to the bills',
    calibrated,
    `and save ${entered} a year`,
    `Refused, and held as entered: ${label}`,
    'Natural gas against temperature'
  ])
    expect(text).toContain(words);

  await app.follow('Results');
  await app.follow('Calibration');
  await expect(accepted).toBeVisible();
  await expect(page.getByRole('button', { name: /alibrat/ })).toHaveCount(0);
});
