import { expect } from '@playwright/test';
import { App, test } from './app.js';

test('the health route answers', async ({ request }) => {
  expect((await request.get('/api/health')).status()).toBe(200);
});

test('the manifest makes the app installable, and its icons exist', async ({ request }) => {
  const manifest = (await (await request.get('/manifest.webmanifest')).json()) as {
    display: string;
    icons: { src: string; purpose?: string }[];
  };
  expect(manifest.display).toBe('standalone');
  expect(manifest.icons.map(({ purpose }) => purpose)).toContain('maskable');
  for (const src of [...manifest.icons.map((icon) => icon.src), '/icons/apple-touch-icon.png']) {
    expect((await request.get(src)).headers()['content-type']).toMatch(/^image\//);
  }
});

test('the first page is a handful of files, and its main script asks to be compiled as it loads', async ({
  request
}) => {
  const paths = new Set((await (await request.get('/')).text()).match(/\/_app\/immutable\/[^"]+/g));
  expect(paths.size).toBeLessThanOrEqual(10);
  const files = await Promise.all([...paths].map(async (path) => (await request.get(path)).text()));
  expect(files.sort((a, b) => b.length - a.length)[0]).toMatch(/^\/\/# allFunctionsCalledOnLoad\n/);
});

test('a wrong address gets a page with a way back', async ({ app, page }) => {
  await app.openSample();
  const auditUrl = page.url().replace(/\/job$/, '');
  for (const url of ['/nowhere', `${auditUrl}/nowhere`]) {
    await page.goto(url);
    await expect(page.getByText('Sillbox has no page at this address.')).toBeVisible();
  }
  await page.goto(`${auditUrl}/working?measure=none`);
  await expect(page.getByText('There is no working for this measure')).toBeVisible();
  await page.goto(auditUrl);
  await expect(app.field('Audit name')).toHaveValue(/^Buffalo house/);
});

test('a worker that cannot start is reported, and the next try recovers', async ({ app, page, context }) => {
  await app.openSample();
  await app.follow('Results');
  await expect(app.table('Package')).toBeVisible();
  await context.route('**/workers/*', (route) => route.abort());
  await page.reload();
  await expect(page.getByText('The calculator stopped unexpectedly.')).toBeVisible();
  await context.unrouteAll();
  await app.press('Try again');
  await expect(app.table('Package')).toBeVisible();
});

test('a fault that nobody foresaw is shown, and what was just typed is kept', async ({ page }) => {
  const app = new App(page);
  await page.goto('/');
  await app.openSample();
  await app.field('Audit name').fill('Elm Street');
  await page.evaluate(() => void Promise.reject(new Error('Out of the blue.')));
  await expect(page.getByRole('alert')).toContainText(/Something went wrong.*Out of the blue/s);
  await app.press('Dismiss');
  // The next page fails as it is drawn.
  await page.evaluate(() => {
    Element.prototype.scrollIntoView = () => {
      throw new Error('Halfway through.');
    };
  });
  await app.sectionLink('Walls').click();
  await expect(page.getByRole('main')).toContainText(/could not be shown.*Halfway through/s);
  await app.press('Try this page again');
  await app.goTo('Job and weather');
  await expect(app.field('Audit name')).toHaveValue('Elm Street');
});

test('a page that is not served securely says so, and still keeps audits', async ({ app, page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, 'isSecureContext', { value: false });
    for (const name of ['serviceWorker', 'storage', 'locks']) {
      Reflect.deleteProperty(Navigator.prototype, name);
      Reflect.deleteProperty(navigator, name);
    }
    for (const name of ['randomUUID', 'subtle']) Reflect.deleteProperty(Crypto.prototype, name);
  });
  await page.reload();
  await app.openSample();
  await app.follow('All audits');
  await expect(app.audits).toHaveCount(1);
  await expect(page.getByText('Sillbox cannot work offline from this address')).toBeVisible();
  await expect(page.getByText('The browser cannot be asked to keep your data')).toBeVisible();
});
