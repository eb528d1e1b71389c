import { expect } from '@playwright/test';
import { apiClient } from '../../src/lib/sync/api/client.js';
import { pglite } from '../support/databases.js';
import { PASSWORD } from '../support/people.js';
import { startServer, type Server } from '../support/server.js';
import { test as withAppOnly, type App } from './app.js';
import { fill, nudge, openOnlyAudit, setOffline, setUp, signedIn, signIn, stateOf } from './sync-steps.js';
import { checkUsable } from './usable.js';

const [ADMINISTRATOR, AUDITOR] = ['administrator@example.org', 'auditor@example.org'];
const AREA = 'Gross area (ft²)';

interface Agency {
  server: Server;
  /** On the same port and data. Resolves to the code for one more agency. */
  restartForAnother(): Promise<string | undefined>;
}

const test = withAppOnly.extend<{ agency: Agency }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  agency: async ({}, use) => {
    const database = await pglite();
    const start = (...args: string[]) =>
      startServer({ args: [...database.args, ...args], env: database.env });
    const agency: Agency = {
      server: await start(),
      async restartForAnother() {
        await agency.server.stop();
        agency.server = await start('--port', new URL(agency.server.url).port, '--new-agency');
        return agency.server.setUpCode;
      }
    };
    await use(agency);
    await agency.server.stop();
    await database.remove();
  },
  baseURL: ({ agency }, use) => use(agency.server.url)
});

/** The office's side, with this profile's cookie. Its screens have tests of their own. */
const officeOf = ({ page }: App, { server }: Agency) =>
  apiClient(async (address, init) => {
    const cookie = (await page.context().cookies()).map(({ name, value }) => `${name}=${value}`).join('; ');
    return fetch(new URL(address, server.url), { ...init, headers: { ...init.headers, cookie } });
  });

withAppOnly('with nobody signed in the app asks nothing of the API', async ({ app, page }) => {
  const asked: string[] = [];
  page.on('request', (request) => request.url().includes('/api/') && asked.push(request.url()));
  await page.reload();
  await app.openSample();
  await nudge(app);
  await app.follow('All audits');
  await expect(app.audits).toContainText('SIR');
  expect(asked).toEqual([]);
  await app.follow('Agency');
  await expect(page.getByText('This server has no agency accounts')).toBeVisible();
});

