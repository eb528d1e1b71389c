import { IDBFactory } from 'fake-indexeddb';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { parseAudit } from '../../src/lib/engine/audit/audit.js';
import { applyLibrary } from '../../src/lib/storage/apply-library.js';
import { changeAudit, duplicateAudit, openAudit, setBinned } from '../../src/lib/storage/audits.js';
import { isNewerDatabase } from '../../src/lib/storage/newer-database.js';
import { imageOf } from '../../src/lib/storage/photos.js';
import { restore } from '../../src/lib/storage/restore.js';
import { addStation, listStations } from '../../src/lib/storage/stations.js';
import { open } from '../storage/device.js';
import { dumpOf, fromNewerRelease, load } from './indexeddb.js';
import { kept, RELEASES } from './releases.js';

const RENAME = [{ op: 'set', path: ['name'], value: 'Renamed' }];

async function deviceWith(dump) {
  const indexedDB = new IDBFactory();
  await load(dump, indexedDB);
  return { indexedDB, db: open(indexedDB) };
}

const rowsIn = ({ stores }, store) => stores.find(({ name }) => name === store).rows;

describe.each(RELEASES)('from release $version', ({ bytes, json }) => {
  test('IndexedDB opens with every row of every store, and can be worked on', async () => {
    const dump = json('indexeddb.json');
    const { indexedDB, db } = await deviceWith(dump);
    expect(await listStations(db)).toMatchObject([{ fileName: 'sampleton.epw' }]);
    const opened = await dumpOf(indexedDB);
    for (const { name, rows } of dump.stores) {
      expect(rows.length, name).toBeGreaterThan(0);
      expect(rowsIn(opened, name), name).toMatchObject(kept(rows));
    }
    expect(rowsIn(dump, 'audits').flatMap(({ conflicts }) => conflicts)).toHaveLength(1);
    for (const { id, document, revision } of rowsIn(opened, 'audits')) {
      expect(parseAudit(document)).toEqual(document);
      expect(await changeAudit(db, id, RENAME)).toMatchObject({ revision: revision + 1 });
    }
  });

  test("a tablet's backup is restored whole", async () => {
    const db = open();
    const report = await restore(db, new Blob([bytes('tablet-backup.zip')]), false, () => {});
    expect([report.problems, report.stoppedBy]).toEqual([[], undefined]);
    const was = json('indexeddb.json');
    const backedUp = {
      audits: ({ revision, ...audit }) => audit,
      summaries: ({ id, updatedAt }) => ({ id, updatedAt }),
      libraries: ({ revision, ...library }) => library,
      stations: ({ sharedWith, ...station }) => station,
      settings: (setting) => setting
    };
    for (const [store, partOf] of Object.entries(backedUp))
      expect(await db.table(store).toArray(), store).toMatchObject(kept(rowsIn(was, store).map(partOf)));
    for (const { sha256, jpeg } of rowsIn(was, 'photos'))
      expect(Buffer.from(await imageOf(db, sha256)).toString('base64')).toBe(jpeg.base64);
    for (const { id, base, erased } of rowsIn(was, 'exchanged'))
      if (!erased) expect((await db.exchanged.get(id)).base.revisionId).toBe(base.revisionId);
  });
});

describe('from a newer release', () => {
  const { bytes, json } = RELEASES.at(-1);

  test('IndexedDB is refused, however often it is tried, and is left as it was', async () => {
    const newer = fromNewerRelease(json('indexeddb.json'));
    const { indexedDB, db } = await deviceWith(newer);
    const [{ id }] = rowsIn(newer, 'audits');
    await expect(db.audits.count()).rejects.toSatisfy(isNewerDatabase);
    await expect(db.reconnecting(() => changeAudit(db, id, RENAME))).rejects.toSatisfy(isNewerDatabase);
    expect(await dumpOf(indexedDB)).toEqual(newer);
  });

  test('a tab that is open while a newer one upgrades IndexedDB writes no more', async () => {
    const dump = json('indexeddb.json');
    const { indexedDB, db } = await deviceWith(dump);
    await db.open();
    await load({ ...fromNewerRelease(dump), stores: [] }, indexedDB);
    await expect(changeAudit(db, rowsIn(dump, 'audits')[0].id, RENAME)).rejects.toSatisfy(isNewerDatabase);
  });

  test('an audit inside IndexedDB is neither opened nor changed', async () => {
    const { db } = await deviceWith(json('indexeddb.json'));
    const { id } = await db.summaries.filter(({ name }) => name === 'Never sent').first();
    await changeAudit(db, id, [{ op: 'set', path: ['weather', 'station'], value: 'LATER.WX' }]);
    await db.audits.update(id, { 'document.formatVersion': 99 });
    const stored = await db.audits.get(id);
    for (const attempt of [
      () => openAudit(db, id),
      () => changeAudit(db, id, RENAME),
      () => setBinned(db, id, true),
      () => duplicateAudit(db, stored, 'Copy'),
      () => applyLibrary(db, id, { name: 'Other' })
    ])
      await expect(attempt()).rejects.toThrow('a newer Sillbox saved this audit');
    await addStation(db, 'LATER.WX', json('house.json').weather.climate);
    expect(await db.audits.get(id)).toEqual(stored);
  });

  test("a tablet's backup is refused before anything is restored", async () => {
    const entries = unzipSync(bytes('tablet-backup.zip'));
    const manifest = { ...JSON.parse(strFromU8(entries['sillbox-backup.json'])), version: 99 };
    const newer = zipSync({ ...entries, 'sillbox-backup.json': strToU8(JSON.stringify(manifest)) });
    const db = open();
    await expect(restore(db, new Blob([newer]), false, () => {})).rejects.toThrow(
      'A newer Sillbox made this backup (version 99)'
    );
    for (const table of db.tables) expect(await table.count()).toBe(0);
  });
});
