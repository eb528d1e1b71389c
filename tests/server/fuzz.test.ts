// Seeded, damaged requests and backups. Each is taken or clearly refused, and what is taken can be used.
import { randomUUID } from 'node:crypto';
import { Readable } from 'node:stream';
import { gunzipSync, gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parseAudit } from '../../src/lib/engine/audit/audit.js';
import { InputError } from '../../src/lib/engine/input-error.js';
import { readAudit } from '../../src/lib/formats/read-file.js';
import { linesOf } from '../../src/lib/server/database/backup-lines.js';
import { BACKED_UP, restore } from '../../src/lib/server/database/backup.js';
import { hasTable } from '../../src/lib/server/database/database.js';
import { API } from '../../src/lib/sync/api/api.js';
import { errorBody } from '../../src/lib/sync/api/route.js';
import { placeAt } from '../../src/lib/sync/describe.js';
import { FUZZ_SCALE, fileMutants, mutants, valueMutants } from '../fuzz/mutants.js';
import { jsonText, ofJson, ofLines, ofTokens } from '../fuzz/mutations.js';
import { RELEASES } from '../released/releases.js';
import { FASTEST_DATABASE } from '../support/databases.js';
import { sample } from '../support/houses.js';
import { refused, serverOn } from './harness.js';
import { as, contentOf, headAt, pullAll, push, send } from './requests.js';
import { populate, ROUTES } from './route-table.js';

vi.setConfig({ testTimeout: 120_000 * FUZZ_SCALE });

const release = RELEASES.at(-1);
const TAKE_INPUT = Object.keys(API).filter((name) => API[name].body || API[name].params || API[name].query);
/** Each of these hashes a password, which is slow. */
const HASHING = ['setUp', 'signIn', 'useLink'];

