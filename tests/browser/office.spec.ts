import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { PASSWORD } from '../support/people.js';
import { tabletAudit, test, visitAs } from './office-agency.js';
import { checkUsable } from './usable.js';

// In one worker, so that they share one server.
test.describe.configure({ mode: 'default' });

const MARKUP = "<b>O'Neil</b>";
const FORMULA = '=1+1';

const items = (page: Page, name: string) => page.getByRole('list', { name, exact: true }).locator('> li');

test('says why it cannot be used, and shows a reviewer no more than they may use', async ({
  agency,
  app,
  page
}) => {
  await page.goto('/office');
  await expect(page.getByText('You are signed out')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Go to the sign-in page' })).toHaveAttribute('href', '/agency');
  await visitAs(page, await agency.hire('auditor'), '/office/totals');
  await expect(page.getByText('The office is for reviewers and administrators.')).toBeVisible();
  await checkUsable(page);

  await page.route('**/api/**', (route) => route.abort());
  await visitAs(page, await agency.hire('reviewer'), '/office/library');
  await expect(page.getByText('The office needs a connection.')).toBeVisible();
  await page.unrouteAll();
  await app.press('Try again');
  await expect(page.getByRole('heading', { name: 'Published library' })).toBeVisible();
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
  await expect(page.getByRole('link', { name: 'People' })).toHaveCount(0);
  await page.goto('/office/people');
  await expect(page.getByText('Only an administrator can manage people.')).toBeVisible();
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0);
});

test('creates and reassigns a job, and keeps filters and pages in the address', async ({
  agency,
  app,
  page
}) => {
  const reviewer = await agency.hire('reviewer');
  const busy = await agency.hire('auditor', 'Busy');
  await agency.hire('auditor', MARKUP);
  for (let number = 1; number <= 51; number++) {
    const body = { name: `Unit ${number}`, job: {}, assigneeId: busy.account.userId };
    await reviewer.call('createJob', { body });
  }
  await visitAs(page, reviewer, '/office');
  await app.press('New job');
  await app.field('Client').fill(MARKUP);
  await app.field('Email').fill('nowhere');
  await app.confirm('Create the job');
  await expect(app.field('Job name')).toBeFocused();
  await expect(app.field('Auditor')).toHaveAccessibleDescription('Choose an auditor.');
  await expect(app.field('Email')).toHaveAccessibleDescription('This is not an email address.');
  await checkUsable(page);
  await app.field('Email').clear();
  await app.field('Job name').fill(FORMULA);
  await app.field('Auditor').selectOption('Busy');
  await page.route('**/api/audits', (route) => route.abort(), { times: 1 });
  await app.confirm('Create the job');
  await expect(page.getByRole('dialog')).toContainText('cannot be reached');
  await app.confirm('Create the job');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(FORMULA);
  await expect(page.getByText('The audit cannot run yet.')).toBeVisible();
  await app.press('Reassign');
  await app.field('Auditor').selectOption(MARKUP);
  await app.confirm('Assign');
  await expect(items(page, 'Events').first()).toContainText(`Assigned to ${MARKUP}`);

  await app.follow('Agency audits');
  const rows = items(page, 'Agency audits');
  await app.field('Assigned to').selectOption('Busy');
  await expect(rows.first()).toContainText('Unit 51');
  await expect(rows).toHaveCount(50);
  await app.follow('Next page');
  await expect(rows).toHaveText([/Unit 1 /]);
  await page.reload();
  await expect(rows).toHaveText([/Unit 1 /]);
  await app.field("Search the agency's audits").fill("o'neil");
  await expect(page.getByText('No audit matches')).toBeVisible();
  await app.field('Assigned to').selectOption('Any auditor');
  await expect(rows).toContainText([MARKUP]);
  await page.reload();
  await expect(app.field("Search the agency's audits")).toHaveValue("o'neil");
  await expect(rows).toHaveCount(1);
  await checkUsable(page);
});

