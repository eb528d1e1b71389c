import { expect, type Locator } from '@playwright/test';
import { finalRecord } from '../../src/lib/engine/finalize.js';
import { runAudit } from '../../src/lib/engine/run.js';
import { dollars, sirText } from '../../src/lib/report/format.js';
import { sampleAudit, test, type App } from './app.js';
import { billedSample } from './billed-sample.js';
import { checkUsable } from './usable.js';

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
  await expect(withMoney).toHaveCount(4);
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
  await expect(changed.getByRole('rowheader')).toHaveText(['Attic', 'Whole building']);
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
  const [, billed = NaN, predicted = NaN] = await figuresIn(rowOf(app.table('Bills: Gas'), 'All bills'));
  expect(billed).toBe(150);
  const both = app.table('Packages with and without the bills');
  await expect(rowOf(both, 'Wall insulation')).toContainText('Not in this package');

  await expect(app.table('Package')).not.toContainText('Wall insulation');
  await app.follow('As entered');
  await expect(app.table('Package')).toContainText('Wall insulation');
  await app.follow('Adjusted to the bills');
  await expect(app.table('Package')).not.toContainText('Wall insulation');
  await app.table('Package').getByRole('link', { name: 'Attic insulation' }).click();
  const [factor = NaN] = await figuresIn(rowOf(app.table('Savings'), 'Billed over predicted'));
  expect(factor).toBeCloseTo(billed / predicted, 2);
  await checkWorking(app, factor);
});

test('a measure is declined with a reason, and taken back', async ({ app, page }) => {
  await app.openSample();
  await app.follow('Results');
  await app.press('Decline or change the cost: Attic insulation, R-30');
  await app.confirm('Decline the measure');
  await expect(page.getByText('Give the reason for declining it.')).toBeVisible();
  await checkUsable(page);
  await app.field('Reason').fill('Full of <b>boxes</b>');
  await app.confirm('Decline the measure');
  await expect(app.table('Package')).not.toContainText('Attic insulation');
  await expect(page.getByRole('list', { name: 'Decisions' })).toContainText(
    /Declined.*Full of <b>boxes<\/b>/s
  );
  await app.press('Take back');
  await expect(app.table('Package')).toContainText('Attic insulation, R-30');
});

test('a cost is overridden, and put back even once its measure has dropped out', async ({ app, page }) => {
  await app.openSample();
  await app.follow('Results');
  const row = rowOf(app.table('Package'), 'Setback thermostat');
  const [costUsd = NaN, , sir = NaN] = await figuresIn(row);
  async function override(text: string) {
    await app.press('Decline or change the cost: Setback thermostat');
    await app.press('Override its cost');
    await app.field('Cost, $').fill(text);
    await app.confirm('Save the cost');
  }
  await override('-5');
  await expect(page.getByText('Enter a cost from')).toBeVisible();
  await app.confirm('Cancel');
  await override(String(costUsd * 1.1));
  await expect(row).toContainText('Cost overridden');
  expect((await figuresIn(row))[2]).toBeCloseTo(sir / 1.1, 1);
  await override('$9,000');
  await expect(page.getByText('At $9,000 it is not in the package.')).toBeVisible();
  await checkUsable(page);
  await app.press('Use the calculated cost');
  expect((await figuresIn(row))[0]).toBe(costUsd);
});

test('a finalized audit shows its frozen deferral and working, whatever its live inputs', async ({
  app,
  page
}) => {
  const safety = {
    hazards: [{ id: 'drain', type: 'sewage', action: 'defer', notes: 'W'.repeat(200) } as const]
  };
  const final = finalRecord({ ...sampleAudit(), safety }, '2026-01-02T03:04:05.000Z');
  await app.openImported({ ...sampleAudit(), building: {}, final });
  await app.follow('Results');
  await expect(page.getByText('This job is deferred: no work may start')).toBeVisible();
  await checkUsable(page);
  await app.table('Package').getByRole('link', { name: 'Attic insulation' }).click();
  expect(await checkWorking(app)).toBeGreaterThan(1);
});
