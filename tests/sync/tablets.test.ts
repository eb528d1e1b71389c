import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { finalRecord, recordOf } from '../../src/lib/engine/finalize.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { writeAudit } from '../../src/lib/formats/audit-file.js';
import { readAudit, readClimate } from '../../src/lib/formats/read-file.js';
import {
  changeAudit,
  createAudit,
  duplicateAudit,
  eraseBinned,
  setBinned
} from '../../src/lib/storage/audits.js';
import { backUp } from '../../src/lib/storage/back-up.js';
import { defaultLibrary } from '../../src/lib/storage/libraries.js';
import { imageOf, putImages } from '../../src/lib/storage/photos.js';
import { restore } from '../../src/lib/storage/restore.js';
import { addStation } from '../../src/lib/storage/stations.js';
import {
  giveToAgency,
  noteSignOut,
  removeCopy,
  settleConflict,
  submitForReview
} from '../../src/lib/sync/client/actions.js';
import { apiClient } from '../../src/lib/sync/api/client.js';
import { placeAt } from '../../src/lib/sync/describe.js';
import { refused, serverOn } from '../server/harness.js';
import { push } from '../server/requests.js';
import { FASTEST_DATABASE } from '../support/databases.js';
import { buffalo, sample } from '../support/houses.js';
import { madeUpEpw } from '../support/weather-site.js';
import { snapshotOf, tabletOf } from './tablet.js';

const JPEG = Uint8Array.of(0xff, 0xd8, 0xff, 7);
const sha256 = createHash('sha256').update(JPEG).digest('hex');

const edit = ({ db }, id, path, value) => changeAudit(db, id, [{ op: 'set', path: path.split('.'), value }]);
const listed = async (person, query = {}) => (await person.call('audits', { query })).audits;
const names = async (person) => (await listed(person)).map(({ name }) => name).sort();
const newAudit = async ({ db }, name = 'House') => (await createAudit(db, { ...sample(), name })).id;
const publish = (person, name) =>
  person.call('publishLibrary', { body: { formatVersion: 1, document: { ...starterLibrary(), name } } });
async function syncAll(...tablets) {
  for (const tablet of tablets) await tablet.sync();
}

