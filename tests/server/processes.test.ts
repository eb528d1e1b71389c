// The built `sillbox serve`, in processes of its own.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { request as secureRequest } from 'node:https';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { migrate, versionOf } from '../../src/lib/server/database/migrate.js';
import { openPostgres } from '../../src/lib/server/database/postgres.js';
import { DATABASES, pglite, postgres, POSTGRES_URL, scratchFolder, silent } from '../support/databases.js';
import { sample } from '../support/houses.js';
import { browser, PASSWORD, setUpAgency } from '../support/people.js';
import { startServer } from '../support/server.js';
import { refused } from './harness.js';
import { headAt, pullAll, push } from './requests.js';

vi.setConfig({ testTimeout: 120_000 });

async function using(create) {
  const database = await create();
  onTestFinished(database.remove);
  return database;
}

async function serve({ args, env }, ...more) {
  const server = await startServer({ args: [...args, ...more], env });
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

const visit = ({ url }, { cookie = '', account } = {}) =>
  Object.assign(browser(fetch, url), { cookie, account });
const setUp = (server) => setUpAgency(visit(server), server.setUpCode);
const several = (length, work) => Promise.all(Array.from({ length }, (_, index) => work(index)));

describe.each(DATABASES)('on $name', ({ create }) => {
  test('kill -9 during pushes loses nothing that was acknowledged', async () => {
    const database = await using(create);
    let server = await serve(database);
    const person = await setUp(server);
    const acknowledged = [];
    for (const enough of [25, 60]) {
      const tablet = visit(server, person);
      await several(6, async (index) => {
        for (let count = 0; ; count++) {
          const name = `${enough} ${index} ${count}`;
          const head = await push(tablet, { ...sample(), name }).catch((error) => error);
          if (head instanceof Error) return void expect(head.name).toBe('Unreachable');
          if (acknowledged.push(`${head.revisionId} ${name}`) === enough) void server.stop('SIGKILL');
        }
      });
      await server.stop('SIGKILL');
      server = await serve(database);
      const { audits } = await pullAll(visit(server, person));
      expect(acknowledged.length).toBeGreaterThanOrEqual(enough);
      expect(audits.map(({ revisionId, content }) => `${revisionId} ${content.document.name}`)).toEqual(
        expect.arrayContaining(acknowledged)
      );
    }
    expect(server.setUpCode).toBeUndefined();
  });

  test('SIGTERM lets a request finish, and the log is JSON without details, even of a failed query', async () => {
    const database = await using(create);
    const connection = await database.open();
    await connection.db.transaction((tx) => migrate(tx));
    await connection.executeSql(`alter table audits add check (client::int > 0)`);
    await connection.close();

    const server = await serve(database);
    const person = await setUp(server);
    const { email } = person.account;
    await refused(push(person, { job: { clientName: 'Zebulon\n    at Zebulon' } }), 'failed', 'log');
    await person.call('audits', { query: { search: 'Zebulon' } });
    await refused(person.call('signIn', { body: { email, password: 'Zebulon' } }), 'wrongCredentials');
    const { path } = await person.call('invite', { body: { email: 'zebulon@example.org', role: 'auditor' } });
    for (const address of ['/api/Zebulon', '/Zebulon/a/b', '/Zebulon%ff']) await person.send(address);

    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const slow = request(`${server.url}/api/session`, { method: 'POST', headers });
    await once(slow, 'continue');
    const exit = server.stop('SIGTERM');
    await vi.waitFor(() => expect(visit(server).call('health')).rejects.toThrow('cannot be reached'), 10_000);
    // As npm does, which passes on a signal that the server also got.
    void server.stop('SIGTERM');
    slow.end(JSON.stringify({ email, password: PASSWORD }));
    expect((await once(slow, 'response'))[0].statusCode).toBe(200);
    expect(await exit).toBe(0);

    const { log } = server.output;
    const lines = log
      .trimEnd()
      .split('\n')
      .map((line) => JSON.parse(line));
    expect(lines).toContainEqual(
      expect.objectContaining({
        level: 'error',
        operation: 'push',
        fault: expect.objectContaining({ cause: expect.objectContaining({ code: '22P02' }) })
      })
    );
    expect(lines.at(-1).msg).toBe('stopped');
    for (const secret of [
      'Zebulon',
      '@example',
      PASSWORD,
      server.setUpCode,
      path.slice(6),
      person.cookie.split('=')[1].slice(0, 20)
    ])
      expect(log).not.toContain(secret);
  });
});

describe.runIf(POSTGRES_URL)('on PostgreSQL alone', () => {
  test('two processes that start together never let a cursor skip a write, or lose an edit', async () => {
    const database = await using(postgres);
    const servers = await several(2, () => serve(database));
    const person = await setUp(servers[0]);
    await refused(setUp(servers[1]), 'wrongCredentials');
    const through = servers.map((server) => visit(server, person));

    // Some writes linger between taking their number and committing, which is when a cursor could pass them.
    const connection = await database.open();
    await connection.executeSql(`
      create function linger() returns trigger language plpgsql as $$
        begin if new.seq % 5 = 0 then perform pg_sleep(0.03); end if; return null; end $$;
      create trigger linger after insert on audits for each row execute function linger()`);
    await connection.close();

    const written = [];
    let isWriting = true;
    const writing = several(8, async (index) => {
      for (let count = 0; count < 15; count++) written.push((await push(through[index % 2], {})).auditId);
    }).finally(() => (isWriting = false));
    const reading = several(2, async (index) => {
      const seen = [];
      for (let cursor = 0, isLast = false; !isLast; index++) {
        isLast = !isWriting;
        const page = await pullAll(through[index % 2], cursor);
        seen.push(...page.audits.map(({ auditId }) => auditId));
        cursor = page.cursor;
      }
      return seen.sort();
    });
    await writing;
    expect(await reading).toEqual([written.sort(), written]);

    const after = await push(person, { building: { walls: [] } });
    const walls = await several(12, async (index) => {
      await push(through[index % 2], { building: { walls: [{ id: `wall-${index}` }] } }, { after });
      return `wall-${index}`;
    });
    const { content } = await headAt(person, after);
    expect(content.document.building.walls.map(({ id }) => id).sort()).toEqual(walls.sort());
    for (const { output } of servers) expect(output.log).not.toContain('"level":"error"');
  });

  test('health fails while the database is away, and the server outlives its connections', async () => {
    const database = await using(postgres);
    const person = await setUp(await serve(database));
    await database.allowConnections(false);
    await refused(person.call('health'), 'unavailable');
    await refused(person.call('totals'), 'unavailable', 'cannot reach its database');
    await database.allowConnections(true);
    await vi.waitFor(async () => expect(await person.call('account')).toEqual(person.account), 10_000);
  });

  test('a port that is in use stops the start before the database is touched', async () => {
    const [database, other] = [await using(postgres), await serve({ args: ['--app-only'], env: {} })];
    await expect(serve(database, '--port', new URL(other.url).port)).rejects.toThrow('is in use');
    const { db, close } = await database.open();
    expect(await versionOf(db).finally(close)).toBe(0);
    expect(await visit(other).call('health')).toMatchObject({ hasAccounts: false, awaitsSetUp: false });
  });

  test('a database that cannot hold all text is refused', async () => {
    const database = await using(() => postgres(`encoding 'LATIN1' locale 'C' template template0`));
    await expect(database.open()).rejects.toThrow('its encoding is LATIN1, and must be UTF8');
  });
});

test.each(['a/b', 'a#b', 'a?b'])('the password %s, not encoded, is refused with advice', (password) =>
  expect(openPostgres(`postgres://sillbox:${password}@127.0.0.1/sillbox`, silent)).rejects.toThrow(
    'write @ as %40'
  )
);

test('a first start makes its folder, keeps a second server out, and serves HTTPS', async () => {
  const folder = scratchFolder();
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(folder, name));
  const making =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...making.split(' '), '-out', cert, '-keyout', key], { stdio: 'ignore' });
  const database = { args: ['--data', join(folder, 'data')], env: { DATABASE_URL: '' } };
  await expect(serve(database, '--cert', cert, '--key', cert)).rejects.toThrow(
    'a certificate and its own key'
  );

  const server = await serve(database, '--cert', cert, '--key', key);
  expect(server.url).toMatch(/^https:\/\/127\.0\.0\.1:/);
  await expect(serve(database)).rejects.toThrow('is in use by process');
  const options = { method: 'POST', ca: readFileSync(cert), headers: { 'content-type': 'application/json' } };
  const body = {
    code: server.setUpCode,
    agencyName: 'A',
    name: 'A',
    email: 'a@example.org',
    password: PASSWORD
  };
  const [response] = await once(
    secureRequest(`${server.url}/api/setup`, options).end(JSON.stringify(body)),
    'response'
  );
  expect(response.resume().headers['set-cookie'][0].split('; ')).toEqual(
    expect.arrayContaining([expect.stringMatching(/^__Secure-sillbox/), 'Secure', 'HttpOnly', 'SameSite=Lax'])
  );
});

