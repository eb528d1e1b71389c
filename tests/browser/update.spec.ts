import { expect, type Page } from '@playwright/test';
import { App, test } from './app.js';
import { startReleases } from './releases.js';
import { checkUsable } from './usable.js';

test.use({ serviceWorkers: 'allow' });

const runsNewVersion = (page: Page) =>
  page.evaluate(() => document.head.innerHTML.includes('immutable/next/'));

const oldFilesKept = (page: Page) =>
  page.evaluate(async () => {
    const stored = await Promise.all(
      (await caches.keys()).map(async (name) => (await caches.open(name)).keys())
    );
    return stored.flat().filter(({ url }) => /immutable\/(?!next)/.test(url)).length;
  });

test('an update waits for the word and for unsaved work, and leaves another tab working', async ({
  page,
  context,
  sharedServer
}) => {
  const releases = await startReleases(sharedServer.url);
  try {
    const [app, other] = [new App(page), new App(await context.newPage())];
    await page.goto(releases.url);
    await expect(page.getByText('Ready to work offline')).toBeVisible();
    await expect(page.getByText('A new version')).toBeHidden();
    await other.page.goto(releases.url);
    await app.openSample();
    await app.field('Audit name').fill('Elm');

    releases.release();
    await page.evaluate(() => dispatchEvent(new Event('online')));
    await expect(page.getByText('A new version of Sillbox is ready')).toBeVisible();
    releases.stop();
    await page.keyboard.type(' Street');
    await expect(app.field('Audit name')).toHaveValue('Elm Street');
    await checkUsable(page);

    const makeRoom = await app.fillTheDisk();
    await app.field('Audit name').fill('Elm Street, rear');
    // This moves the button as it appears.
    await expect(page.getByText('Your latest edits are not saved')).toBeVisible();
    await app.press('Update now');
    await expect(page.getByText('Sillbox was not updated')).toBeVisible();
    await makeRoom();
    await Promise.all([page.waitForEvent('load'), app.press('Update now')]);
    await expect(app.field('Audit name')).toHaveValue('Elm Street, rear');
    expect(await runsNewVersion(page)).toBe(true);

    // The other tab has loaded neither this page nor the spreadsheet writer.
    await other.press('Later');
    await other.follow('Libraries');
    await Promise.all([other.page.waitForEvent('download'), other.press('Export as Excel')]);
    expect(await runsNewVersion(other.page)).toBe(false);

    await other.page.close();
    await page.reload();
    await expect.poll(() => oldFilesKept(page)).toBe(0);
  } finally {
    releases.stop();
  }
});