describe.each(FASTEST_DATABASE)('on $name', ({ create }) => {
  const faults = [];
  const host = serverOn(create, { info() {}, error: (fault) => faults.push(fault) });
  let world;
  beforeAll(async () => void (world = await populate(host)), 60_000);

  /** Every write of an audit, a photo, a station or a library takes a number. */
  const written = () =>
    host.sql(`select (select sum(seq)::int from agencies) as seq, (select count(*)::int from revisions) as revisions,
      (select count(*)::int from years) as years, (select count(*)::int from photos) as photos`);

  /** Returns the answer if the request is taken. */
  async function attempt(person, name, parts, note, init = {}) {
    const before = await written();
    const body =
      parts.body instanceof Uint8Array || !API[name].body ? {} : { body: jsonText(parts.body ?? null) };
    const { cookie } = person;
    const response = await send(person, name, parts, { ...body, ...init });
    person.cookie = cookie;
    expect(faults.splice(0), note).toEqual([]);
    const type = response.ok ? API[name].response : errorBody;
    const answer = typeof type === 'string' ? {} : await response.json();
    // NaN and infinity are sent as null, which this catches.
    if (typeof type !== 'string') expect(type.safeParse(answer).error, note).toBeUndefined();
    if (response.ok) return answer;
    expect(response.status, note).toBeLessThan(500);
    expect(answer.message, note).toMatch(/^.{10,3000}$/s);
    expect(await written(), note).toEqual(before);
    return undefined;
  }

  /** A tablet can take the audit and show its conflicts, and the office can run it and read its history. */
  async function expectUsable(person, auditId, note) {
    const params = { auditId };
    const get = async (name, parts) => {
      const answer = await attempt(person, name, parts, `${name} after ${note}`);
      expect(answer, `${name} after ${note}`).toBeDefined();
      return answer;
    };
    const { content } = (await get('head', { params, query: as(person) })).head;
    const document = parseAudit(content.document);
    for (const { path, value } of content.conflicts)
      expect(() => placeAt(path, document).inWords(value), note).not.toThrow();
    expect(JSON.stringify(await get('audit', { params })), note).not.toMatch(/\$NaN|SIR of NaN/);
    const { revisions } = await get('revisions', { params });
    for (const { id } of revisions.slice(0, 2))
      await get('revision', { params: { auditId, revisionId: id } });
  }

  async function expectListed(person) {
    const { audits } = await pullAll(person);
    const { totals } = await person.call('totals');
    expect(totals.reduce((sum, row) => sum + row.audits, 0)).toBe(
      audits.filter(({ content }) => !content.deleted).length
    );
    expect((await person.call('audits', { query: {} })).audits.length).toBeGreaterThan(0);
    expect(await person.call('totalsCsv')).not.toMatch(/NaN|Infinity/);
  }

  test.each(TAKE_INPUT)('%s takes or refuses each damaged request', async (name) => {
    const { administrator } = world;
    const { body: bytes, ...address } = await ROUTES[name][1](world, administrator);
    const good = bytes instanceof Uint8Array ? address : { ...address, ...(bytes && { body: bytes }) };
    for (const { contents, note } of valueMutants(name, good, HASHING.includes(name) ? 5 : 15)) {
      const parts = bytes instanceof Uint8Array ? { ...contents, body: bytes } : { ...contents };
      await attempt(administrator, name, parts, note);
    }
    if (typeof API[name].body !== 'object' || HASHING.includes(name)) return;
    for (const { contents, note } of fileMutants(name, jsonText(good.body), 'binary', 4))
      await attempt(administrator, name, good, note, { body: contents });
  });

  test('a damaged push that is taken, alone or in a merge, can be pulled, run and shown', async () => {
    const person = await host.newAgency();
    const house = readAudit(release.bytes('house.json')).audit;
    const conflicts = [
      { id: 'a', path: ['building', 'walls', 'wall-north', 'grossAreaFt2'], value: 200, by: 'Someone' },
      { id: 'b', path: ['actualWeather'], value: [] },
      { id: 'c', path: ['library', 'fuels', 'naturalGas', 'priceIndices'], value: [1] }
    ];
    // Most of a house is its climate and library, so half of the changes are kept to what an auditor enters.
    const { weather, library, bills, calibration, ...entered } = house;
    const outcomes = [];
    for (const [name, changing] of Object.entries({ house, entered })) {
      for (const { contents, note } of valueMutants(name, { document: changing, conflicts }, 20)) {
        const auditId = randomUUID();
        const isMerged = outcomes.length % 2 === 1;
        const after = isMerged ? await push(person, { ...house, id: auditId }) : undefined;
        if (after)
          await push(
            person,
            {
              ...house,
              name: 'Other',
              building: { ...house.building, walls: house.building.walls.slice(1) }
            },
            { after }
          );
        const document = { ...house, ...contents.document, id: auditId };
        const body = {
          revisionId: randomUUID(),
          ancestors: after ? [after.revisionId] : [],
          content: { deleted: false, ...contents, document },
          submit: true
        };
        const answer = await attempt(person, 'push', { params: { auditId }, query: as(person), body }, note);
        if (answer) await expectUsable(person, auditId, note);
        outcomes.push(answer !== undefined);
      }
    }
    expect(new Set(outcomes)).toEqual(new Set([true, false]));
    await expectListed(person);
  });

  test('ancestors that repeat, form cycles or are unknown never lose an edit', async () => {
    const person = await host.newAgency();
    const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
    const tangled = (_, chance) => {
      const some = (most) => Array.from({ length: chance.below(most + 1) }, () => chance.pick(IDS));
      const pushes = some(8).map((revisionId) => ({
        revisionId,
        ancestors: some(4),
        recovered: chance.below(4) === 0
      }));
      return [pushes, JSON.stringify(pushes)];
    };
    for (const { contents: pushes, note } of mutants('ancestors', [], tangled, 15)) {
      const auditId = randomUUID();
      await push(person, { id: auditId });
      const seen = new Set();
      for (const body of pushes) {
        const content = contentOf(auditId, { building: { walls: [{ id: body.revisionId }] } });
        const parts = { params: { auditId }, query: as(person), body: { ...body, content } };
        const { head } = await attempt(person, 'push', parts, note);
        const { walls } = (head.content ?? content).document.building;
        if (!seen.has(body.revisionId)) expect(walls, note).toContainEqual({ id: body.revisionId });
        for (const id of [body.revisionId, ...body.ancestors]) seen.add(id);
      }
      await expectUsable(person, auditId, note);
    }
  });

  test('components that share an id are merged as one value, and both lists are kept', async () => {
    const person = await host.newAgency();
    const twice = (name) => ({ building: { walls: [{ id: 'w' }, { id: 'w', name }] } });
    const after = await push(person, sample());
    await push(person, twice('First'), { after });
    const { content } = await push(person, twice('Second'), { after });
    expect(content).toMatchObject({
      document: twice('Second'),
      conflicts: [{ path: ['building', 'walls'], value: twice('First').building.walls }]
    });
    await expectUsable(person, after.auditId, 'shared ids');
  });

  test('a merge that no tablet could take is refused, and changes nothing', async () => {
    const person = await host.newAgency();
    const items = (length, prefix, fields) =>
      Array.from({ length }, (_, n) => ({ id: prefix + n, ...fields }));
    const notes = 'x'.repeat(20_000);
    for (const [sideOf, cause] of [
      [(side) => items(501, 'w', { name: side, notes: side }), 'more than 1000 conflicts'],
      [(side) => items(501, side), 'building.walls must have at most 1000 entries'],
      [(side) => items(220, side, { notes }), 'larger than 8 MB']
    ]) {
      const after = await push(person, {});
      const { revisionId } = await push(person, { building: { walls: sideOf('first') } }, { after });
      await refused(push(person, { building: { walls: sideOf('second') } }, { after }), 'invalid', cause);
      expect((await headAt(person, after)).revisionId).toBe(revisionId);
    }
  });

  test('a compressed body is refused unread, and a huge cursor is answered', async () => {
    const { administrator } = world;
    const parts = await ROUTES.push[1](world, administrator);
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' };
    const response = await send(administrator, 'push', parts, {
      headers,
      body: gzipSync(jsonText(parts.body))
    });
    expect([response.status, (await response.json()).message]).toEqual([
      415,
      expect.stringContaining('compressed')
    ]);
    const pull = (cursor) => administrator.call('pull', { query: { ...as(administrator), cursor } });
    const { mark, cursor } = await pull(Number.MAX_SAFE_INTEGER);
    expect(cursor).toBe(mark.seq);
    await refused(pull(1e30), 'invalid', 'cursor');
  });

  test('a full disk is named, and the push is taken once there is room', async () => {
    const { auditor } = world;
    await host.sql(`create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
      create trigger no_room before insert on revisions execute function no_room()`);
    const parts = await ROUTES.push[1](world, auditor);
    await refused(auditor.call('push', parts), 'unavailable', 'disk is full');
    expect(faults.splice(0)).toMatchObject([{ fault: { cause: { code: '53100' } } }]);
    await host.sql('drop trigger no_room on revisions');
    expect((await auditor.call('push', parts)).head.revisionId).toBe(parts.body.revisionId);
  });

  describe("a server's backup", () => {
    // One row of each table, and those that it refers to, keep each restore short.
    const [heading, ...all] = gunzipSync(release.bytes('server-backup.gz')).toString().trim().split('\n');
    const rows = BACKED_UP.flatMap((table) =>
      all.filter((line) => line.startsWith(`["${table}"`)).slice(0, table === 'users' ? undefined : 1)
    );
    const text = [heading, ...rows, JSON.stringify({ rows: rows.length })].join('\n');
    const ofLine = (whole, chance) => {
      const lines = whole.split('\n');
      const at = chance.below(3) ? chance.below(lines.length) : 0;
      const [line, note] = ofJson(lines[at], chance);
      return [
        lines.with(at, line.replaceAll('\n', '').replace(/^\[ ("\w+"), /, '[$1,')).join('\n'),
        `on line ${at}, ${note}`
      ];
    };

    test('that is damaged is restored whole, or refused with nothing restored', async () => {
      const database = await create();
      const { db, close } = await database.open();
      onTestFinished(() => close().finally(database.remove));
      const damaged = [
        ...fileMutants('gzip', gzipSync(text), 'binary', 6),
        ...[
          ...mutants(
            'rows',
            text,
            (whole, chance) => chance.pick([ofLine, ofLine, ofLines, ofTokens])(whole, chance),
            18
          )
        ].map(({ contents, note }) => ({
          contents: gzipSync(contents),
          note
        }))
      ];
      for (const { contents, note } of [{ contents: gzipSync(text), note: 'whole' }, ...damaged]) {
        let outcome;
        // Rolled back, so that the database is empty for the next.
        await db
          .transaction(async (tx) => {
            outcome = await restore(tx, linesOf(Readable.from([contents]))).catch((error) => error);
            if (outcome instanceof Error) expect(await hasTable(tx, 'agencies'), note).toBe(false);
            tx.rollback();
          })
          .catch((error) => expect(error.message).toBe('Rollback'));
        if (outcome instanceof Error && note !== 'whole') expect(outcome, note).toBeInstanceOf(InputError);
        else expect(outcome, note).toBe(rows.length);
      }
    });

    test('with a line that never ends is refused before it fills the memory', async () => {
      const piece = gzipSync(Buffer.alloc(8 * 1024 * 1024, 'x'));
      const lines = linesOf(Readable.from(Array(1000).fill(piece)));
      await expect(lines.next()).rejects.toThrow('a line of over 64 MB');
    });
  });
});
