import { expect } from '@playwright/test';
import { App, sampleAudit, test, textFile } from './app.js';
import { checkUsable } from './usable.js';

test('a library is edited in two tabs, and a new audit starts with it', async ({ app, page, context }) => {
  await app.follow('Libraries');
  const other = new App(await context.newPage());
  await other.page.goto('/library');
  await other.field('Library name').fill('Our prices');
  for (const part of ['Fuel prices', 'Price indices', 'Economics', 'Measure costs', 'Insulation', 'Health'])
    await app.press(part);
  await app.field('Natural gas: Price').fill('$2.10');
  await app.field('Real discount rate (%)').pressSequentially('4,5');
  await app.field('Natural gas, year 3').fill('1.2');
  await expect(page.getByText('The library still has a blank')).toBeVisible();
  await expect(app.field('Natural gas, year 2')).toHaveValue('1');
  await app.press('Remove Blown fiberglass \\(Attic');
  await expect(app.table('Measure costs')).not.toContainText('Blown fiberglass');
  await app.press('Undo');
  await expect(app.field('Attic insulation, R-11, Blown fiberglass (Attic): Life (years)')).toBeVisible();
  await checkUsable(page);

  await other.press('Fuel prices');
  await expect(other.field('Natural gas: Price')).toHaveValue('2.1');
  await app.follow('Audits');
  await app.press('New audit');
  await app.goTo('Library');
  await expect(app.field('Library name')).toHaveValue('Our prices');
});

test("an audit's library is saved, changed from a spreadsheet after a preview, and applied", async ({
  app,
  page
}) => {
  await app.openImported({ ...sampleAudit(), name: 'Elm' });
  await app.follow('All audits');
  await expect(app.audits).toContainText('SIR');
  const before = await app.audits.getByText('saves').innerText();
  await app.follow('Libraries');
  await app.press('New library');
  await checkUsable(page);
  await app.confirm('Elm');
  await app.press('Make it the default');
  await expect(page.getByText('Default for new audits')).toBeVisible();

  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Export as Excel')]);
  await app.import(await download.path());
  await expect(page.getByRole('dialog')).toContainText('It makes no change');
  await app.confirm('Close');
  await app.import(textFile('bad.csv', 'Fuel,Price\nNatural gas,cheap'));
  await expect(page.getByRole('alert')).toContainText('Row 2, column B');
  await app.import(textFile('prices.csv', 'Fuel;Price\nNatural gas;2,75'));
  await expect(app.table('Changes')).toContainText('$2.75/therm');
  await checkUsable(page);
  await app.confirm('Make the changes');

  await app.press('Apply to audits');
  await app.field('Elm').check();
  await checkUsable(page);
  await app.confirm('Continue');
  await app.confirm('Apply to 1 audit');
  await expect(page.getByText('is now in 1 audit')).toBeVisible();
  await app.follow('Audits');
  await expect(app.audits).toContainText('SIR');
  await expect(app.audits).not.toContainText(before);
});
