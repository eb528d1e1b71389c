import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { getTableName } from 'drizzle-orm';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { startAgencyServer } from '../../src/lib/server/agency-server.js';
import { BACKED_UP, backUp, restore } from '../../src/lib/server/database/backup.js';
import * as schema from '../../src/lib/server/database/schema.js';
import { DATABASES, scratchFolder, silent } from '../support/databases.js';
import { buffalo, sample } from '../support/houses.js';
import { UNOPTIMIZED_WASM } from '../support/node-flags.js';
import { browser, PASSWORD, setUpAgency } from '../support/people.js';
import { refused } from './harness.js';
import { aLibrary, aPhoto, as, headAt, ODD_TEXT, push } from './requests.js';

vi.setConfig({ testTimeout: 120_000, hookTimeout: 120_000 });

const sillbox = ({ args, env }, ...command) =>
  promisify(execFile)(process.execPath, [...UNOPTIMIZED_WASM, 'dist/cli.js', ...command, ...args], {
    env: { ...process.env, ...env }
  });
const failsWith = (running, words) =>
  expect(running).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining(words) });

async function withConnection(database, work) {
  const connection = await database.open();
  return work(connection).finally(() => connection.close());
}

const withServer = (database, work) =>
  withConnection(database, async (connection) => {
    const server = await startAgencyServer(connection, silent);
    return work(
      browser((request) => server.answer(request, '')),
      server,
      connection
    ).finally(() => server.stop());
  });

async function linesIn({ db }) {
  const lines = [];
  await backUp(db, async (line) => void lines.push(line));
  return lines;
}

test('every table is backed up, or left out on purpose', () => {
  const leftOut = ['settings', 'sessions', 'verifications', 'passes', 'attempts'];
  expect(Object.values(schema).map(getTableName).sort()).toEqual([...BACKED_UP, ...leftOut].sort());
});

describe.each(DATABASES.map((source, index) => ({ source, target: DATABASES.at(index - 1) })))(
  'from $source.name into $target.name',
  (kinds) => {
    const folder = scratchFolder();
    const file = join(folder, 'backup.gz');
    // Together they are more than is restored at a time.
    const photos = [aPhoto(1_100_000), aPhoto(1_100_000), aPhoto()];
    let source, person, head, lastMark, lines;
    async function emptyTarget() {
      const target = await kinds.target.create();
      onTestFinished(target.remove);
      return target;
    }

    beforeAll(async () => {
      source = await kinds.source.create();
      await withServer(source, async (visitor, server) => {
        person = await setUpAgency(visitor, await server.issueSetUpCode(), 'Agencia Ñ\u2028"\\');
        const query = as(person);
        await person.call('publishLibrary', { body: aLibrary() });
        await person.call('rerun');
        await vi.waitUntil(async () => (await person.call('library')).rerun.finishedAt, 30_000);
        const audit = { ...sample(), name: ODD_TEXT, weather: { climate: { ...buffalo(), year: ODD_TEXT } } };
        head = await headAt(person, await push(person, audit, { submit: true }));
        expect(head.content.document.weather).toEqual(audit.weather);
        for (const photo of photos) await person.call('putPhoto', { ...photo, query });
        lastMark = (
          await person.call('putStation', { query, body: { key: 'k', fileName: 'f', climate: buffalo() } })
        ).mark;
      });
      await sillbox(source, 'backup', file);
      lines = gunzipSync(readFileSync(file)).toString().trimEnd().split('\n');
    });
    afterAll(async () => {
      rmSync(folder, { recursive: true });
      await source.remove();
    });

    test('a backup comes back whole, without sessions or codes, and never over other data', async () => {
      expect(statSync(file).mode & 0o777).toBe(0o600);
      expect(new Set(lines.slice(1, -1).map((line) => JSON.parse(line)[0]))).toEqual(new Set(BACKED_UP));
      const target = await emptyTarget();
      const code = await withServer(target, (_, server) => server.issueSetUpCode());
      await sillbox(target, 'restore', file);
      await failsWith(sillbox(target, 'restore', file), 'not empty');
      await withServer(target, async (visitor, _, connection) => {
        const rows = (all) =>
          all.map((line) =>
            JSON.parse(line, (key, value) => (/(^|_)at$/.test(key) ? Date.parse(value) : value))
          );
        expect(rows(await linesIn(connection))).toEqual(rows(lines));
        await refused(setUpAgency(visitor, code), 'wrongCredentials');
        await refused(Object.assign(visitor, { cookie: person.cookie }).call('account'), 'signedOut');
        visitor.account = await visitor.call('signIn', {
          body: { email: person.account.email, password: PASSWORD }
        });
        expect(visitor.account).toEqual(person.account);
        expect(await headAt(visitor, head)).toEqual(head);
        for (const { params, body } of photos)
          expect(Buffer.compare(await visitor.call('photo', { params }), body)).toBe(0);

        const pull = (markSeq) =>
          visitor.call('pull', { query: { ...as(visitor), cursor: 0, markSeq, markToken: lastMark.token } });
        expect((await pull(lastMark.seq)).mark).toEqual(lastMark);
        await refused(pull(lastMark.seq + 1), 'restored');
      });
    });

    test('a bad file is refused by name, and the database stays empty', async () => {
      const target = await emptyTarget();
      const bad = join(folder, 'bad.gz');
      const whole = readFileSync(file);
      for (const [bytes, cause] of [
        [whole.subarray(0, -4), 'The file is cut short'],
        ['', 'The file is cut short'],
        [
          gzipSync(Buffer.from(`${lines[0]}\n${lines[1]}`, 'latin1')),
          'The file is not a backup of a Sillbox server: its text is not UTF-8'
        ],
        [gzipSync(JSON.stringify(sample())), 'The file is not a backup']
      ]) {
        writeFileSync(bad, bytes);
        await failsWith(sillbox(target, 'restore', bad), `${bad}: ${cause}`);
      }
      await withConnection(target, async (connection) => {
        for (const [changed, cause] of [
          [[], 'damaged'],
          [lines.slice(0, -1), 'damaged'],
          [lines.toSpliced(2, 1), 'damaged'],
          [lines.with(1, '["agencies",{"id":]'), 'damaged'],
          [lines.with(1, '["agencies",{}]'), 'damaged'],
          [lines.toSpliced(1, 0, '["unknown",{}]'), 'damaged'],
          [lines.with(0, lines[0].replace(/\d+/, '999')), 'A newer Sillbox']
        ])
          await expect(restore(connection.db, changed)).rejects.toThrow(cause);
        expect(
          (await connection.executeSql(`select 1 from pg_tables where schemaname = 'public'`)).rows
        ).toEqual([]);
        await expect(linesIn(connection)).rejects.toThrow('nothing to back up');
      });
    });

    test('a database from a newer version is refused untouched, and the last backup is kept', async () => {
      await withConnection(source, ({ executeSql }) => executeSql('insert into migrations values (999)'));
      const before = readFileSync(file);
      await failsWith(sillbox(source, 'backup', file), 'A newer Sillbox');
      await failsWith(
        sillbox({ args: ['--data', folder], env: { DATABASE_URL: '' } }, 'backup', file),
        'no database there'
      );
      expect(readFileSync(file).equals(before)).toBe(true);
      expect(readdirSync(folder).filter((name) => !name.endsWith('.gz'))).toEqual([]);
      await withConnection(source, async (connection) => {
        await expect(startAgencyServer(connection, silent)).rejects.toThrow('A newer Sillbox');
        await connection.executeSql('delete from migrations where version = 999');
        expect(await linesIn(connection)).toEqual(lines);
      });
    });
  }
);
