// The built server on PostgreSQL, over loopback. The tablets, the server and the database share this machine.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { readFileSync, rmSync, statSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { gzipSync } from 'node:zlib';
import { tsImport } from 'tsx/esm/api';
import { finalRecord, readAudit, readClimate, writeAudit } from '../../dist/index.js';
import { median, percentile, report, timedMs } from './report.js';

const support = (name) => tsImport(`../../tests/support/${name}.ts`, import.meta.url);
const { postgres, POSTGRES_URL } = await support('databases');
const { browser, join, setUpAgency } = await support('people');
const { startServer } = await support('server');

const [TABLETS, WARM_UP_MS, RUN_MS] = [200, 5000, 20_000];
const PHOTO_BYTES = 300_000;
const agent = new Agent({ keepAlive: true });

/** ORNL's ranch with its library and climate, as a tablet holds it. */
function ranchText({ isFinal = false } = {}) {
  const { audit } = readAudit(readFileSync('../shared/data/neat/cases/ornl-ranch.input.json'));
  const climate = readClimate(readFileSync('../shared/data/weather/wx/STLOUIMO.WX'));
  const whole = JSON.parse(writeAudit({ ...audit, weather: { climate } }));
  const final = isFinal ? finalRecord(whole, new Date().toISOString()) : undefined;
  const document = { ...whole, final, id: '@ID', name: '@NAME' };
  return JSON.stringify({ document, deleted: false, conflicts: [] });
}

/** It speaks the protocol as the app does, more cheaply, since it shares the server's cores. */
class Tablet {
  auditId = randomUUID();
  ancestors = [];
  cursor = 0;

  constructor(url, { cookie, account, call }, content) {
    Object.assign(this, {
      url,
      cookie,
      call,
      userId: account.userId,
      content
    });
  }

  async ask(path, query, body) {
    const mark = this.mark ? `&markSeq=${this.mark.seq}&markToken=${this.mark.token}` : '';
    const address = `${this.url}/api/sync/${path}?userId=${this.userId}${mark}${query}`;
    const headers = { cookie: this.cookie, 'content-type': 'application/json' };
    const response = await new Promise((resolve, reject) =>
      request(address, { agent, headers, method: body ? 'POST' : 'GET' }, resolve)
        .on('error', reject)
        .end(body)
    );
    const answer = JSON.parse(Buffer.concat(await response.toArray()));
    if (response.statusCode !== 200) throw new Error(answer.message);
    this.mark = answer.mark;
    return answer;
  }

  async pull() {
    const { cursor, audits } = await this.ask(
      'changes',
      `&cursor=${this.cursor}&held=${this.ancestors[0] ?? ''}`
    );
    this.cursor = cursor;
    return audits;
  }

  /** Random bytes, which compress as little as a JPEG does. */
  putPhoto() {
    const body = Buffer.concat([Buffer.of(0xff, 0xd8), randomBytes(PHOTO_BYTES - 2)]);
    const params = { sha256: createHash('sha256').update(body).digest('hex') };
    return this.call('putPhoto', { params, query: { userId: this.userId }, body });
  }

  async push() {
    const revisionId = randomUUID();
    const content = this.content.replace('@ID', this.auditId).replace('@NAME', revisionId);
    const body = `{"revisionId":"${revisionId}","ancestors":${JSON.stringify(this.ancestors)},"content":${content}}`;
    const { head } = await this.ask(`audits/${this.auditId}`, '', body);
    this.ancestors = [head.revisionId, ...head.ancestors];
  }
}

/** Fills the agency up with whole copies of one audit, shared out among its people and already pulled. */
async function fillTo({ executeSql }, total, tablets) {
  const { count } = (await executeSql('select count(*)::int from audits')).rows[0];
  await executeSql(`
    create temporary table copies as
      select gen_random_uuid()::text as copy_id, seq + n as copy_seq, people[1 + n % cardinality(people)] as person
      from agencies, generate_series(1, ${total - count}) n, (select array_agg(id) as people from users) p;
    create temporary table audit as select * from audits limit 1;
    insert into audits select (json_populate_record(audit, json_build_object(
      'id', copy_id, 'seq', copy_seq, 'follower_ids', array[person], 'assignee_id', person))).* from audit, copies;
    insert into revisions (agency_id, audit_id, id, seq, kind, was_head, user_id, content)
      select r.agency_id, copy_id, r.id, copy_seq, kind, true, person, content
      from audit join revisions r on r.audit_id = audit.id and r.id = audit.head_id, copies;
    update agencies set seq = (select max(copy_seq) from copies);
    insert into marks select id, seq, token from agencies;
    drop table copies, audit; analyze`);
  await executeSql('checkpoint');
  const { seq } = (await executeSql('select seq::int from agencies')).rows[0];
  for (const tablet of tablets) tablet.cursor = seq;
}

/**
 * The agencies take turns, so that both meet the same machine. Each pull follows another tablet's push, so that
 * the agency has moved on and the server has to look.
 */
