import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { App, test } from './app.js';
import { checkUsable } from './usable.js';

/** Ends the tab's process, so that no handler of the page runs. Gives a new tab at the same address. */
async function killAndReopen(page: Page): Promise<App> {
  const [context, url] = [page.context(), page.url()];
  const session = await context.newCDPSession(page);
  const crashed = page.waitForEvent('crash');
  session.send('Page.crash').catch(() => {});
  await crashed;
  const reopened = new App(await context.newPage());
  await reopened.page.goto(url);
  return reopened;
}

async function savedToFile(app: App): Promise<unknown> {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.press('Save to a file')]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

test('a tab killed with the cursor still in a field keeps what was typed', async ({ app, page }) => {
  await app.openSample();
  await app.field('Audit name').clear();
  await app.field('Audit name').pressSequentially('Elm Str');
  await app.saved();
  await expect((await killAndReopen(page)).field('Audit name')).toHaveValue('Elm Str');
});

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
  await expect(page.getByText('This audit is in the bin')).toBeVisible();
  await other.press('Bin');
  await other.press('Empty the bin');
  await other.confirm('Erase for good');
  await expect(page.getByRole('heading', { name: 'This audit was deleted' })).toBeVisible();
});

test('on a full disk a save is shown as failed, exports from any page, and goes through later', async ({
  app,
  page
}) => {
  await app.openSample();
  const makeRoom = await app.fillTheDisk();
  await app.field('Audit name').fill('Elm Street');
  await expect(page.getByRole('alert')).toContainText('This device is out of storage');
  await app.follow('All audits');
  await checkUsable(page);
  expect(await savedToFile(app)).toMatchObject({ name: 'Elm Street' });
  await makeRoom();
  await expect(page.getByText('Your latest edits are not saved')).toBeHidden();
  await page.reload();
  await expect(app.audits).toContainText('Elm Street');
});

test('with the database gone an edit still exports, and outlives its tab', async ({ app, page }) => {
  await app.openSample();
  await page.evaluate(() => {
    IDBTransaction.prototype.objectStore = IDBFactory.prototype.open = () => {
      throw new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
    };
  });
  await app.field('Audit name').fill('Elm Street');
  expect(await savedToFile(app)).toMatchObject({ name: 'Elm Street' });
  await expect((await killAndReopen(page)).field('Audit name')).toHaveValue('Elm Street');
});
