import { expect } from '@playwright/test';
import { App, test } from './app.js';

test("two tabs see and keep each other's edits", async ({ app, page, context }) => {
  await app.openSample();
  await app.goTo('House');
  const other = new App(await context.newPage());
  await other.page.goto(page.url());
  await Promise.all([app.field('Occupants').fill('5'), other.field('Stories').fill('2')]);
  for (const tab of [app, other]) {
    await expect(tab.field('Occupants')).toHaveValue('5');
    await expect(tab.field('Stories')).toHaveValue('2');
  }
  await other.follow('All audits');
  await other.press('Delete');
  await other.confirm('Delete');
  await expect(page.getByRole('heading', { name: 'This audit was deleted' })).toBeVisible();
});

test('a save that fails is shown, and goes through once there is room', async ({ app, page }) => {
  await app.openSample();
  const makeRoom = await page.evaluateHandle(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('No room', 'QuotaExceededError');
    };
    return () => void (IDBObjectStore.prototype.put = put);
  });
  await app.field('Audit name').fill('Elm Street');
  await expect(page.getByRole('alert')).toContainText('This device is out of storage');
  await app.goTo('House');
  await makeRoom.evaluate((restore) => restore());
  await app.saved();
  await expect(page.getByText('Your latest edits are not saved')).toBeHidden();
  await page.reload();
  await expect(page.getByRole('banner')).toContainText('Elm Street');
});