test('returns an audit, and approves only the revision that was looked at', async ({ agency, app, page }) => {
  const audit = tabletAudit(await agency.hire('auditor'), 'For review');
  await audit.push({ submit: true });
  await visitAs(page, await agency.hire('reviewer'), audit.path);
  await expect(app.table('Package')).toContainText('Energy measures');
  await expect(page.getByText('Not signed')).toBeVisible();
  await expect(page.getByText('Example prices or costs', { exact: true })).toBeVisible();
  await app.press('Return to the auditor');
  await expect(app.field('Comment')).toHaveAccessibleDescription('Say why the audit is returned.');
  await app.field('Comment').fill(`Ask ${MARKUP}`);
  await app.press('Return to the auditor');
  await expect(items(page, 'Events').first()).toContainText(`Ask ${MARKUP}`);

  await audit.push({ clientName: 'Second', submit: true });
  await page.reload();
  await app.field('Comment').fill('Good work');
  await audit.push({ clientName: 'Third' });
  await app.press('Approve');
  await expect(page.getByText('The audit has changed since you opened it.')).toBeVisible();
  await expect(page.getByText('Third')).toBeVisible();
  await app.press('Edited by auditor.*Current');
  await expect(app.table('Changes').getByRole('cell')).toHaveText(['Second', 'Third']);
  await checkUsable(page);
  await app.press('Approve');
  await expect(items(page, 'Events').first()).toContainText(/Approved.*Good work/s);
});

test('restores a deleted audit, opens it on this device, removes that copy and signs out offline', async ({
  agency,
  app,
  page
}) => {
  const audit = tabletAudit(await agency.hire('auditor'), 'Deleted by mistake');
  await audit.push({ clientName: MARKUP });
  await audit.push({ clientName: 'Wrong', deleted: true });
  await page.goto('/agency');
  await app.field('Email').fill((await agency.hire('reviewer')).account.email);
  await app.field('Password').fill(PASSWORD);
  await app.press('Sign in');
  await app.follow('Office');
  await app.field('Status').selectOption('In the bin');
  await app.follow(/Deleted by mistake/);
  const first = items(page, 'History').last();
  await first.getByRole('button', { name: /^Edited by/ }).click();
  await app.press('Restore this revision');
  await expect(page.getByRole('dialog')).toContainText('takes the audit out of the bin');
  await app.confirm('Restore');
  await expect(items(page, 'History').first()).toContainText('Restored by reviewer');
  await app.press('Open on this device');
  await app.goTo('Client and visit');
  await expect(app.field('Client')).toHaveValue(MARKUP);

  await app.follow('Sync and review');
  await app.press('Remove from this device');
  await expect(page.getByRole('link', { name: /Deleted by mistake/ })).toBeVisible();
  await page.goto('/');
  await expect(page.getByText('No audits on this device yet')).toBeVisible();

  await page.goto('/agency');
  await page.context().route('**/api/session', (route) => route.abort());
  await app.press('Sign out$');
  await app.confirm('Sign out');
  await expect(page.getByText('You are signed out on this device')).toBeVisible();
  expect(await page.context().cookies()).not.toEqual([]);
  await page.context().unrouteAll();
  await page.reload();
  await expect.poll(() => page.context().cookies()).toEqual([]);
});

test('adds up the agency, and exports names as text', async ({ agency, app, page }) => {
  const auditor = await agency.hire('auditor', FORMULA);
  await tabletAudit(auditor, 'Submitted').push({ submit: true });
  await tabletAudit(auditor, 'Open').push();
  await visitAs(page, agency.administrator, '/office/totals');
  const rows = app.table('By auditor and status').getByRole('row', { name: FORMULA });
  await expect(rows).toHaveText([/Open\s*100\D+$/, /Submitted\s*1111\s*\$[\d,]+/]);

  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Export as CSV')]);
  const csv = readFileSync(await download.path(), 'utf8');
  expect(csv).toMatch(/^\uFEFFAuditor,Status/);
  expect(csv).toContain(`"'${FORMULA}",submitted,1,1,1,`);
  const [, audits, covered, onExamples, cost] = /All,all,(\d+),(\d+),(\d+),([\d.]+)/.exec(csv) ?? [];
  await expect(page.getByText('The sums cover')).toContainText(
    `${covered} of ${audits} audits. Of those, ${onExamples} rest`
  );
  await expect(app.table('By status').getByRole('row', { name: 'Total' })).toContainText(
    `$${Math.round(Number(cost)).toLocaleString('en-US')}`
  );
  await checkUsable(page);
});

