import { once } from 'node:events';
import { createServer, request as httpRequest } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { listenerFor } from '../../src/lib/server/http/listener.js';
import { API } from '../../src/lib/sync/api/api.js';
import { DATABASES } from '../support/databases.js';
import { PASSWORD } from '../support/people.js';
import { refused, serverOn } from './harness.js';
import { addressOf, as, contentOf, headAt, ODD_TEXT, push, send, typeOf } from './requests.js';
import { CALLERS, populate, ROUTES, SECRET } from './route-table.js';

const NAMES = Object.keys(API);
const WITH_BODY = NAMES.filter((name) => API[name].body);
const MOST_KB = {
  push: 8192,
  putPhoto: 10_240,
  lacking: 256,
  putStation: 256,
  recoverLibrary: 1024,
  publishLibrary: 1024
};

/** The paths of a request's values, leaving out the many numbers of a climate. */
const pathsIn = (value, path = []) =>
  typeof value !== 'object' || value instanceof Uint8Array || path.includes('climate')
    ? [path]
    : Object.entries(value).flatMap(([key, each]) => pathsIn(each, [...path, key]));

const ODD_VALUES = [ODD_TEXT, 'x\ud800', '__proto__', '0000-01-01T00:00:00Z', 2 ** 53 - 1, 1e30, -1, null];

test('every route has a row in the table', () =>
  expect(Object.keys(ROUTES).sort()).toEqual(NAMES.toSorted()));

