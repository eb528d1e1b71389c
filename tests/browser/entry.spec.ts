import { expect } from '@playwright/test';
import { finalRecord } from '../../src/lib/engine/finalize.js';
import { checkUsable } from './usable.js';
import { App, sampleAudit, test } from './app.js';

test.use({ hasTouch: true });

test('lengths are typed with the extra keys, and shown as understood', async ({ app, page }) => {
  await app.press('New audit');
  const length = app.field('Length (ft)');
  await length.pressSequentially('36');
  await page.getByRole('button', { name: 'feet' }).tap();
  await page.keyboard.type('6');
  await expect(length).toHaveAccessibleDescription(/36 ft 6 in = 36.5 ft/);
  await page.keyboard.press('Enter');
  await page.keyboard.type('24 6');
  await page.keyboard.press('Enter');
  await expect(app.field('Width (ft)')).toHaveAccessibleDescription(/could be feet and inches/);
  await app.field('Front faces').selectOption('Southeast');
  await app.field('Foundation').selectOption('Slab, uninsulated');
  await expect(page.getByRole('button', { name: 'Create the shell' })).toBeDisabled();
  await app.field('Width (ft)').fill('24');
  await expect(page.getByRole('img', { name: /^Plan of the house/ })).toContainText(
    'Southeast (front) 292 ft²'
  );
  await checkUsable(page);
  await app.press('Create the shell');
  await expect(app.sectionLink('Walls')).toHaveAccessibleName('Walls complete');
  await app.press('Undo');
  await expect(app.sectionLink('Walls')).toHaveAccessibleName('Walls 1 needed');
});

test("undo takes back typing and removals, but not another tab's work", async ({ app, page, context }) => {
  await app.openSample();
  await app.openNorthWall();
  const area = app.field('Gross area (ft²)');
  await area.clear();
  await area.pressSequentially('40x8');
  await expect(area).toHaveAccessibleDescription(/40 ft × 8 ft = 320 ft²/);
  await page.keyboard.press('Control+z');
  await expect(area).toHaveValue('290');
  await expect(page.getByText('Undone: North wall: Gross area changed back.')).toBeVisible();
  await page.keyboard.press('Control+Shift+z');
  await expect(area).toHaveValue('40x8');

  const before = await app.changePackage(() => app.press('Duplicate with windows'));
  await app.press('Remove North wall$');
  await app.confirm('Remove');
  await expect(app.running).toContainText('1 input needed');
  await app.press('Undo');
  await expect(app.running).toHaveText(before);
  await expect(page.locator('main [aria-expanded]').first()).toHaveText(/North wall\s+North · 320/);

  await app.goTo('House');
  await app.field('Occupants').fill('5');
  await app.field('Stories').fill('2');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await other.field('Stories').fill('3');
  await expect(app.field('Stories')).toHaveValue('3');
  await app.press('Undo');
  await expect(page.getByText(/^Could not undo.*Stories/)).toBeVisible();
  await app.press('Undo');
  await expect(other.field('Occupants')).toHaveValue('2');
  await expect(other.field('Stories')).toHaveValue('3');
});

test('a dangerous reading shows at once in an empty audit, and on every page', async ({ app, page }) => {
  await app.press('New audit');
  await app.goTo('Health and safety');
  await app.press('Add appliance');
  await app.field('Appliance').selectOption('Water heater');
  await app.field('CO (ppm)').fill('150');
  await app.field('Basis of the CO reading').selectOption('As measured');
  await app.field('Oxygen in the flue (%)').fill('10.45');
  await expect(page.getByText('CO is 300 ppm air-free, over the limit of 200.')).toBeVisible();
  await app.field('Highest CO in the air (ppm)').fill('70');
  const banner = page.getByRole('banner').getByRole('alert');
  await expect(banner).toContainText('Stop work');
  await checkUsable(page);
  await app.follow('Review and confirm the limits');
  await page.locator(':focus').check();
  await expect(banner).toBeInViewport();
  await app.follow('Results');
  await banner.getByRole('link').click();
  await expect(app.field('Highest CO in the air (ppm)')).toBeFocused();
  await expect(page.getByText('has not confirmed these limits')).toBeHidden();
});

test('ventilation is worked out before and after air sealing', async ({ app, page }) => {
  const audit = sampleAudit();
  await app.openImported({
    ...audit,
    building: { ...audit.building, floorAreaFt2: 1500, airLeakage: { beforeCfm: 2600, afterCfm: 1500 } },
    safety: {
      ventilation: {
        heightFt: 17,
        weatherFactor: 0.59,
        rooms: [
          { id: 'k', type: 'kitchen', hasWindow: true },
          { id: 'b', type: 'bathroom', fanCfm: 30 }
        ]
      }
    }
  });
  await app.goTo('Health and safety');
  await app.field('Bedrooms').fill('3');
  // By hand: 45 + 30 = 75; (80 + 20) / 4 = 25; 0.052 × 0.59 × (17 / 8.2)^0.4 = 0.04107 for each CFM50.
  const cells = ['2,600', '1,500', '75.0', '75.0', '25.0', '25.0', '106.8', '61.6', '0.0', '38.4'];
  await expect(app.table('Ventilation').getByRole('cell')).toHaveText(cells);
  await expect(app.table('Ventilation')).toContainText('0.03 × 1,500 ft² + 7.5 × 4 people');
  await checkUsable(page);
});

test('a finalized audit can be read but not changed', async ({ app, page }) => {
  await app.openImported({ ...sampleAudit(), final: finalRecord(sampleAudit(), '2026-03-05T17:00:00.000Z') });
  const editable = page
    .locator('main')
    .locator(':is(input, select, textarea, button:not([aria-expanded])):enabled');
  for (const section of ['Client and visit', 'Health and safety', 'Library', 'Heating']) {
    await app.goTo(section);
    await expect(page.getByText('This audit is finalized')).toBeVisible();
    await expect(editable).toHaveCount(0);
  }
  await checkUsable(page);

  await app.field('Fuel').evaluate((select: HTMLSelectElement) => (select.disabled = false));
  await app.field('Fuel').selectOption('Propane');
  await expect(page.getByText('Not changed: this audit is finalized')).toBeVisible();
  await page.reload();
  await expect(app.field('Fuel')).toHaveValue('naturalGas');
});
