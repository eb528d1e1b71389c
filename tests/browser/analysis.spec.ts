import { expect } from '@playwright/test';
import { withinBudget } from '../../src/lib/engine/economics/within-budget.js';
import { budgetCurve, secondOpinion, uncertaintyOf } from '../../src/lib/index.js';
import { dollars, fixed } from '../../src/lib/report/format.js';
import { sampleAudit, test } from './app.js';
import { checkUsable } from './usable.js';

test("the budget, how sure and a second opinion show the library's figures", async ({ app, page }) => {
  await app.openSample();
  await app.follow(/^Results/);

  await app.follow('Budget');
  const { best, sirOrder } = budgetCurve(sampleAudit());
  const worth = app
    .table('Packages within the limit')
    .getByRole('row', { name: /^Net present value/ })
    .getByRole('cell');
  const worthAt = (usd) => [best, sirOrder].map((points) => dollars(withinBudget(points, usd).npvUsd));
  await app.field('Limit, $').fill('$2,600');
  await expect(worth).toHaveText(worthAt(2600));
  await expect(page.getByText(/^Proved the best/)).toBeVisible();
  await app.field('Limit, $').fill('plenty');
  await expect(page.getByText('Enter dollars, from 0')).toBeVisible();
  await page.getByRole('slider').press('End');
  await expect(worth).toHaveText(worthAt(Infinity));
  await checkUsable(page);

  await app.follow('Second opinion');
  const { models, measures } = secondOpinion(sampleAudit());
  await expect(
    app
      .table('Energy on each model')
      .getByRole('row', { name: /^Heating load/ })
      .getByRole('cell')
  ).toHaveText(
    models.map(({ before }) => fixed(before.heatingLoadMMBtu, 1)),
    { timeout: 30_000 }
  );
  await expect(app.table('SIR on each model').getByRole('row', { name: /Fails/ })).toHaveCount(
    measures.filter(({ isDisputed }) => isDisputed).length
  );
  await checkUsable(page);

  await app.follow('How sure');
  const { worthMeasuring } = uncertaintyOf(sampleAudit());
  await expect(page.getByText(/uncertainty in the inputs only/)).toBeVisible();
  await expect(page.getByRole('main').getByRole('listitem').getByRole('link')).toHaveText(
    worthMeasuring.map(({ label }) => label)
  );
  await checkUsable(page);
  await page.getByRole('main').getByRole('listitem').getByRole('link').first().click();
  await expect(page.locator('input:focus')).toBeVisible();
});

test("a budget's best package is adopted with one tap, and left with another", async ({ app, page }) => {
  const best = withinBudget(budgetCurve(sampleAudit()).best, 2600);
  await app.openSample();
  const full = await app.running.textContent();
  await app.follow(/^Results/);
  await app.follow('Budget');
  await app.field('Limit, $').fill('2600');
  await app.press('Adopt the best package');
  await expect(page.getByText('The best package is the one to install')).toBeVisible();
  await expect(app.running).toContainText(dollars(best.costUsd));
  await app.follow('See the package');
  await expect(page.getByRole('list', { name: 'Decisions' })).toContainText('best package within $2,600');
  await app.follow('Budget');
  await expect(app.field('Limit, $')).toHaveValue('2600');
  await app.press('Go back to the full package');
  await expect(app.running).toHaveText(full);
});