test('publishes a library, and follows a re-run across a reload', async ({ agency, app, page }) => {
  const audit = tabletAudit(await agency.hire('auditor'), 'To re-run');
  await audit.push();
  await visitAs(page, agency.administrator, '/office/library');
  await app.press('Publish a library');
  await expect(page.getByRole('dialog')).toContainText('still marked as examples');
  await checkUsable(page);
  await app.confirm('Publish');
  await expect(page.getByRole('heading', { name: 'Starter library (examples)' })).toBeVisible();

  // The server may be done before the page looks, so its answers are held at a part of the way.
  let isHeld = true;
  await page.route('**/api/library', async (route) => {
    const { library, rerun } = await (await route.fetch()).json();
    const shown = isHeld ? { ...rerun, done: 2, total: 5, finishedAt: null } : rerun;
    await route.fulfill({ json: { library, rerun: shown } });
  });
  await app.press('Re-run open audits');
  await app.confirm('Re-run');
  await expect(page.getByText('2 of 5 audits done')).toBeVisible();
  await page.reload();
  await expect(page.getByText('2 of 5 audits done')).toBeVisible();
  await checkUsable(page);
  isHeld = false;
  await expect(page.getByText('The last re-run finished')).toBeVisible();
  await page.goto(audit.path);
  await expect(items(page, 'History').first()).toContainText('Given the published library by Administrator');
});

test('invites people, and looks after their accounts and devices', async ({ agency, app, page }) => {
  // As on a page served over plain HTTP.
  await page.addInitScript(() => delete Navigator.prototype.clipboard);
  await visitAs(page, agency.administrator, '/office/people');
  const tokenShown = async () => new URL(await app.field('Link').inputValue()).hash.slice(1);
  await app.press('Invite someone');
  await app.field('Email').fill('new');
  await app.confirm('Make the link');
  await expect(app.field('Email')).toHaveAccessibleDescription(/^Give an email address/);
  await app.field('Email').fill('new@example.org');
  await app.field('Role').selectOption('Reviewer');
  await app.confirm('Make the link');
  const token = await tokenShown();
  await app.press('Copy the link');
  await checkUsable(page);
  await app.confirm('Done');
  await app.press('Invite someone');
  await app.field('Email').press('ControlOrMeta+v');
  await expect(app.field('Email')).toHaveValue(`${new URL(agency.url).origin}/join#${token}`);
  await app.field('Email').fill('mistake@example.org');
  await app.confirm('Make the link');
  const withdrawn = await tokenShown();
  await app.confirm('Done');
  await app.press('Withdraw the invitation of mistake');
  await expect(items(page, 'Open invitations')).toHaveText([/new@example.org\s*Reviewer/]);
  const tablet = agency.visitor();
  await expect(tablet.call('readLink', { body: { token: withdrawn } })).rejects.toThrow('withdrawn');

  const name = `${MARKUP} Jr`;
  await tablet.call('useLink', { body: { token, name, password: PASSWORD, deviceName: '<i>Van 2</i>' } });
  await page.reload();
  await app.press(name);
  await app.press('Change role');
  await app.field('Role').selectOption('Auditor');
  await app.confirm('Change the role');
  const card = page.getByRole('group', { name });
  await expect(card.getByRole('button', { name })).toContainText('Auditor');
  expect(await tablet.call('account')).toMatchObject({ role: 'auditor' });
  await checkUsable(page);
  await app.press('Sign out <i>Van 2</i>');
  await expect(page.getByRole('dialog')).toContainText('What is stored on the tablet stays on it');
  await app.confirm('Sign it out');
  await expect(card).toContainText('No device is signed in.');
  await expect(tablet.call('account')).rejects.toMatchObject({ code: 'signedOut' });

  await app.press('Disable');
  await app.confirm('Disable the account');
  await expect(card.getByRole('button', { name })).toContainText('Disabled');
  await app.press('Enable');
  await app.press('Reset password');
  const body = { token: await tokenShown(), password: `new ${PASSWORD}` };
  expect(await tablet.call('useLink', { body })).toMatchObject({ name, role: 'auditor' });
});
