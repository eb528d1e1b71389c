import { expect, type Locator } from '@playwright/test';
import { runAudit } from '../../src/lib/engine/run.js';
import { dollars, sirText } from '../../src/lib/report/format.js';
import { sampleAudit, test, type App } from './app.js';
import { billedSample } from './billed-sample.js';

const rowOf = (table: Locator, heading: string) =>
  table.getByRole('row').filter({ hasText: heading }).first();

async function figuresIn(row: Locator): Promise<number[]> {
  await expect(row).toBeVisible();
  return (await row.getByRole('cell').allTextContents()).map((text) => Number(text.replace(/[$,]/g, '')));
}

/** Works the one-fuel saving on the page through by hand, and returns the SIR that the page gives. */
async function checkWorking(app: App, billFactor = 1): Promise<number> {
  const figure = async (heading: string) => (await figuresIn(rowOf(app.table('Savings'), heading)))[0] ?? NaN;
  const savedMMBtu = ((await figure('Used before')) - (await figure('Used after'))) * billFactor;
  const lifetimeUsd =
    savedMMBtu * (await figure('Price of one MMBtu')) * (await figure('Present-value factor'));
  const sir = await figure('= SIR');
  expect(Math.abs(lifetimeUsd / (await figure('÷ Cost')) - sir)).toBeLessThan(0.015);
  return sir;
}

test("the results are the engine's, with examples labelled", async ({ app, page }) => {
  const result = runAudit(sampleAudit());
  await app.openSample();
  await app.follow('Results');
  for (const { label, costUsd, sir } of [
    ...result.package.measures,
    { ...result.package, label: 'Whole package' }
  ]) {
    await expect(rowOf(app.table('Package'), label)).toContainText(dollars(costUsd));
    await expect(rowOf(app.table('Package'), label)).toContainText(sirText(sir));
  }
  await expect(rowOf(app.table('Materials'), 'Labor')).toBeVisible();
  await expect(page.getByText(result.sizing.before.cooling.method)).toBeVisible();
  const [requiredBtuPerHr] = await figuresIn(rowOf(app.table('Heating size'), 'Output required'));
  expect(requiredBtuPerHr).toBe(Math.round(result.sizing.before.heating.requiredBtuPerHr));
  const withMoney = page.locator('section', { hasText: '$' });
  await expect(withMoney).toHaveCount(3);
  await expect(withMoney.filter({ hasNotText: 'Example prices or costs' })).toHaveCount(0);
});

test('the working of a recommended and of a rejected measure checks by hand', async ({ app, page }) => {
  await app.openSample();
  await app.follow('Results');
  await app.table('Package').getByRole('link', { name: 'Attic insulation' }).click();
  expect(await checkWorking(app)).toBeGreaterThan(1);
  const changed = app
    .table('UA by component')
    .getByRole('row')
    .filter({ has: page.locator('.changed') });
  await expect(changed.getByRole('rowheader')).toHaveText(['Attic', 'Whole house']);
  await expect(app.table('Month by month')).toContainText('Heating degree-hours');

  await app.follow('Results');
  const door = rowOf(app.table('Measures that were weighed'), 'Door replacement');
  await expect(door).toContainText('below the minimum');
  await door.getByRole('link').click();
  expect(await checkWorking(app)).toBeLessThan(1);
});

test('bills stand beside the prediction, and the two packages side by side', async ({ app }) => {
  await app.openImported(billedSample());
  await app.follow('Results');
  const [billed = NaN, predicted = NaN] = await figuresIn(rowOf(app.table('Bills: Gas'), 'All bills'));
  expect(billed).toBe(150);
  const both = app.table('Unadjusted and adjusted packages');
  await expect(rowOf(both, 'Wall insulation')).toContainText('Not in this package');

  await app.follow('Adjusted to the bills');
  await expect(app.table('Package')).not.toContainText('Wall insulation');
  await app.table('Package').getByRole('link', { name: 'Attic insulation' }).click();
  const [factor = NaN] = await figuresIn(rowOf(app.table('Savings'), 'Billed over predicted'));
  expect(factor).toBeCloseTo(billed / predicted, 2);
  await checkWorking(app, factor);
});
