import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { writeAudit } from '../../src/lib/formats/audit-file.js';
import { AWKWARD_NAMES, largeJob } from '../report/large-job.js';
import { hasPdftotext, NO_PDFTOTEXT, pagesOf, textOf } from '../report/pdf-text.js';
import { App, test, textFile } from './app.js';
import { startServer } from '../support/server.js';
import { checkUsable } from './usable.js';

const statusOf = (page: Page) => page.getByRole('region', { name: 'Status' });

async function openLargeJob(app: App) {
  const { audit, images } = largeJob();
  await app.import(textFile('large.json', writeAudit(audit, images)));
  await app.follow('Open large.json');
  await app.follow('Reports');
}

async function saved(app: App, button: string): Promise<Buffer> {
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.press(button)]);
  return readFileSync(await download.path());
}

test('signing finalizes and locks the audit, and reopening removes the signature', async ({ app, page }) => {
  await app.openSample();
  await app.follow('Reports');
  const paper = page.getByRole('article');
  await expect(paper).toContainText('DRAFT');
  await app.press('Sign');
  await app.confirm('Sign and finalize');
  await expect(page.getByText('Enter the name of the person who signs.')).toBeVisible();
  await checkUsable(page);
  await app.field('Signed by').fill('Nguyễn');
  const pad = page.getByRole('img', { name: 'Signature pad' });
  await pad.dragTo(pad, { sourcePosition: { x: 40, y: 40 }, targetPosition: { x: 300, y: 120 } });
  await app.confirm('Sign and finalize');
  await expect(statusOf(page)).toContainText('Signed by Nguyễn');
  await app.saved();
  await page.reload();
  await expect(paper.getByRole('img', { name: 'The signature as drawn' })).toBeVisible();
  await expect(paper).not.toContainText('DRAFT');

  await app.follow('Results');
  await expect(app.table('Package')).toContainText('Attic insulation');
  await expect(page.getByRole('button', { name: /^Decline/ })).toHaveCount(0);
  await app.follow('Reports');
  await app.press('Reopen');
  await app.confirm('Reopen');
  await expect(paper).toContainText('DRAFT');

  await app.press('Finalize');
  await checkUsable(page);
  await app.confirm('Finalize');
  await expect(statusOf(page)).toContainText('Not signed');
  await app.press('Sign');
  await page.keyboard.type('Pat');
  for (const key of ['Tab', 'Space', 'Enter']) await page.keyboard.press(key);
  await expect(paper).toContainText('Signature, typed by the signer');
});

test('each report shows names as typed, and is usable at every size', async ({ app, page }) => {
  await openLargeJob(app);
  for (const [tab, title] of [
    ['Client summary', 'Your home energy summary'],
    ['Work order', 'Crew work order'],
    ['Audit report', 'Energy audit report']
  ] as const) {
    await app.follow(tab);
    const paper = page.getByRole('article', { name: title });
    await expect(paper).toContainText("Nguyễn <b>O'Neil</b>".normalize('NFD'));
    await checkUsable(page);
  }
  await expect(page.getByRole('img', { name: /Photo \d+/ })).toHaveCount(20);
});

test.describe('with the server gone', () => {
  test.use({ serviceWorkers: 'allow' });

  test('a report is saved as PDF and CSV, and printed', async ({ page }) => {
    test.skip(!hasPdftotext, NO_PDFTOTEXT);
    const server = await startServer();
    await page
      .goto(server.url)
      .then(() => page.waitForFunction(() => navigator.serviceWorker.controller !== null))
      .finally(() => server.stop());
    await page.reload();
    const app = new App(page);
    await openLargeJob(app);
    await app.follow('Work order');
    await app.press('Finalize');
    await app.confirm('Finalize');
    await expect(page.getByRole('article')).toContainText('Finalized');

    const pdf = await saved(app, 'Save as PDF');
    for (const words of [...AWKWARD_NAMES, 'Crew work order', 'Photo 20.'])
      expect(textOf(pdf)).toContain(words);
    expect(textOf(pdf)).not.toContain('missing or damaged');
    expect(pdf.equals(await saved(app, 'Save as PDF'))).toBe(true);
    expect(String(await saved(app, 'Export measures'))).toContain(`"'=1+1"`);

    const printed = pagesOf(await page.pdf());
    expect(printed[1]?.[0]).toMatch(/^Crew work order.*<b>O'Neil<\/b>.*Finalized/);
    expect(printed.flat().join(' ')).not.toContain('Save as PDF');
  });
});
