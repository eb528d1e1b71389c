import { expect, type Page } from '@playwright/test';
import { fromNewerRelease, load } from '../released/indexeddb.js';
import { RELEASES } from '../released/releases.js';
import { App, test } from './app.js';

/** Opens the app in a profile that an earlier or later release has used. */
async function openWith(page: Page, dump, items = {}) {
  // An address of the same origin that does not start the app.
  await page.goto('/api/health');
  await page.evaluate(load, dump);
  await page.evaluate((items) => Object.assign(localStorage, items) && undefined, items);
  await page.goto('/');
  return new App(page);
}

for (const { version, json } of RELEASES) {
  test(`a tablet that release ${version} used opens with its audits and its unsaved edits`, async ({
    page
  }) => {
    const app = await openWith(page, json('indexeddb.json'), json('local-storage.json'));
    await expect(app.audits).toHaveCount(5);
    await expect(app.audits.filter({ hasText: 'Renamed while the disk was full' })).toHaveCount(1);
    const house = app.audits.filter({ hasText: 'Sample house' });
    await expect(house).toContainText('1 conflict');
    await house.getByRole('link').first().click();
    await expect(app.running).toContainText('SIR');
  });
}

test('a tablet that a newer release has used says so, and is left at its version', async ({ page }) => {
  const newer = fromNewerRelease(RELEASES.at(-1).json('indexeddb.json'));
  await openWith(page, newer);
  await expect(page.getByRole('main')).toContainText('A newer Sillbox has updated the audits on this device');
  expect(await page.evaluate(() => indexedDB.databases())).toEqual([
    { name: 'sillbox', version: newer.version }
  ]);
});

test.describe('a signed-in tablet', () => {
  const dump = RELEASES.at(-1).json('indexeddb.json');

  test('waits longer after each round that fails, up to five minutes', async ({ page }) => {
    await page.clock.install();
    await page.addInitScript(() => {
      // The middle of the spread.
      Math.random = () => 0.5;
      const { setInterval: original } = window;
      window.pauses = [];
      window.setInterval = (work, ms) => (window.pauses.push(ms), original(work, ms));
    });
    await page.route('/api/{session,sync/**}', (route) => route.abort());
    await openWith(page, dump);
    for (const seconds of [10, 20, 40, 80, 160, 300]) {
      await expect.poll(() => page.evaluate(() => window.pauses.at(-1))).toBe(seconds * 1000);
      await page.clock.fastForward(seconds * 1000);
    }
  });

  test('syncs in one tab at a time', async ({ page, context }) => {
    const held = [];
    await context.route('/api/session', (route) => void held.push(route));
    await openWith(page, dump);
    await expect.poll(() => held.length).toBe(1);
    const second = await context.newPage();
    await second.goto('/');
    const waiting = () =>
      page.evaluate(async () => (await navigator.locks.query()).pending.map(({ name }) => name));
    await expect.poll(waiting).toEqual(['sillbox-sync']);
    expect(held).toHaveLength(1);
    await held[0].abort();
    await expect
      .poll(() => held.map((route) => route.request().frame().page() === second))
      .toEqual([false, true]);
  });
});
