import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { expect, test } from 'vitest';
import { emptyAudit, type Audit } from '$lib/engine/audit/audit.js';
import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
import type { Climate } from '$lib/engine/weather/climate.js';
import { cacheStanding, changeAudit, createAudit, deleteAudit, listAudits } from '$lib/storage/audits.js';
import { Database } from '$lib/storage/database.js';
import { addStation } from '$lib/storage/stations.js';

const open = (indexedDB = new IDBFactory()) => new Database({ indexedDB, IDBKeyRange });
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
  await deleteAudit(db, id);
  expect(await changeAudit(db, id, rename('Late'))).toBeUndefined();
  expect(await listAudits(db)).toEqual([]);
});

test('the summary follows edits, and holds no standing from before one', async () => {
  const db = open();
  const cached = { appVersion: '1', standing: { kind: 'incomplete', inputsNeeded: 4 } } as const;
  const stored = await createAudit(db, emptyAudit());
  await cacheStanding(db, stored, cached);
  expect(await listAudits(db)).toMatchObject([{ cached }]);
  await changeAudit(db, stored.id, rename('Elm Street'));
  await cacheStanding(db, stored, cached);
  expect((await listAudits(db)).map(({ name, cached }) => [name, cached])).toEqual([
    ['Elm Street', undefined]
  ]);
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