async function emptyPullsMs(...agencies) {
  const times = agencies.map(() => []);
  for (let round = 0; round < 1000; round++) {
    for (const [index, [tablet, other]] of agencies.entries()) {
      await other.push();
      const start = performance.now();
      if ((await tablet.pull()).length > 0) throw new Error('The pull was not empty.');
      times[index].push(performance.now() - start);
    }
  }
  return times.map((each) => median(each.slice(500)));
}

/** Every tablet pulls and then pushes an edit, again and again with no pause. */
async function allAtOnce(tablets) {
  const from = performance.now() + WARM_UP_MS;
  const times = { pull: [], push: [] };
  let errors = 0;
  await Promise.all(
    tablets.map(async (tablet) => {
      while (performance.now() < from + RUN_MS) {
        for (const step of ['pull', 'push']) {
          const start = performance.now();
          await tablet[step]().catch(() => errors++);
          const end = performance.now();
          if (end >= from && end < from + RUN_MS) times[step].push(end - start);
        }
      }
    })
  );
  return { ...times, errors };
}

/** Runs the work on the tablets of an agency that has a server and a database to itself. */
async function withAgency({ audits, tabletCount, content }, work) {
  const database = await postgres();
  const server = await startServer({ ...database, nodeFlags: [] });
  const connection = await database.open();
  try {
    const visitor = () => browser(fetch, server.url);
    const administrator = await setUpAgency(visitor(), server.setUpCode);
    const tablets = [];
    while (tablets.length < tabletCount) {
      const people = await Promise.all([1, 2].map(() => join(visitor(), administrator, 'auditor')));
      tablets.push(...people.map((person) => new Tablet(server.url, person, content)));
    }
    for (const tablet of tablets) await tablet.push();
    await fillTo(connection, audits, tablets);
    return await work(tablets, { database, connection, server });
  } finally {
    agent.destroy();
    await Promise.all([server.stop(), connection.close()]);
    await database.remove();
  }
}

/** Every line of the log has the process's id. */
function memoryMb({ output }) {
  const [, pid] = /"pid":(\d+)/.exec(output.log);
  return (Number(execFileSync('ps', ['-o', 'rss=', '-p', pid])) * 1024) / 1e6;
}

/** What each of `count` writes adds to the tables that only grow, with their indexes. */
async function diskKbEach({ executeSql }, count, write) {
  const total = `select sum(pg_total_relation_size(name))::float8 as bytes
    from unnest(array['revisions', 'marks', 'photos']) name`;
  const bytes = async () => (await executeSql(total)).rows[0].bytes;
  const before = await bytes();
  for (let done = 0; done < count; done++) await write();
  return ((await bytes()) - before) / count / 1000;
}

async function benchStorage([tablet], { database, connection }) {
  const PHOTOS = 300;
  const photoKb = await diskKbEach(connection, PHOTOS, () => tablet.putPhoto());
  report(`A photo of ${PHOTO_BYTES / 1000} KB, on disk`, photoKb, 'KB');
  const file = `${tmpdir()}/sillbox-bench-${process.pid}.gz`;
  const env = { ...process.env, ...database.env };
  const ms = timedMs(() => execFileSync(process.execPath, ['dist/cli.js', 'backup', file], { env }));
  report('  in a backup', statSync(file).size / PHOTOS / 1000, 'KB');
  report(`  backed up, of ${PHOTOS}`, PHOTOS / (ms / 1000), 'a second');
  rmSync(file);

  for (const [what, isFinal] of [
    ['A revision', false],
    ['A revision of a finalized audit', true]
  ]) {
    tablet.content = ranchText({ isFinal });
    report(`${what}, on disk`, await diskKbEach(connection, 300, () => tablet.push()), 'KB');
    // In a real backup it may also share text with the row before it.
    report('  in a backup, at most', gzipSync(JSON.stringify(tablet.content)).length / 1000, 'KB');
  }
}

export async function benchServer() {
  if (!POSTGRES_URL)
    throw new Error('The server needs TEST_DATABASE_URL. Run this through scripts/with-postgres.sh.');
  const content = ranchText();
  console.log(
    `\nThe server on PostgreSQL, one process, one agency, audits of ${Math.round(content.length / 1000)} KB:`
  );
  await withAgency({ audits: 50_000, tabletCount: TABLETS, content }, async (tablets, { server }) => {
    const [few, many] = await withAgency({ audits: 5000, tabletCount: TABLETS / 10, content }, (others) =>
      emptyPullsMs(others, tablets)
    );
    report('A pull with nothing new, at 5,000 audits', few, 'ms');
    report('  at 50,000', many, 'ms');
    report('  as a multiple', many / few, '×', 1.25);

    const { pull, push, errors } = await allAtOnce(tablets);
    report(
      `Pushes from ${TABLETS} tablets at once, each with its pull`,
      push.length / (RUN_MS / 1000),
      'a second',
      { atLeast: 200 }
    );
    report('  95th percentile of a push', percentile(push, 95), 'ms', 1000);
    report('  95th percentile of a pull', percentile(pull, 95), 'ms', 1000);
    report('  errors', errors, '', 0);
    report("  the server process's memory afterward", memoryMb(server), 'MB');
  });
  await withAgency({ audits: 3, tabletCount: 2, content }, benchStorage);
}
