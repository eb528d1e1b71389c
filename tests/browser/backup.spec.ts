import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { sampleAudit, test, textFile } from './app.js';
import { checkUsable } from './usable.js';

test('a backup brings audits, photos, the bin and libraries to an empty profile', async ({
  app,
  page,
  anotherDevice
}) => {
  const jpeg = await page.screenshot({ type: 'jpeg', quality: 20 });
  const sha256 = createHash('sha256').update(jpeg).digest('hex');
  const images = { [sha256]: jpeg.toString('base64') };
  await app.import([
    textFile(
      'elm.json',
      JSON.stringify({ ...sampleAudit(), name: 'Elm', photos: [{ id: 'p', sha256 }], images })
    ),
    textFile('oak.json', JSON.stringify({ ...sampleAudit(), name: 'Oak' }))
  ]);
  await app.press('Delete Oak');
  await app.follow('Libraries');
  await app.field('Library name').fill('Our prices');
  await app.follow('Backup');
  await expect(page.getByText('Space used')).toBeVisible();
  const [backup] = await Promise.all([page.waitForEvent('download'), app.press('Save a backup')]);
  const file = { name: 'backup.zip', mimeType: 'application/zip', buffer: readFileSync(await backup.path()) };

  await app.follow('Libraries');
  await app.field('Library name').fill('Our new prices');
  await app.follow('Backup');
  await app.field('Choose a backup').setInputFiles(file);
  await expect(app.field('What was restored')).toContainText('Our prices (library)');
  await checkUsable(page);

  const empty = await anotherDevice();
  await empty.page.goto('/backup');
  await empty.field('Choose a backup').setInputFiles(file);
  await expect(empty.field('What was restored')).toContainText(
    'Added: 2 audits (1 in the bin), 1 library, 1 photo.'
  );
  await empty.follow('Audits');
  await expect(empty.audits).toHaveText([/Elm.*SIR/s]);
  const [exported] = await Promise.all([empty.page.waitForEvent('download'), empty.press('Export Elm')]);
  expect(JSON.parse(readFileSync(await exported.path(), 'utf8'))).toMatchObject({ images });
  await empty.follow('Libraries');
  await expect(empty.field('Library name')).toHaveValue('Our prices');
});