test('two tablets share an audit, from setting up to signing in elsewhere', async ({
  app: first,
  agency,
  anotherDevice
}) => {
  test.slow();
  const second = await anotherDevice();
  const both = [first, second];
  const office = officeOf(first, agency);
  let params = { auditId: '' };

  await test.step('the agency is set up, and is given an earlier audit only when asked', async () => {
    await first.openSample();
    params = { auditId: new URL(first.page.url()).pathname.split('/')[2] ?? '' };
    await first.follow('All audits');
    await first.follow('Agency');
    await first.follow('Set up an agency');
    await first.press('Create the agency');
    await expect(first.field('Set-up code')).toBeFocused();
    await checkUsable(first.page);
    await setUp(first, agency.server.setUpCode, 'Lakeside Action', ADMINISTRATOR);
    await expect(first.page.getByText('Last synced')).toBeVisible();
    await expect(office('audit', { params })).rejects.toMatchObject({ code: 'notFound' });
    await checkUsable(first.page);
    await first.press('Send ');
    await first.follow('Audits');
    await expect(first.audits).toContainText('Synced');
  });

  await test.step('an invited auditor is assigned it', async () => {
    const { path } = await office('invite', { body: { email: AUDITOR, role: 'auditor' } });
    await second.page.goto(path);
    await fill(second, { 'Your name': 'Auditor', 'New password': PASSWORD });
    await expect(second.page).toHaveURL('/join');
    await checkUsable(second.page);
    await second.press('Join');
    await expect(signedIn(second)).toContainText('Signed in as Auditor');
    await expect(second.page.getByRole('link', { name: 'Office' })).toHaveCount(0);
    const { userId } = await officeOf(second, agency)('account');
    await office('assign', { params, body: { assigneeId: userId } });
    await second.press('Sync now');
    await second.follow('Audits');
    await expect(second.audits).toContainText('Assigned to you');
  });

  await test.step('offline edits merge, and the same field or a deletion conflicts', async () => {
    for (const app of both) {
      await openOnlyAudit(app);
      // With no service worker here, a page that is needed offline has to be loaded first.
      await app.follow('Sync and review');
      await app.follow('Edit');
      await app.goTo('Client and visit');
      await setOffline(app, true);
    }
    await first.field('City').fill('Lackawanna');
    await second.field('Job number').fill('J-204');
    for (const app of both) {
      await app.goTo('Doors');
      await app.press('East door');
    }
    await first.press('Remove East door');
    await first.confirm('Remove');
    await second.field('Name').fill('Side door');
    for (const [index, app] of both.entries()) {
      await app.openNorthWall();
      await app.field(AREA).fill(`${301 + index}`);
      await expect(stateOf(app)).toContainText('Waiting to sync');
    }
    for (const app of both) {
      await setOffline(app, false);
      await expect(stateOf(app)).toContainText('Synced');
    }
    await nudge(first);
    for (const app of both) await expect(stateOf(app)).toContainText('2 conflicts');
    await expect(first.field(AREA)).toHaveValue('302');
    await expect(first.field(AREA)).toBeFocused();
    await checkUsable(second.page);
  });

  await test.step('the conflicts are settled, and both end the same', async () => {
    await first.follow('Reports');
    await first.press('Finalize');
    await expect(first.page.getByRole('dialog')).toContainText('2 open conflicts');
    await first.follow('Settle the conflicts first');
    await second.follow('Sync and review');
    await expect(second.page.getByRole('list', { name: 'Conflicts' })).toContainText(
      /North wall: Gross area.*Now in the audit 302 ft².*From Administrator 301 ft²/
    );
    await expect(second.page.getByRole('button', { name: 'Submit for review' })).toBeDisabled();
    await checkUsable(second.page);
    await second.press('Use this');
    await second.press('Delete it');
    await expect(second.page.getByRole('dialog')).toContainText('Delete Side door?');
    await second.confirm('Delete');
    await expect(stateOf(second)).not.toContainText('conflict');
    await expect(stateOf(second)).toContainText('Synced');
    await first.press('Sync now');
    for (const app of both) {
      await expect(stateOf(app)).not.toContainText('conflict');
      await app.follow('Edit');
      await app.goTo('Doors');
      await expect(app.page.getByRole('button', { name: /^(South|East|Side) door/ })).toHaveText([
        /South door/
      ]);
      await app.openNorthWall();
      await expect(app.field(AREA)).toHaveValue('301');
      await app.goTo('Client and visit');
      await expect(app.field('City')).toHaveValue('Lackawanna');
      await expect(app.field('Job number')).toHaveValue('J-204');
    }
  });

  await test.step('a photo says that it is on its way, then appears', async () => {
    await first.page.route('**/api/sync/photos/*', (route) => route.abort());
    await first.field('Choose photos').setInputFiles('tests/report/photo.jpg');
    await expect(stateOf(first)).toContainText('1 photo waiting');
    await nudge(second);
    const photos = second.page.getByRole('list', { name: 'Photos' });
    await expect(photos).toContainText('This photo has not arrived yet');
    await first.page.unrouteAll();
    await nudge(first);
    await expect(stateOf(first)).toContainText('Synced');
    await nudge(second);
    await expect(photos.locator('img')).not.toHaveJSProperty('naturalWidth', 0);
  });

  await test.step('it is submitted offline, and comes back with a comment', async () => {
    await setOffline(second, true);
    await second.follow('Sync and review');
    await second.press('Submit for review');
    await expect(stateOf(second)).toContainText('To be submitted');
    await setOffline(second, false);
    await expect(stateOf(second)).toContainText('Submitted');
    const { revisionId } = await office('audit', { params });
    const comment = 'Measure the <b>attic</b> again.';
    await office('review', { params, body: { revisionId, decision: 'returned', comment } });
    await second.press('Sync now');
    await expect(second.page.getByRole('main')).toContainText(comment);
    await checkUsable(second.page);
  });

  await test.step('an ended session keeps the outbox', async () => {
    const { devices } = await office('devices');
    await office('signOutDevice', { params: { deviceId: devices.find(({ isThis }) => !isThis)?.id ?? '' } });
    await second.follow('Edit');
    await second.field('City').fill('Tonawanda');
    await expect(stateOf(second)).toContainText('Waiting for sign-in');
    await second.page.goto('/');
    await expect(second.audits).toContainText('Waiting for sign-in');
    await checkUsable(second.page);
    await second.follow('Sign in');
    await fill(second, { Password: 'not the password' });
    await second.press('Sign in');
    await expect(second.page.getByRole('main').getByRole('alert')).toContainText('password');
    await checkUsable(second.page);
    await signIn(second, AUDITOR);
    await expect(second.page.getByText('Nothing is waiting to sync')).toBeVisible();
    await nudge(first);
    await expect(first.field('City')).toHaveValue('Tonawanda');
  });

  await test.step('another agency is sent nothing', async () => {
    await first.page.route('**/api/sync/audits/*', (route) => route.abort());
    await first.field('City').fill('Cheektowaga');
    await first.follow('All audits');
    await first.follow('Agency');
    await first.press('Sign out$');
    await expect(first.page.getByRole('dialog')).toContainText('Not synced yet: 1 audit');
    await checkUsable(first.page);
    await first.confirm('Sign out');
    await expect(first.field('Password')).toBeVisible();
    await first.page.unrouteAll();

    const code = await agency.restartForAnother();
    const sent: string[] = [];
    first.page.on('request', (request) => sent.push(`${request.url()} ${request.postData()}`));
    await first.page.goto('/setup');
    await setUp(first, code, 'Hillside Action', 'other@example.org');
    await expect(first.page.getByText('Last synced')).toBeVisible();
    await first.follow('Audits');
    await expect(first.audits).toContainText("Another agency's");
    expect(
      sent.filter((text) => text.includes(params.auditId) || /sync\/(photos|audits)/.test(text))
    ).toEqual([]);
    await expect(office('audit', { params })).rejects.toMatchObject({ code: 'notFound' });
  });

  await test.step('a new audit names the auditor and the agency', async () => {
    await second.page.goto('/');
    await second.press('New audit');
    await second.goTo('Client and visit');
    await expect(second.field('Auditor')).toHaveValue('Auditor');
    await expect(second.field('Agency')).toHaveValue('Lakeside Action');
  });
});
