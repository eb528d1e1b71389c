import { expect } from '@playwright/test';
import { test } from './app.js';

test('a new audit is completed by following the links to what is missing', async ({ app, page }) => {
  const focused = page.locator(':focus');
  const followMissing = async (message: string | RegExp, name: string) => {
    await app.follow('Results');
    await expect(page.getByRole('heading', { name: 'Still needed' })).toBeVisible();
    await app.follow(message);
    await expect(focused).toHaveAccessibleName(name);
    await expect(focused).toBeInViewport();
  };
  await app.press('New audit');
  await expect(app.running).toContainText('4 inputs needed');

  await followMissing('Weather is missing.', 'Weather station');
  await focused.selectOption({ label: 'Buffalo, NY (built in)' });
  await followMissing('House: Floor area is missing.', 'Floor area (ft²)');
  await focused.fill('1,200');
  await expect(app.sectionLink('House')).toHaveAccessibleName('House complete');
  await followMissing(/^Walls.* at least one/, 'Add wall');
  await app.press('Add wall');
  await app.field('Faces').selectOption('North');
  await followMissing('Wall 1: Gross area is missing.', 'Gross area (ft²)');
  await focused.fill('900');
  await followMissing(/^Heating.* at least one/, 'Add heating system');
  await app.press('Add heating system');
  await app.field('Type').selectOption('Forced-air furnace');
  await app.field('Fuel').selectOption('Natural gas');

  await app.follow('Results');
  await expect(app.table('Package')).toContainText('Wall insulation');
  await expect(page.locator('body')).not.toContainText(/NaN|undefined|Infinity/);
});

test('a link unfolds everything around its field', async ({ app }) => {
  await app.openSample();
  await app.goTo('Heating');
  await app.field('Fuel').selectOption('Propane');
  await app.goTo('Library');
  await app.press('Fuels');
  await app.press('Propane');
  await app.field('Price ($/gallon)').clear();
  await app.follow('Results');
  await app.page.getByRole('link', { name: /^Propane: Price is missing/ }).click();
  await expect(app.field('Price ($/gallon)')).toBeFocused();
});

test('blank, zero, odd and unreadable entries are each shown for what they are', async ({ app }) => {
  await app.openSample();
  await app.goTo('House');
  const height = app.field('Ceiling height (ft)');
  await height.clear();
  await expect(height).toHaveAttribute('placeholder', '8');
  await expect(height).toHaveAccessibleDescription(/^Assumed/);
  await height.fill('0');
  await expect(height).toHaveAccessibleDescription(/is 0, but must be from 4 to 40 ft/);
  await expect(app.running).toContainText('1 input needed');
  await height.clear();
  await height.pressSequentially('20.050');
  await expect(height).toHaveValue('20.050');
  await expect(height).toHaveAccessibleDescription(/is 20.05, outside the usual/);
  await height.blur();
  await height.clear();
  await height.pressSequentially('7,5');
  await app.goTo('Walls');
  await expect(app.sectionLink('House')).toHaveAccessibleName('House 2 to check');
  await app.goTo('House');
  await expect(height).toHaveValue('7,5');
  await expect(height).toHaveAccessibleDescription(/not a number. The audit still has 20.05/);
  await height.fill('7.5');
  await expect(app.sectionLink('House')).toHaveAccessibleName('House complete');
});

test('fields and nested lists appear only while they apply', async ({ app }) => {
  await app.openSample();
  await app.goTo('Ducts');
  await app.field('Bare supply duct outside the heated space').selectOption('In the attic');
  await app.press('Add duct run');
  await app.field('Length (ft)').fill('20');
  await app.field('Diameter (in)').fill('6');
  await app.field('Shape').selectOption('Rectangular');
  await app.field('Width (in)').fill('wide');
  await expect(app.field('Diameter (in)')).toHaveCount(0);
  await app.field('Shape').selectOption('Leave blank');
  await expect(app.field('Diameter (in)')).toHaveValue('6');
  await expect(app.sectionLink('Ducts')).toHaveAccessibleName('Ducts complete');
});

test('the windows of a removed wall stay, and ask for another', async ({ app, page }) => {
  await app.openSample();
  await app.openNorthWall();
  await app.press('Remove North wall');
  await expect(page.getByRole('dialog')).toContainText('North windows');
  await app.confirm('Remove');
  await app.follow('Results');
  await app.follow('North windows: Wall is missing.');
  await app.field('Wall').selectOption('South wall');
  await expect(app.running).toContainText('SIR');
});

test('the library turns measures and example labels off', async ({ app }) => {
  await app.openSample();
  await app.goTo('Library');
  await app.field('Fuel prices are examples').uncheck();
  await expect(app.running).toContainText('Example');
  await app.field('Measure costs and lives are examples').uncheck();
  await expect(app.running).not.toContainText('Example');
  await app.press('Measure switches');
  await app.changePackage(() => app.field('Wall insulation').uncheck());
  await app.follow('Results');
  await expect(app.table('Package')).not.toContainText('Wall insulation');
});
