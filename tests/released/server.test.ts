import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { IDBFactory } from 'fake-indexeddb';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startAgencyServer } from '../../src/lib/server/agency-server.js';
import { findRevision } from '../../src/lib/server/audits/store.js';
import { linesOf } from '../../src/lib/server/database/backup-lines.js';
import { restore } from '../../src/lib/server/database/backup.js';
import { EMBEDDED_POSTGRES, embeddedPath } from '../../src/lib/server/database/embedded.js';
import { sync } from '../../src/lib/sync/client/sync.js';
import { open } from '../storage/device.js';
import { DATABASES, FASTEST_DATABASE, pglite, silent } from '../support/databases.js';
import { browser } from '../support/people.js';
import { load } from './indexeddb.js';
import { kept, RELEASES } from './releases.js';

async function connectionTo(create) {
  const database = await create();
  const connection = await database.open();
  onTestFinished(() => connection.close().finally(database.remove));
  return connection;
}

async function visitorsTo(connection) {
  const server = await startAgencyServer(connection, silent);
  onTestFinished(() => server.stop());
  return () => browser((request) => server.answer(request, ''));
}

describe.each(RELEASES)('from release $version', ({ bytes, text, json }) => {
  const { signIn, tabletCookie, answers } = json('server-facts.json');
  const lines = gunzipSync(bytes('server-backup.gz')).toString().trim().split('\n');
  const rows = lines.slice(1, -1).map((line) => JSON.parse(line));
  const rowsOf = (table) => rows.filter(([name]) => name === table).map(([, row]) => row);

  /** The office signs in, is told what it was told before, and has every revision and photo. */
  async function expectAllThere({ db }, office) {
    await office.call('signIn', { body: signIn });
    for (const { route, request, answer } of answers)
      expect(await office.call(route, request), route).toMatchObject(kept(answer));
    const [year] = rowsOf('years');
    for (const { agency_id: agencyId, audit_id: auditId, id, content } of rowsOf('revisions')) {
      const whole = JSON.parse(content.replaceAll(`"sha256:${year.sha256}"`, year.packed));
      expect((await findRevision(db, { agencyId, id: auditId }, id)).content).toMatchObject(kept(whole));
    }
    const [{ sha256 }] = json('house.json').photos;
    const jpeg = await office.call('photo', { params: { sha256 } });
    expect(Buffer.from(jpeg).toString('base64')).toBe(json('house.json').images[sha256]);
  }

  /** The release's tablet takes up its sync: it gets what it has missed and no more, and its waiting work goes up. */
  async function expectTabletGoesOn(auditor, office) {
    const indexedDB = new IDBFactory();
    await load(json('indexeddb.json'), indexedDB);
    const db = open(indexedDB);
    const { userId } = (await db.session.get('current')).account;
    const [{ mark, cursors }] = await db.agencies.toArray();
    const query = { userId, cursor: cursors[userId], markSeq: mark.seq, markToken: mark.token };
    const { audits } = await auditor.call('pull', { query });
    expect(audits.map(({ content }) => content.document.job.city)).toEqual(['Changed in the office']);

    await sync(db, auditor.call);
    expect(await db.outbox.count()).toBe(0);
    expect(await db.audits.get(audits[0].auditId)).toMatchObject({
      document: {
        job: { city: 'Changed in the office', street: 'Sent and not answered', phone: '555-0100' }
      },
      conflicts: [{ path: ['building', 'occupants'], value: 4 }]
    });
    const names = async (query) => (await office.call('audits', { query })).audits.map(({ name }) => name);
    expect(await names({})).toContain('Never sent');
    expect(await names({ status: 'deleted' })).toEqual(['Erased', 'In the bin']);
  }

  test.each(DATABASES)(
    'the database opens whole on $name, and a tablet stays signed in',
    async ({ create }) => {
      const connection = await connectionTo(create);
      await connection.executeSql(`${text('server.sql')}; reset all`);
      // The sample's sessions have long expired.
      await connection.executeSql(`update sessions set expires_at = now() + interval '1 day'`);
      const visitor = await visitorsTo(connection);
      const office = visitor();
      await expectAllThere(connection, office);
      await expectTabletGoesOn(Object.assign(visitor(), { cookie: tabletCookie }), office);
    }
  );

  test.each(FASTEST_DATABASE)("the server's backup is restored whole on $name", async ({ create }) => {
    const connection = await connectionTo(create);
    expect(await restore(connection.db, linesOf(Readable.from([bytes('server-backup.gz')])))).toBe(
      rows.length
    );
    const visitor = await visitorsTo(connection);
    const [office, auditor] = [visitor(), visitor()];
    await expectAllThere(connection, office);
    const { email } = rowsOf('users').find(({ role }) => role === 'auditor');
    await auditor.call('signIn', { body: { ...signIn, email } });
    await expectTabletGoesOn(auditor, office);
  });
});

// tests/server/backup.test.ts has a newer database and a newer backup.
test.each(FASTEST_DATABASE)('unknown migrations are refused on $name, however few', async ({ create }) => {
  const connection = await connectionTo(create);
  const tables = async () =>
    (await connection.executeSql(`select tablename from pg_tables where schemaname in ('public', 'pgboss')`))
      .rows;
  for (const [columns, values, cause] of [
    ['version integer', '(1), (99)', 'A newer Sillbox has used this database: it is at version 99'],
    ['version integer', '(2)', 'damaged'],
    ['name text', `('first')`, 'belongs to another program']
  ]) {
    await connection.executeSql(
      `drop table if exists migrations; create table migrations (${columns}); insert into migrations values ${values}`
    );
    await expect(startAgencyServer(connection, silent)).rejects.toThrow(cause);
    expect(await tables()).toEqual([{ tablename: 'migrations' }]);
  }
});

test('an embedded database from a newer PostgreSQL is refused', async () => {
  const database = await pglite();
  onTestFinished(database.remove);
  const file = join(embeddedPath(database.args[1]), 'PG_VERSION');
  expect(Number(readFileSync(file, 'utf8'))).toBe(EMBEDDED_POSTGRES);
  writeFileSync(file, `${EMBEDDED_POSTGRES + 1}\n`);
  await expect(database.open()).rejects.toThrow('A newer Sillbox has used the database');
});