test('behind a proxy, with --new-agency and --reset-password', async () => {
  const database = await using(POSTGRES_URL ? postgres : pglite);
  const first = await serve(database);
  const { account } = await setUp(first);
  for (const address of ['/', '/api/health']) {
    const { headers } = await fetch(first.url + address);
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-security-policy': expect.any(String),
      'x-frame-options': 'DENY',
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'no-referrer'
    });
  }

  /** The status of the guess that follows a hundred, each from the addresses that `chain` gives. */
  async function afterGuessing({ url }, chain) {
    const guess = async (index) => {
      const headers = { 'content-type': 'application/json', 'x-forwarded-for': chain(index) };
      return (await fetch(`${url}/api/links/read`, { method: 'POST', headers, body: '{"token":""}' })).status;
    };
    await several(100, guess);
    return guess(100);
  }
  expect(await afterGuessing(first, (index) => `192.0.2.${index}`)).toBe(429);
  await first.stop();

  const server = await serve(database, '--proxies', '1', '--new-agency', '--reset-password', account.email);
  expect(await afterGuessing(server, (index) => `192.0.2.${index}`)).toBe(401);
  expect(await afterGuessing(server, (index) => `192.0.2.${index}, 198.51.100.1`)).toBe(429);
  const headers = { 'x-forwarded-for': '203.0.113.1' };
  const visitor = browser(
    (sent) => fetch(sent, { headers: { ...Object.fromEntries(sent.headers), ...headers } }),
    server.url
  );
  const token = /join#(\S+)/.exec(server.output.printed)[1];
  expect(await visitor.call('useLink', { body: { token, password: 'another password' } })).toEqual(account);
  expect(visitor.cookie).toMatch(/^__Secure-/);
  expect((await setUpAgency(visitor, server.setUpCode)).account.agencyId).not.toBe(account.agencyId);
});
