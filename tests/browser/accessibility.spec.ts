import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';
import { SECTIONS } from '../../src/lib/ui/audit/sections.js';
import { SAMPLE_TEXT, test, textFile } from './app.js';
import { billedSample } from './billed-sample.js';

const SCREENS = [
  { width: 390, height: 844 },
  { width: 1180, height: 820 },
  { width: 820, height: 1180 }
];

/** Runs in the page. A control inside its label is as large as the label. */
function layoutFaults(): string[] {
  const small = [...document.querySelectorAll('a, button, input, select, textarea')].filter((control) => {
    const { width, height } = (control.closest('label') ?? control).getBoundingClientRect();
    return width > 0 && Math.min(width, height) < 44;
  });
  const wide = document.documentElement.scrollWidth > innerWidth;
  return [
    ...small.map(({ outerHTML }) => `Under 44 px: ${outerHTML}`),
    ...(wide ? ['Wider than the screen'] : [])
  ];
}

async function check(page: Page) {
  for (const screen of SCREENS) {
    await page.setViewportSize(screen);
    expect(await page.evaluate(layoutFaults), `${page.url()} at ${screen.width} px`).toEqual([]);
  }
  // With no frames on the page, the legacy mode finds the same and spares opening a second tab.
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  expect(
    violations.map(({ id, nodes }) => [id, nodes.map(({ html }) => html)]),
    page.url()
  ).toEqual([]);
}

test('the list, its dialog, an incomplete audit and the error page', async ({ app, page }) => {
  await expect(page.getByText('No audits on this device yet')).toBeVisible();
  await check(page);
  await app.import([textFile('good.json', SAMPLE_TEXT), textFile('empty.json', '')]);
  await expect(app.audits).toContainText('SIR');
  await check(page);
  await app.press('Delete');
  await check(page);
  await app.confirm('Keep it');
  await app.press('New audit');
  await app.follow('Results');
  await expect(page.getByText('Still needed')).toBeVisible();
  await check(page);
  await page.goto('/nowhere');
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
  await check(page);
});

test('every form', async ({ app, page }) => {
  await app.openImported(billedSample());
  for (const { title } of SECTIONS) {
    await app.goTo(title);
    const add = page.getByRole('button', { name: /^Add (?!a weather)/ });
    for (const button of (await add.all()).reverse()) await button.click();
    await check(page);
  }
});

test('the results and the working', async ({ app, page }) => {
  await app.openImported(billedSample());
  await app.follow('Results');
  await app.press('Not applicable');
  await app.press('Assumptions');
  await check(page);
  await app.table('Package').getByRole('link').first().click();
  await expect(app.table('Savings')).toBeVisible();
  await check(page);
});
