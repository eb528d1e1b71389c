// Real tablets' storage and the real server, over a network that does its worst. Each edit writes a value that is
// used once. It is owed a place, in the audit or in a conflict, until someone who can see it replaces it.
import { AsyncLocalStorage } from 'node:async_hooks';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { emptyAudit } from '../../src/lib/engine/audit/audit.js';
import { changeAudit, createAudit, setBinned } from '../../src/lib/storage/audits.js';
import { contentOf } from '../../src/lib/storage/sync-records.js';
import { settleConflict } from '../../src/lib/sync/client/actions.js';
import { apiClient, Unreachable } from '../../src/lib/sync/api/client.js';
import { FASTEST_DATABASE } from '../support/databases.js';
import { serverOn } from '../server/harness.js';
import { snapshotOf, tabletOf } from './tablet.js';

const SEEDS = Array.from({ length: Number(process.env.SIMULATION_SEEDS ?? 3) }, (_, index) => index + 1);
const STEPS = 120;
const WALLS = ['building', 'walls'];

const valuesIn = (part) => JSON.stringify(part ?? null).match(/v\d+\b/g) ?? [];

// The server shares this process, and keeps the right time.
const clockError = new AsyncLocalStorage();
const { now } = Date;
beforeAll(() => void (Date.now = () => now() + (clockError.getStore() ?? 0)));
afterAll(() => void (Date.now = now));

class World {
  /** Values that must be somewhere, and removals that must hold or be in conflict. */
  owed = new Set();
  removals = new Set();
  count = 0;
  late = [];
  isRough = true;
  seen = { conflicts: 0, faults: 0 };

  constructor(seed) {
    this.draws = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  }

  below = (limit) => this.draws.pop() % limit;
  pick = (items) => items[this.below(items.length || 1)];

  fresh() {
    const value = `v${++this.count}`;
    this.owed.add(value);
    return value;
  }

  /** Loses requests and answers, repeats requests, and lets the user go on typing while one is in flight. */
  network(person, tablet) {
    return apiClient(async (address, init) => {
      const deliver = () => clockError.run(0, () => person.send(address, init));
      const fault = this.isRough ? this.below(12) : -1;
      if (fault >= 0 && fault <= 3) this.seen.faults++;
      if (fault === 0 || fault === 1) this.late.push(deliver);
      if (fault === 0 || fault === 2) throw new Error('The request is lost, or late.');
      const response = await deliver();
      if (fault === 4 || fault === 5) await this.edit(tablet);
      if (fault === 3) throw new Error('The answer is lost.');
      return response;
    });
  }

  async edit({ db }) {
    const audits = (await db.audits.toArray()).sort(
      (a, b) => a.document.job.jobNumber - b.document.job.jobNumber
    );
    const stored = this.pick(audits);
    const kind = this.below(20);
    if (!stored || (kind === 0 && audits.length < 3))
      return createAudit(db, { ...emptyAudit(), name: this.fresh(), job: { jobNumber: `${this.count}` } });
    const { id, document, conflicts, binned } = stored;
    if (binned || kind === 1) return setBinned(db, id, !binned);
    const wall = this.pick(document.building?.walls ?? []);
    if (kind < 5 && conflicts.length > 0) {
      this.seen.conflicts++;
      const conflict = this.pick(conflicts);
      await settleConflict(db, id, conflict.id, this.pick(['current', 'other']));
      this.removals.delete(conflict.path.at(-1));
    } else if (kind < 8 || !wall) {
      await changeAudit(db, id, [
        { op: 'add', path: WALLS, item: { id: `wall${this.count}`, name: this.fresh() } }
      ]);
    } else if (kind < 10) {
      await changeAudit(db, id, [{ op: 'remove', path: WALLS, item: wall }]);
      this.removals.add(wall.id);
    } else {
      const path = this.pick([
        ['name'],
        ['job', 'city'],
        [...WALLS, wall.id, 'name'],
        [...WALLS, wall.id, 'notes']
      ]);
      await changeAudit(db, id, [{ op: 'set', path, value: kind === 10 ? undefined : this.fresh() }]);
    }
    const kept = valuesIn(contentOf(await db.audits.get(id)));
    for (const value of valuesIn(contentOf(stored))) if (!kept.includes(value)) this.owed.delete(value);
  }
}

