import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { emptyAudit } from '$lib/engine/audit/audit.js';
import { starterLibrary } from '$lib/engine/library/starter.js';
import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
import type { Climate } from '$lib/engine/weather/climate.js';
import { hashOf } from '$lib/formats/images.js';
import { changeAudit, createAudit, listAudits, setBinned } from '$lib/storage/audits.js';
import { backUp } from '$lib/storage/back-up.js';
import type { Database } from '$lib/storage/database.js';
import {
  changeLibrary,
  createLibrary,
  defaultLibrary,
  ensureDefaultLibrary,
  setDefaultLibrary,
  STARTER_ID
} from '$lib/storage/libraries.js';
import { putImages } from '$lib/storage/photos.js';
import { restore } from '$lib/storage/restore.js';
import { addStation } from '$lib/storage/stations.js';
import { FINAL, open } from './device.js';

const JPEG = strToU8('the bytes of a photo');
const quietly = () => {};
const fileOf = async (db: Database) => (await backUp(db, () => [], quietly)).file;
const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());
const names = async (db: Database) => (await listAudits(db)).map(({ name }) => name).sort();
const named = (value: string, ...path: string[]) => [{ op: 'set', path: [...path, 'name'], value }] as const;

async function usedDevice() {
  const db = open();
  await putImages(db, new Map([[hashOf(JPEG), JPEG]]));
  const elm = await createAudit(
    db,
    { ...emptyAudit(), name: 'Elm', photos: [{ id: 'p', sha256: hashOf(JPEG) }] },
    ['A warning']
  );
  const oak = await createAudit(db, { ...emptyAudit(), name: 'Oak', final: FINAL });
  await setBinned(db, oak.id, true);
  await ensureDefaultLibrary(db, starterLibrary());
  await changeLibrary(db, STARTER_ID, named('Last year', 'library'));
  await setDefaultLibrary(db, (await createLibrary(db, { name: 'This year' })).id);
  await addStation(db, 'TOWN.WX', builtInClimate(BUFFALO_STATION) as Climate);
  return { db, elm, oak };
}

async function contents(db: Database) {
  const tables = await Promise.all(
    [db.audits, db.summaries, db.libraries, db.settings, db.stations].map((table) => table.toArray())
  );
  const photos = (await db.photos.toArray()).map(({ jpeg }) => new Uint8Array(jpeg));
  return [photos, tables.flat().map((row) => ({ ...row, revision: undefined }))];
}

test('a new device gets everything back, and a second restore adds nothing', async () => {
  const { db } = await usedDevice();
  const [file, fresh] = [await fileOf(db), open()];
  await ensureDefaultLibrary(fresh, starterLibrary());
  expect(await restore(fresh, file, false, quietly)).toMatchObject({
    imagesAdded: 1,
    newDefault: 'This year',
    problems: []
  });
  const again = await restore(fresh, file, true, quietly);
  expect(again.items.map(({ outcome }) => outcome)).toEqual(Array(5).fill('same'));
  expect(await contents(fresh)).toEqual(await contents(db));
});

test('what was edited since is kept, and its old version is copied only when asked, and only once', async () => {
  const { db, elm } = await usedDevice();
  const file = await fileOf(db);
  await changeAudit(db, elm.id, named('Elm, revised'));
  await changeLibrary(db, STARTER_ID, named('Revised', 'library'));
  const { items } = await restore(db, file, false, quietly);
  expect(items.filter(({ outcome }) => outcome === 'differs').map(({ name }) => name)).toEqual([
    'Last year',
    'Elm'
  ]);
  expect(await names(db)).toEqual(['Elm, revised', 'Oak']);
  await restore(db, file, true, quietly);
  await restore(db, file, true, quietly);
  expect(await names(db)).toEqual(['Elm (from backup)', 'Elm, revised', 'Oak']);
  expect(await db.libraries.count()).toBe(3);
});

test("a device's own default library stays the default", async () => {
  const other = open();
  await setDefaultLibrary(other, (await createLibrary(other, { name: 'Ours' })).id);
  await restore(other, await fileOf((await usedDevice()).db), false, quietly);
  expect((await defaultLibrary(other))?.document.name).toBe('Ours');
});

test('edits that could not be saved are in the backup', async () => {
  const { db, elm } = await usedDevice();
  const { file } = await backUp(db, (id) => (id === elm.id ? named('Unsaved') : []), quietly);
  const fresh = open();
  await restore(fresh, file, false, quietly);
  expect(await names(fresh)).toEqual(['Oak', 'Unsaved']);
});

test('damaged entries are named, and the rest is restored', async () => {
  const { db, oak } = await usedDevice();
  // Not compressed, so that a changed letter still gives valid JSON and only the checksum can tell.
  const bytes = Buffer.from(zipSync(unzipSync(await bytesOf(await fileOf(db))), { level: 0 }));
  for (const text of ['Oak', 'bytes of a photo']) bytes.write('X', bytes.indexOf(text));
  const fresh = open();
  const { problems } = await restore(fresh, new Blob([bytes]), false, quietly);
  expect(problems.sort()).toEqual([
    'Elm: 1 of its photos is damaged or missing.',
    `audits/${oak.id}.json is damaged, or protected by a password.`
  ]);
  expect(await names(fresh)).toEqual(['Elm']);
});

test('a restore that fills the disk says how far it got, and a second finishes it', async () => {
  const [file, fresh] = [await fileOf((await usedDevice()).db), open()];
  vi.spyOn(fresh.photos, 'bulkPut').mockRejectedValueOnce(new DOMException('No room', 'QuotaExceededError'));
  const { items, stoppedBy } = await restore(fresh, file, false, quietly);
  expect(stoppedBy).toMatchObject({ name: 'QuotaExceededError' });
  expect(items.filter(({ kind }) => kind === 'library')).toHaveLength(2);
  expect(await restore(fresh, file, false, quietly)).toMatchObject({ imagesAdded: 1 });
  expect(await names(fresh)).toEqual(['Elm', 'Oak']);
});

test('a newer backup, a cut one and another file are refused', async () => {
  const file = await fileOf((await usedDevice()).db);
  const newer = zipSync({
    ...unzipSync(await bytesOf(file)),
    'sillbox-backup.json': strToU8('{"version":2}')
  });
  const fresh = open();
  const restoring = (blob: Blob) => expect(restore(fresh, blob, false, quietly)).rejects;
  await restoring(new Blob([newer])).toThrow('A newer Sillbox made this backup (version 2)');
  await restoring(file.slice(0, 900)).toThrow('cut short');
  await restoring(new Blob(['{}'])).toThrow('not a Sillbox backup');
  expect(await names(fresh)).toEqual([]);
});
