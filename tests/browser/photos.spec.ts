import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import type { Audit } from '../../src/lib/engine/audit/audit.js';
import { test, textFile } from './app.js';
import { checkUsable } from './usable.js';

/** An APP1 segment, big-endian: to be turned 90° clockwise, and taken at 42° 53' 11" N. Source: Exif 2.3. */
const EXIF = Buffer.from(
  [
    'ffe1 0064 457869660000 4d4d002a 00000008',
    '0002 0112 0003 00000001 00060000 8825 0004 00000001 00000026 00000000',
    '0002 0001 0002 00000002 4e000000 0002 0005 00000003 00000044 00000000',
    '0000002a 00000001 00000035 00000001 0000000b 00000001'
  ]
    .join('')
    .replaceAll(' ', ''),
  'hex'
);
const LATITUDE = EXIF.subarray(-24);

/** As a camera held upright stores it: on its side, 3200 by 2400, with its top (red) at the left. */
async function cameraFile(page: Page) {
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3200, height: 2400 });
    const context = canvas.getContext('2d') as CanvasRenderingContext2D;
    context.fillStyle = 'red';
    context.fillRect(0, 0, 1600, 2400);
    return canvas.toDataURL('image/jpeg');
  });
  const jpeg = Buffer.from(url.slice(url.indexOf(',') + 1), 'base64');
  return {
    name: 'wall.jpg',
    mimeType: 'image/jpeg',
    buffer: Buffer.concat([jpeg.subarray(0, 2), EXIF, jpeg.subarray(2)])
  };
}

/** Runs in the page. */
async function shapeOf(image: HTMLImageElement) {
  await image.decode();
  const context = new OffscreenCanvas(2, 2).getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.drawImage(image, 0, 0, 2, 2);
  const isRed = [...context.getImageData(0, 0, 2, 2).data]
    .filter((_, index) => index % 4 === 0)
    .map((red) => red > 128);
  return { width: image.naturalWidth, height: image.naturalHeight, isRed };
}

test('a photo is stored upright, smaller and without its location, and outlives its wall', async ({
  app,
  page
}) => {
  await app.openSample();
  await app.openNorthWall();
  await app.press('Notes and photos');
  await app.field('Take a photo').setInputFiles(await cameraFile(page));
  await app.press('Photo 1');
  const image = page.getByRole('dialog').getByRole('img', { name: 'Photo 1' });
  await expect(image).toHaveAttribute('src');
  expect(await image.evaluate(shapeOf)).toEqual({
    width: 1200,
    height: 1600,
    isRed: [true, true, false, false]
  });
  await app.field('Caption').fill('<b>Rot</b> at the sill');
  await checkUsable(page);
  await app.confirm('Done');
  await app.press('Remove North wall');
  await app.confirm('Remove');

  await app.goTo('Client and visit');
  await app.press('<b>Rot</b> at the sill');
  await app.confirm('Remove photo');
  await expect(page.getByRole('list', { name: 'Photos' })).toHaveCount(0);
  await app.press('Undo');

  await app.goTo('Job and weather');
  const [download] = await Promise.all([page.waitForEvent('download'), app.press('Export')]);
  const { photos, images } = JSON.parse(readFileSync(await download.path(), 'utf8')) as Audit & {
    images: Record<string, string>;
  };
  const jpeg = Buffer.from(Object.values(images)[0] ?? '', 'base64');
  expect(photos).toMatchObject([
    {
      name: '<b>Rot</b> at the sill',
      subject: 'building/walls/wall-north',
      sha256: createHash('sha256').update(jpeg).digest('hex')
    }
  ]);
  expect([jpeg.includes('Exif'), jpeg.includes(LATITUDE)]).toEqual([false, false]);
});

test('a photo that cannot be read or stored says so, and can be tried again', async ({ app, page }) => {
  await app.openSample();
  await app.goTo('Client and visit');
  await app.field('Choose photos').setInputFiles(textFile('notes.jpg', 'not a picture'));
  await expect(page.getByRole('alert')).toContainText('notes.jpg: It is damaged');

  const makeRoom = await app.fillTheDisk();
  await app.field('Take a photo').setInputFiles(await cameraFile(page));
  await expect(page.getByRole('alert')).toContainText('wall.jpg: This device is out of storage');
  await expect(page.getByRole('list', { name: 'Photos' })).toHaveCount(0);
  await makeRoom();
  await app.press('Try again to save 1 photo');
  await expect(page.getByRole('list', { name: 'Photos' }).getByRole('listitem')).toHaveCount(1);
});