describe.each(FASTEST_DATABASE)('on $name', ({ create }) => {
  const agency = serverOn(create);

  /** One administrator's two tablets, which share one audit. */
  async function pair() {
    const person = await agency.newAgency();
    const [one, two] = [await tabletOf(person), await tabletOf(person)];
    const id = await newAudit(one);
    await syncAll(one, two);
    return { person, one, two, id };
  }

  test('a conflict names who entered the other value, and choosing it reaches both tablets', async () => {
    const { person, one, id } = await pair();
    const auditor = await agency.newPerson(person, 'auditor', 'Second auditor');
    const other = await tabletOf(auditor);
    await other.sync();
    expect(await other.db.audits.count()).toBe(0);
    await person.call('assign', { params: { auditId: id }, body: { assigneeId: auditor.account.userId } });
    await other.sync();
    await edit(other, id, 'building.occupants', 4);
    await edit(one, id, 'building.occupants', 5);
    await syncAll(other, one);
    const { conflicts, document } = await one.stored(id);
    expect([document.building.occupants, conflicts]).toMatchObject([5, [{ value: 4, by: 'Second auditor' }]]);
    await settleConflict(one.db, id, conflicts[0].id, 'other');
    await syncAll(one, other);
    expect(await other.stored(id)).toMatchObject({ conflicts: [], document: { building: { occupants: 4 } } });
  });

  test('a reviewer can drop their copy of an audit, which deletes it for nobody else', async () => {
    const { person, one, id } = await pair();
    const params = { auditId: id };
    const reviewer = await agency.newPerson(person, 'reviewer', 'Reviewer');
    const desk = await tabletOf(reviewer);
    await reviewer.call('follow', { params });
    await desk.sync();
    await edit(desk, id, 'name', 'Looked over');
    await expect(removeCopy(desk.db, id)).rejects.toThrow('not synced yet');
    await desk.sync();
    await reviewer.call('unfollow', { params });
    await removeCopy(desk.db, id);
    await edit(one, id, 'building.occupants', 5);
    await syncAll(one, desk);
    expect(await desk.db.audits.count()).toBe(0);
    expect(await one.stored(id)).toMatchObject({ binned: false, document: { name: 'Looked over' } });
    await expect(person.call('unfollow', { params })).rejects.toThrow('assigned to you');

    await reviewer.call('follow', { params });
    await desk.sync();
    expect(await desk.stored(id)).toMatchObject({ document: { building: { occupants: 5 } } });
  });

  test('a conflict whose value does not fit its field can be shown and dismissed, but not taken', async () => {
    const { person, one } = await pair();
    const conflicts = [{ id: 'c', path: ['actualWeather'], value: 5 }];
    const { auditId } = await push(person, {}, { conflicts });
    await one.sync();
    expect(placeAt(['actualWeather'], (await one.stored(auditId)).document).inWords(5)).toBe('5');
    await expect(settleConflict(one.db, auditId, 'c', 'other')).rejects.toThrow(
      'actualWeather must be a list'
    );
    await settleConflict(one.db, auditId, 'c', 'current');
    expect((await one.stored(auditId)).conflicts).toEqual([]);
  });

  test('a job that the office sends twice is one job, found by its number', async () => {
    const { person, one } = await pair();
    const body = { id: 'twice', name: 'Job', job: { jobNumber: 'W-17' }, assigneeId: person.account.userId };
    await person.call('createJob', { body });
    await one.sync();
    await edit(one, 'twice', 'name', 'Begun');
    await one.sync();
    await person.call('createJob', { body });
    expect(await listed(person, { search: 'w-17' })).toMatchObject([{ name: 'Begun', jobNumber: 'W-17' }]);
  });

  test("a tablet's own push does not come back down", async () => {
    const { person, one, id } = await pair();
    await edit(one, id, 'name', 'Changed');
    await one.sync();
    const answers = [];
    one.call = async (...request) => answers[answers.push(await person.call(...request)) - 1];
    await one.sync();
    expect(answers[0].audits.map(({ auditId, content }) => [auditId, content])).toEqual([[id, undefined]]);
  });

  describe('a year of weather', () => {
    const climate = readClimate(madeUpEpw('Denver'), 'denver.epw');
    const weatherOn = async (tablet, id) => (await tablet.stored(id)).document.weather.climate;

    test('is sent and stored once, however many revisions have it, and comes back whole', async () => {
      const { person, one, two, id } = await pair();
      const pushes = [];
      one.call = (name, request) => {
        if (name === 'push') pushes.push(JSON.stringify(request).includes(climate.year));
        return person.call(name, request);
      };
      await edit(one, id, 'weather', { climate });
      await syncAll(one, two);
      await edit(one, id, 'name', 'Renamed');
      await edit(two, id, 'job.city', 'Denver');
      await syncAll(two, one, two);
      expect(pushes).toEqual([true, false]);
      expect([await weatherOn(one, id), await weatherOn(two, id)]).toEqual([climate, climate]);
      expect((await two.stored(id)).conflicts).toEqual([]);
      const rows = (table) =>
        agency.sql(`select * from ${table} where agency_id = $1`, person.account.agencyId);
      expect(await rows('years')).toHaveLength(1);
      expect(JSON.stringify(await rows('revisions'))).not.toContain(climate.year);
      expect(JSON.stringify(await two.db.summaries.toArray()).length).toBeLessThan(1000);

      await edit(one, id, 'final', finalRecord((await one.stored(id)).document, '2026-01-05T14:00:00.000Z'));
      await syncAll(one, two);
      expect(recordOf((await two.stored(id)).document).inputs.weather.climate).toEqual(climate);
      expect(JSON.stringify(await rows('revisions'))).not.toContain(climate.year);
    });

    test('is sent again to a server that has lost it', async () => {
      const { person, one, two, id } = await pair();
      await edit(one, id, 'weather', { climate });
      await one.sync();
      await agency.sql('delete from years where agency_id = $1', person.account.agencyId);
      await edit(one, id, 'name', 'Renamed');
      await syncAll(one, two);
      expect(await weatherOn(two, id)).toEqual(climate);
    });

    test('comes down a few to a page, and survives a backup and an export', async () => {
      const { person, one, two } = await pair();
      const ids = [];
      for (let n = 0; n < 5; n++) {
        await addStation(one.db, `${n}.epw`, climate);
        ids.push((await createAudit(one.db, { ...sample(), weather: { station: `${n}.epw` } })).id);
      }
      const pages = [];
      two.call = async (...request) => pages[pages.push(await person.call(...request)) - 1];
      await syncAll(one, two);
      expect(pages.map(({ audits, stations }) => [audits.length, stations.length])).toEqual([
        [4, 0],
        [1, 4],
        [0, 1]
      ]);
      const fresh = await tabletOf();
      await restore(
        fresh.db,
        (
          await backUp(
            two.db,
            () => [],
            () => {}
          )
        ).file,
        false,
        () => {}
      );
      expect((await fresh.db.stations.toArray()).map((station) => station.climate)).toEqual(
        Array(5).fill(climate)
      );
      const exported = writeAudit((await fresh.stored(ids[4])).document);
      expect(readAudit(exported).audit.weather.climate).toEqual(climate);
    });
  });

  test('a restored server gets back revisions, a submission, photos, stations and the library', async () => {
    const { person, one, two, id } = await pair();
    await publish(person, 'Older');
    const goBack = await snapshotOf(agency.connection, person.account.agencyId);
    await publish(person, 'Newer');
    await putImages(one.db, new Map([[sha256, JPEG]]));
    await edit(one, id, 'photos', [{ id: 'p', sha256 }]);
    await submitForReview(one.db, id);
    await newAudit(one, 'Later');
    await addStation(one.db, 'HOME.WX', buffalo());
    await one.sync();
    await goBack();
    // The server's numbers pass the first tablet's before that one is heard from.
    for (let round = 0; round < 8; round++) {
      await edit(two, id, 'job.city', `Town ${round}`);
      await two.sync();
    }
    await syncAll(one, two);
    expect(await listed(person, { status: 'submitted' })).toMatchObject([
      { id, conflicts: 0, address: 'Town 7' }
    ]);
    expect(await names(person)).toEqual(['House', 'Later']);
    expect(new Uint8Array(await imageOf(two.db, sha256))).toEqual(JPEG);
    expect((await two.db.stations.get('HOME')).climate).toEqual(buffalo());
    for (const { db } of [one, two]) expect((await defaultLibrary(db)).document.name).toBe('Newer');
  });

  test('an ended session keeps the outbox, and another agency is sent none of it', async () => {
    const { person, one, id } = await pair();
    await edit(one, id, 'name', 'Edited offline');
    const { cookie } = person;
    person.cookie = '';
    await one.sync();
    expect((await one.db.session.get('current')).state).toBe('ended');
    await newAudit(one, 'Made while signed out');

    const stranger = await agency.newAgency();
    // As when another tab signs in between two requests.
    await one.signIn({ account: person.account, call: stranger.call });
    await one.sync();
    await one.signIn(stranger);
    await duplicateAudit(one.db, await one.stored(id), 'Copy');
    await giveToAgency(one.db, [id], stranger.account.agencyId);
    await newAudit(one, 'Theirs');
    await one.sync();
    expect(await names(stranger)).toEqual(['Theirs']);

    await one.signIn(Object.assign(person, { cookie }));
    await one.sync();
    expect(await names(person)).toEqual(['Copy', 'Edited offline', 'Made while signed out']);
  });

  test("a colleague's unsent work goes up as theirs, and names who sent it", async () => {
    const office = await agency.newAgency();
    const [first, second] = [
      await agency.newPerson(office, 'auditor', 'First'),
      await agency.newPerson(office, 'auditor', 'Second')
    ];
    const shared = await tabletOf(first);
    const auditId = await newAudit(shared);
    await submitForReview(shared.db, auditId);
    await noteSignOut(shared.db);
    await newAudit(shared, 'Made while nobody was signed in');
    await shared.signIn(second);
    await shared.sync();
    await edit(shared, auditId, 'job.city', 'Elsewhere');
    await shared.sync();

    const params = { auditId };
    const { revisions } = await office.call('revisions', { params, query: {} });
    expect(revisions.map(({ by }) => by)).toEqual(['Second', 'First (sent by Second)']);
    expect((await office.call('audit', { params })).office).toMatchObject({
      assigneeId: first.account.userId,
      events: [{ kind: 'submitted', by: 'First (sent by Second)' }]
    });
    expect(await listed(office, { assigneeId: second.account.userId })).toMatchObject([
      { name: 'Made while nobody was signed in' }
    ]);
    const own = await tabletOf(first);
    await own.sync();
    expect((await own.stored(auditId)).document.job.city).toBe('Elsewhere');
  });

  test("work is not credited to another agency's person", async () => {
    const [{ person, one, id }, stranger] = [await pair(), await agency.newAgency()];
    await one.signIn(stranger);
    await edit(one, id, 'name', 'Changed');
    await one.signIn(person);
    await one.sync();
    const { revisions } = await person.call('revisions', { params: { auditId: id }, query: {} });
    expect(revisions.map(({ by }) => by)).toEqual(['Administrator', 'Administrator']);
  });

  test('a round reads only the links that it has work on', async () => {
    const { one, id } = await pair();
    await edit(one, id, 'photos', [{ id: 'p', sha256: 'not a hash' }]);
    await syncAll(one, one);
    const other = await newAudit(one);
    const read = new Set();
    one.db.links.hook('reading', (link) => (read.add(link?.id), link));
    await one.sync();
    expect([...read]).toEqual([other]);
  });

  test('an audit made before anyone signed in goes only when it is given', async () => {
    const [person, tablet] = [await agency.newAgency(), await tabletOf()];
    const id = await newAudit(tablet);
    await tablet.signIn(person);
    await tablet.sync();
    expect(await names(person)).toEqual([]);
    await giveToAgency(tablet.db, [id], person.account.agencyId);
    await tablet.sync();
    expect(await names(person)).toEqual(['House']);
  });

  test('a refused audit holds up no other, and goes once it is put right', async () => {
    const { person, one, id } = await pair();
    await edit(one, id, 'building.occupants', 'many');
    await newAudit(one, 'Sound');
    await one.sync();
    expect((await one.db.links.get(id)).refusal.message).toContain('building.occupants must be a number');
    expect(await names(person)).toEqual(['House', 'Sound']);
    await edit(one, id, 'building.occupants', 3);
    await one.sync();
    expect([(await one.db.links.get(id)).refusal, await one.db.outbox.count()]).toEqual([undefined, 0]);
  });

  test('nor does one whose push never gets through', async () => {
    const { person, one, id } = await pair();
    await edit(one, id, 'name', 'Stuck');
    one.call = apiClient((address, init) =>
      address.includes(`audits/${id}`) ? Promise.reject() : person.send(address, init)
    );
    await expect(one.sync()).rejects.toThrow('cannot be reached');
    await newAudit(one, 'Sound');
    await expect(one.sync()).rejects.toThrow('cannot be reached');
    expect(await names(person)).toEqual(['House', 'Sound']);
  });

  test('an audit in a newer format is neither taken in nor written over', async () => {
    const { person, one, two, id } = await pair();
    await edit(two, id, 'name', 'From the future');
    await two.sync();
    const { executeSql } = agency.connection;
    const head = `audit_id = $1 and id = (select head_id from audits where id = $1)`;
    const stored = async () => (await executeSql(`select content from revisions where ${head}`, [id])).rows;
    const newer = `replace(content, '"formatVersion":1', '"formatVersion":99,"novelty":1')`;
    await executeSql(`update revisions set content = ${newer} where ${head}`, [id]);
    const before = await stored();

    await one.sync();
    expect([(await one.db.links.get(id)).isNewer, (await one.stored(id)).document.name]).toEqual([
      true,
      'House'
    ]);
    await edit(one, id, 'job.city', 'Kept here');
    await one.sync();
    expect([await stored(), await one.db.outbox.count()]).toEqual([before, 1]);
    expect(await names(person)).toEqual(['From the future']);
  });

  test('a newer app is told to update the server, which keeps nothing of its push', async () => {
    const { person, one, id } = await pair();
    await edit(one, id, 'name', 'From the future');
    one.call = apiClient((address, init) =>
      person.send(address, { ...init, body: init.body?.replace(/"formatVersion":\d+/, '"formatVersion":99') })
    );
    await one.sync();
    expect((await one.db.links.get(id)).refusal.message).toContain('The server must be updated');
    expect([await names(person), await one.db.outbox.count()]).toEqual([['House'], 1]);
    const body = { formatVersion: 99, document: {} };
    await refused(person.call('publishLibrary', { body }), 'newerFormat');
    expect((await person.call('library')).library).toBeNull();
  });

  test('a newer library is noted and left on the server', async () => {
    const { person, one } = await pair();
    const { agencyId } = person.account;
    const state = async () => {
      await one.sync();
      return [
        (await defaultLibrary(one.db)).document.name,
        (await one.db.agencies.get(agencyId)).isLibraryNewer
      ];
    };
    await publish(person, 'Known');
    expect(await state()).toEqual(['Known', false]);
    const { id } = await publish(person, 'Newer');
    await agency.sql('update libraries set format_version = 99 where id = $1', id);
    expect(await state()).toEqual(['Known', true]);
  });

  test("a newer audit on the device is not replaced by the server's", async () => {
    const { one, two, id } = await pair();
    await one.db.audits.update(id, { 'document.formatVersion': 99 });
    const before = await one.stored(id);
    await edit(two, id, 'name', 'Changed');
    await syncAll(two, one);
    expect([await one.stored(id), (await one.db.links.get(id)).isNewer]).toEqual([before, true]);
  });

  test('an audit that is erased offline is still deleted on the server, where it can be brought back', async () => {
    const { person, one, two, id } = await pair();
    await edit(one, id, 'name', 'Last words');
    await setBinned(one.db, id, true);
    await eraseBinned(one.db, [id]);
    await syncAll(one, two, one);
    expect(await two.stored(id)).toMatchObject({ binned: true, document: { name: 'Last words' } });
    expect(
      await Promise.all([one.db.audits, one.db.links, one.db.exchanged].map((table) => table.count()))
    ).toEqual([0, 0, 0]);
    await setBinned(two.db, id, false);
    await syncAll(two, one);
    expect([(await one.stored(id)).binned, await names(person)]).toEqual([false, ['Last words']]);
  });

  test("a tablet's old backup, restored on a new one, merges with what came after it", async () => {
    const { person, one, two, id } = await pair();
    await edit(one, id, 'job.city', 'Never sent');
    const { file } = await backUp(
      one.db,
      () => [],
      () => {}
    );
    await edit(two, id, 'name', 'Renamed since');
    await two.sync();
    const fresh = await tabletOf();
    await restore(fresh.db, file, false, () => {});
    await fresh.signIn(person);
    await fresh.sync();
    expect(await fresh.stored(id)).toMatchObject({
      conflicts: [],
      document: { name: 'Renamed since', job: { city: 'Never sent' } }
    });
  });
});
