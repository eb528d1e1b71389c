import { IDBFactory, IDBTransaction } from 'fake-indexeddb';
import { expect, onTestFinished, test, vi } from 'vitest';
import { emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
import type { Climate } from '$lib/engine/weather/climate.js';
import {
  changeAudit,
  createAudit,
  duplicateAudit,
  eraseBinned,
  insertAudit,
  latestAudits,
  listAudits,
  setBinned
} from '$lib/storage/audits.js';
import { putImages } from '$lib/storage/photos.js';
import { addStation } from '$lib/storage/stations.js';
import { matching, sorted } from '$lib/storage/summary.js';
import { FINAL, open } from './device.js';

const climate = (name: string) => ({ ...builtInClimate(BUFFALO_STATION), name }) as Climate;
const inStation = (station: string): Audit => ({ ...emptyAudit(), weather: { station } });
const rename = (value: string) => [{ op: 'set', path: ['name'], value }] as const;

test('an audit stored twice is two audits, each with a fresh UUID', async () => {
  const db = open();
  const first = await createAudit(db, emptyAudit());
  const second = await createAudit(db, first.document);
  expect(second.document.id).toMatch(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/);
  expect(await listAudits(db)).toHaveLength(2);
});

test("two connections that save at once keep each other's fields", async () => {
  const device = new IDBFactory();
  const [one, two] = [open(device), open(device)];
  const { id } = await createAudit(one, emptyAudit());
  await Promise.all([
    changeAudit(one, id, [{ op: 'set', path: ['building', 'stories'], value: 2 }]),
    changeAudit(two, id, [{ op: 'set', path: ['building', 'occupants'], value: 5 }])
  ]);
  expect(await one.audits.get(id)).toMatchObject({
    revision: 3,
    document: { building: { stories: 2, occupants: 5 } }
  });
});

test('a late edit does not bring back a deleted audit', async () => {
  const db = open();
  const { id } = await createAudit(db, emptyAudit());
  await setBinned(db, id, true);
  await eraseBinned(db, [id]);
  expect(await changeAudit(db, id, rename('Late'))).toBeUndefined();
  expect(await listAudits(db)).toEqual([]);
});

test('emptying the bin frees only the images that no other audit has or could undo its way back to', async () => {
  const db = open();
  const showing = (...hashes: string[]) =>
    createAudit(db, { ...emptyAudit(), photos: hashes.map((sha256) => ({ id: sha256, sha256 })) });
  const takeOut = (id: string, photo: string) =>
    changeAudit(db, id, [{ op: 'remove', path: ['photos'], item: { id: photo } }]);
  await putImages(
    db,
    new Map(['own', 'dropped', 'shared', 'undoable', 'just-taken'].map((hash) => [hash, new Uint8Array(1)]))
  );
  const [erased, kept] = [
    await showing('own', 'dropped', 'shared', 'undoable'),
    await showing('shared', 'undoable')
  ];
  await takeOut(erased.id, 'dropped');
  await takeOut(kept.id, 'undoable');
  await setBinned(db, erased.id, true);
  await eraseBinned(db, [erased.id, kept.id]);
  expect(await db.audits.toCollection().primaryKeys()).toEqual([kept.id]);
  expect(await db.photos.toCollection().primaryKeys()).toEqual(['just-taken', 'shared', 'undoable']);
});

test('an edit made while an audit is in the bin is there when it comes out', async () => {
  const db = open();
  const { id } = await createAudit(db, emptyAudit());
  await setBinned(db, id, true);
  await changeAudit(db, id, rename('Elm Street'));
  expect(await listAudits(db)).toMatchObject([{ binned: true }]);
  await setBinned(db, id, false);
  expect(await listAudits(db)).toMatchObject([{ binned: false, name: 'Elm Street' }]);
});

test('a copy of a finalized audit is an unsigned draft', async () => {
  const db = open();
  const job = { clientName: 'Client' };
  const original = await createAudit(db, {
    ...emptyAudit(),
    job,
    final: FINAL,
    signature: { name: 'Client' }
  });
  const copy = await duplicateAudit(db, original, 'Copy');
  expect(copy.document).toEqual({ ...emptyAudit(), id: copy.id, name: 'Copy', job });
  expect(await db.summaries.bulkGet([original.id, copy.id])).toMatchObject([
    { finalized: true },
    { finalized: false }
  ]);
});

test('search ignores case and accents, and job numbers sort as numbers with blanks last', async () => {
  const db = open();
  await createAudit(db, {
    ...emptyAudit(),
    name: 'A',
    job: { clientName: 'Đặng Nguyễn', jobNumber: 'J-10' }
  });
  await createAudit(db, {
    ...emptyAudit(),
    name: 'B',
    job: { clientName: 'O’Neil', street: '4 Elm St', jobNumber: 'J-9' }
  });
  await createAudit(db, { ...emptyAudit(), name: 'C', weather: { place: 'San José' } });
  const all = await listAudits(db);
  const found = (query: string) =>
    sorted(matching(all, query), 'jobNumber')
      .map(({ name }) => name)
      .join('');
  expect(['NGUYEN dang', "o'neil, elm", 'jose', 'j-', ' ', 'elm jose'].map(found)).toEqual([
    'A',
    'B',
    'C',
    'BA',
    'BAC',
    ''
  ]);
});

test('work that fails on a dropped connection is done on a new one', async () => {
  const db = open();
  const { id } = await createAudit(db, emptyAudit());
  const dropped = db.backendDB();
  const { objectStore } = IDBTransaction.prototype;
  const spy = vi.spyOn(IDBTransaction.prototype, 'objectStore').mockImplementation(function (
    this: IDBTransaction,
    name
  ) {
    if (this.db === dropped)
      throw new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
    return objectStore.call(this, name);
  });
  onTestFinished(() => spy.mockRestore());
  await expect(changeAudit(db, id, rename('Elm Street'))).rejects.toThrow('server lost');
  await db.reconnecting(() => changeAudit(db, id, rename('Elm Street')));
  expect(await listAudits(db)).toMatchObject([{ name: 'Elm Street' }]);
});

test('an audit gets its station whichever comes first, and then keeps that copy', async () => {
  const db = open();
  const early = await createAudit(db, inStation('C:\\weather\\Town.WX'));
  const elsewhere = await createAudit(db, inStation('OTHER.WX'));
  await addStation(db, 'town.wx', climate('First'));
  const late = await createAudit(db, inStation('TOWN'));
  await addStation(db, 'TOWN.WX', climate('Second'));
  const stored = await db.audits.bulkGet([early.id, late.id, elsewhere.id]);
  expect(stored.map((audit) => audit?.document.weather?.climate?.name)).toEqual([
    'First',
    'First',
    undefined
  ]);
  expect(await db.stations.count()).toBe(1);
});

test.each([
  ['722430', 'USA_TX_Houston-Bush.Intercontinental.AP.722430_TMY3.epw', true],
  ['72243', '722430TYA.CSV', true],
  ['../USA_MN_Duluth.Intl.AP.727450_TMY3.epw', 'usa_mn_duluth.intl.ap.727450_tmy3.zip', true],
  ['USA_NC_Greensboro.723170_TMY3.epw', '723170TYA.CSV', true],
  ['USA_FL_Key.West.Intl.AP.722010_TMY3.epw', 'USA_FL_Key.West.722010_TMY2.epw', false],
  ['722430', 'USA_MN_Duluth.Intl.AP.727450_TMY3.epw', false]
])('an audit that names %s takes %s: %s', async (station, fileName, takes) => {
  const db = open();
  const early = await createAudit(db, inStation(station));
  await addStation(db, fileName, climate('Found'));
  const late = await createAudit(db, inStation(station));
  const stored = await db.audits.bulkGet([early.id, late.id]);
  expect(stored.map((audit) => audit?.document.weather?.climate !== undefined)).toEqual([takes, takes]);
});

test('the audits last edited are read without the rest', async () => {
  const db = open();
  for (const [id, updatedAt] of Object.entries({ a: 2, b: 4, c: 1, d: 3 }))
    await insertAudit(db, { id, updatedAt, document: emptyAudit(), importWarnings: [], binned: false });
  expect((await latestAudits(db, 3)).map(({ id }) => id)).toEqual(['b', 'd', 'a']);
});