describe.each(FASTEST_DATABASE)('on $name', ({ create }) => {
  const agency = serverOn(create);
  let people;
  beforeAll(async () => {
    const administrator = await agency.newAgency();
    people = [administrator, await agency.newPerson(administrator, 'reviewer')];
    people.push(people[1], administrator);
  });

  async function simulate(seed, restoresServer) {
    const { agencyId } = people[0].account;
    const wipe = await snapshotOf(agency.connection, agencyId, 'start');
    const world = new World(seed);
    const tablets = await Promise.all(people.map(tabletOf));
    tablets.forEach((tablet, index) => (tablet.call = world.network(people[index], tablet)));
    const followed = new Set();
    async function shareAll() {
      for (const status of [undefined, 'deleted'])
        for (const { id } of (await people[0].call('audits', { query: { status } })).audits) {
          if (followed.has(id)) continue;
          for (const person of people.slice(0, 2)) await person.call('follow', { params: { auditId: id } });
          followed.add(id);
        }
    }
    let restore = await snapshotOf(agency.connection, agencyId);
    try {
      for (let step = 0; step < STEPS; step++) {
        const [tablet, action] = [world.pick(tablets), world.below(40)];
        // Up to a year out, either way.
        const byItsClock = (work) => clockError.run((world.below(730) - 365) * 86_400_000, work);
        if (action < 18) await byItsClock(() => world.edit(tablet));
        else if (action < 33) {
          await byItsClock(tablet.sync).catch((error) => expect(error).toBeInstanceOf(Unreachable));
          await shareAll();
        } else if (action < 36) await world.late.splice(world.below(world.late.length || 1), 1)[0]?.();
        else if (action < 38) tablet.restart();
        else if (restoresServer && action === 38) restore = await snapshotOf(agency.connection, agencyId);
        else if (restoresServer) await restore().then(() => followed.clear());
      }
      world.isRough = false;
      for (const deliver of world.late.reverse()) await deliver();
      for (let round = 0; round < 3; round++) {
        for (const tablet of tablets) await tablet.sync();
        await shareAll();
      }

      const heads = [];
      for (const auditId of followed) {
        const query = { userId: people[0].account.userId };
        const { content } = (await people[0].call('head', { params: { auditId }, query })).head;
        heads.push(content);
        for (const tablet of tablets) {
          const stored = await tablet.stored(auditId);
          if (stored || !content.deleted) expect(contentOf(stored)).toEqual(content);
        }
      }
      for (const { db } of tablets) expect(await db.outbox.count()).toBe(0);
      const present = valuesIn(heads);
      expect([...world.owed].filter((value) => !present.includes(value))).toEqual([]);
      const unheeded = heads.flatMap(({ document, conflicts }) =>
        (document.building?.walls ?? []).filter(
          ({ id }) => world.removals.has(id) && !conflicts.some(({ path }) => path.at(-1) === id)
        )
      );
      expect(unheeded).toEqual([]);
      return {
        ...world.seen,
        conflicts: world.seen.conflicts + heads.flatMap(({ conflicts }) => conflicts).length
      };
    } finally {
      await wipe();
    }
  }

  test.each([
    ['', false],
    [', and a server that is restored from old backups', true]
  ])(
    'four tablets converge and lose no edit, with a bad network and wrong clocks%s',
    { timeout: 60_000 * SEEDS.length },
    async (_, restoresServer) => {
      const total = { conflicts: 0, faults: 0 };
      for (const seed of SEEDS) {
        const { conflicts, faults } = await simulate(seed, restoresServer).catch((error) => {
          error.message = `Seed ${seed}: ${error.message}`;
          throw error;
        });
        total.conflicts += conflicts;
        total.faults += faults;
      }
      // Otherwise the run would prove little.
      expect(Math.min(total.conflicts, total.faults)).toBeGreaterThan(SEEDS.length);
    }
  );
});