describe.each(DATABASES)('on $name', ({ create }) => {
  const host = serverOn(create);
  let world, listener;
  const requestFor = (name, caller = 'administrator') => ROUTES[name][1](world, world[caller]);
  beforeAll(async () => {
    world = await populate(host);
    listener = createServer(listenerFor((_, response) => response.end(), host.server, 0));
    await once(listener.listen(0, '127.0.0.1'), 'listening');
  }, 60_000);
  afterAll(() => listener.close().closeAllConnections());

  /** Keeps the caller's own session, whatever cookie the answer sets. */
  async function sendAs(caller, ...request) {
    const person = world[caller];
    const { cookie } = person;
    const response = await send(person, ...request);
    if (request[0] === 'signOut' && response.ok) {
      await refused(Object.assign(person, { cookie }).call('account'), 'signedOut');
      await person.call('signIn', { body: { email: person.account.email, password: PASSWORD } });
    } else person.cookie = cookie;
    return response;
  }

  test.each(NAMES)('%s answers each caller as the table says', async (name) => {
    const statuses = [];
    for (const caller of CALLERS) {
      const response = await sendAs(caller, name, await requestFor(name, caller));
      statuses.push(response.status);
      const text = await response.text();
      const type = API[name].response;
      if (response.ok && typeof type !== 'string')
        expect(type.safeParse(JSON.parse(text)).error).toBeUndefined();
      // Whoever holds a link is told whose it is.
      if (caller === 'outsider' && !name.endsWith('Link')) {
        expect(text.toLowerCase()).not.toContain(SECRET.toLowerCase());
        expect(text).not.toContain(world.auditor.account.userId);
      }
    }
    expect(statuses).toEqual(ROUTES[name][0]);
  });

  test('another agency neither learns of an audit by its id nor writes to it', async () => {
    const { outsider, auditor, audit } = world;
    const asked = await requestFor('lacking', 'outsider');
    expect(await outsider.call('lacking', asked)).toMatchObject(asked.body);
    const before = await headAt(auditor, audit);
    await push(outsider, { name: 'Theirs' }, { after: audit });
    expect(await headAt(auditor, audit)).toEqual(before);
    expect((await headAt(outsider, audit)).content.document.name).toBe('Theirs');
  });

  test.each(NAMES.filter((name) => API[name].query?.shape.userId))(
    '%s is refused to a session that is not the one the tablet syncs for',
    async (name) => {
      const response = await sendAs('outsider', name, await requestFor(name));
      expect((await response.json()).code).toBe('otherAccount');
    }
  );

  /** Resolves with the status, without ever finishing the body. */
  const overSocket = (name, parts, headers, bytes) =>
    new Promise((resolve, reject) => {
      const outgoing = httpRequest(`http://127.0.0.1:${listener.address().port}${addressOf(name, parts)}`, {
        method: API[name].method,
        headers: { 'content-type': typeOf(name), cookie: world.administrator.cookie, ...headers }
      });
      outgoing.on('error', reject).on('response', ({ statusCode }) => {
        resolve(statusCode);
        outgoing.destroy();
      });
      outgoing.write(bytes);
    });

  test.each(WITH_BODY)('%s refuses an oversized body before it has all come', async (name) => {
    const parts = await requestFor(name);
    const over = (MOST_KB[name] ?? 64) * 1024 + 1;
    expect(await overSocket(name, parts, { 'content-length': over }, '{')).toBe(413);
    expect(await overSocket(name, parts, {}, Buffer.alloc(over, ' '))).toBe(413);
  });

  const BAD_BODIES = [
    ['['.repeat(65) + ']'.repeat(65), 'levels deep'],
    ['{"a":'.repeat(10_000), 'levels deep'],
    [JSON.stringify(Array(20_001).fill(0)), '20,000 entries'],
    ['{"a":', 'not valid JSON'],
    ['', 'not valid JSON'],
    [Buffer.from([0x22, 0xff, 0x22]), 'UTF-8'],
    ['null', 'must be'],
    ['[]', 'must be'],
    ['{"__proto__":{"role":"administrator"}}', 'is missing']
  ];

  test.each(WITH_BODY)('%s refuses a deep, wide or malformed body, and says why', async (name) => {
    const parts = await requestFor(name);
    for (const [body, cause] of BAD_BODIES) {
      const response = await sendAs('administrator', name, parts, { body });
      expect(await response.json()).toEqual({
        code: 'invalid',
        message: expect.stringContaining(name === 'putPhoto' ? 'not a JPEG' : cause)
      });
      const length = { 'content-length': Buffer.byteLength(body) };
      expect(await overSocket(name, parts, length, body)).toBe(400);
    }
  });

  test.each([0, [[[]]]])('a body with too many values like %j is refused', async (value) => {
    const body = Array(value ? 70 : 251).fill(Array(4000).fill(value ? [value] : value));
    await refused(
      world.auditor.call('push', { ...(await requestFor('push', 'auditor')), body }),
      'invalid',
      '1,000,000 values'
    );
  });

  test.each(NAMES.filter((name) => API[name].body || API[name].method === 'POST'))(
    "%s refuses the types that another site's form can send",
    async (name) => {
      const parts = await requestFor(name);
      for (const type of ['text/plain', 'application/x-www-form-urlencoded', 'multipart/form-data', ''])
        expect(await overSocket(name, parts, { 'content-type': type }, '{}')).toBe(415);
    }
  );

  test.each(NAMES.filter((name) => API[name].body || API[name].params || API[name].query))(
    '%s does not fail on an odd value in any field',
    async (name) => {
      let good = await requestFor(name);
      const failures = [];
      for (const path of pathsIn(good)) {
        for (const value of ODD_VALUES) {
          const parts = structuredClone(good);
          path.slice(0, -1).reduce((at, key) => at[key], parts)[path.at(-1)] = value;
          // Hashing a password is slow, and one odd password shows as much as eight.
          if (path.at(-1) === 'password' && value !== ODD_TEXT) continue;
          if (/name$/i.test(path.at(-1)) && good.body?.password && ![ODD_TEXT, 'x\ud800'].includes(value))
            continue;
          const { status } = await sendAs('administrator', name, parts);
          if (status >= 500) failures.push([path.join('.'), value]);
          if (status === 200) good = await requestFor(name);
        }
      }
      expect(failures).toEqual([]);
    }
  );

  test('odd keys in the free parts of an audit are stored, merged and described', async () => {
    const { administrator } = world;
    const odd = JSON.parse('{"__proto__":{"polluted":1},"constructor":null,"toString":1,"length":-1}');
    const final = {
      finalizedAt: '2020-01-01T00:00:00Z',
      engineVersion: '1',
      inputs: odd,
      result: odd,
      checksum: ''
    };
    const conflicts = [
      ['__proto__', 'polluted'],
      ['constructor', 'name'],
      ['building', 'walls', 'toString'],
      ['name', 'length'],
      []
    ].map((path, index) => ({ id: `c${index}`, path, value: odd }));
    const after = await push(administrator, { name: ODD_TEXT });
    await push(administrator, { name: ODD_TEXT, final }, { after, conflicts });
    await push(administrator, { name: ODD_TEXT, final: { ...final, result: {} } }, { after, submit: true });
    const params = { auditId: after.auditId };
    expect((await administrator.call('audit', { params })).audit.conflicts).toBe(6);
    for (const { id } of (await administrator.call('revisions', { params, query: {} })).revisions)
      await administrator.call('revision', { params: { ...params, revisionId: id } });
    expect((await headAt(administrator, after)).content.document.name).toBe(ODD_TEXT);
    expect({}.polluted).toBeUndefined();
  });

  test('a photo under the wrong hash, and an audit under the wrong id, are refused', async () => {
    const { auditor, photo } = world;
    const body = new Uint8Array([0xff, 0xd8]);
    await refused(auditor.call('putPhoto', { ...photo, body, query: as(auditor) }), 'invalid', 'hash');
    const parts = await requestFor('push', 'auditor');
    parts.body.content = contentOf('other');
    await refused(auditor.call('push', parts), 'invalid', 'content.document.id');
  });

  test('the OpenAPI description has every route, and every reference in it resolves', async () => {
    const document = await host.visitor().call('openApi');
    const operations = Object.values(document.paths).flatMap(Object.values);
    expect(operations.map(({ operationId }) => operationId).sort()).toEqual(NAMES.toSorted());
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/?(.*?)"/g)].map(([, to]) => to);
    expect(references).toContain('components/schemas/Audit');
    expect(references.filter((to) => !to.split('/').reduce((at, key) => at?.[key], document))).toEqual([]);
  });
});
