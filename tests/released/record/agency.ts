// A few days in the life of an invented agency, which leave something of every kind on its server and on a tablet.
import { emptyAudit } from '../../../src/lib/engine/audit/audit.js';
import { AUDIT_FORMAT_VERSION } from '../../../src/lib/engine/audit/format-version.js';
import { startAgencyServer } from '../../../src/lib/server/agency-server.js';
import { changeAudit, createAudit, eraseBinned, setBinned } from '../../../src/lib/storage/audits.js';
import { createLibrary } from '../../../src/lib/storage/libraries.js';
import { putImages } from '../../../src/lib/storage/photos.js';
import { addStation } from '../../../src/lib/storage/stations.js';
import { Unreachable } from '../../../src/lib/sync/api/client.js';
import { submitForReview } from '../../../src/lib/sync/client/actions.js';
import { Conversation } from '../../../src/lib/sync/client/conversation.js';
import { push } from '../../../src/lib/sync/client/push.js';
import { silent } from '../../support/databases.js';
import { browser, join, PASSWORD, setUpAgency } from '../../support/people.js';
import { tabletOf } from '../../sync/tablet.js';
import { HOURLY_CLIMATE, IMAGES, LIBRARY } from './documents.js';

const edit = ({ db }, id, path, value) => changeAudit(db, id, [{ op: 'set', path: path.split('.'), value }]);
const create = async ({ db }, audit) => (await createAudit(db, audit)).id;
const named = (name) => ({ ...emptyAudit(), name });

async function publishLibrary(office) {
  await office.call('publishLibrary', { body: { formatVersion: AUDIT_FORMAT_VERSION, document: LIBRARY } });
  await office.call('rerun');
  while (!(await office.call('library')).rerun.finishedAt) await new Promise((wake) => setTimeout(wake, 100));
}

/** Leaves the tablet with a conflict, and the server with a change that the tablet has not pulled. */
async function editFromTwoSides(tablet, office, id) {
  await office.call('follow', { params: { auditId: id } });
  const other = await tabletOf(office);
  await other.sync();
  await edit(other, id, 'building.occupants', 4);
  await edit(tablet, id, 'building.occupants', 5);
  for (const each of [other, tablet, tablet, other]) await each.sync();
  await edit(other, id, 'job.city', 'Changed in the office');
  await other.sync();
}

/** A push that is never answered, an edit after it, an erased audit and a new one. */
async function workOffline(tablet, account, { house, unwanted }) {
  await edit(tablet, house, 'job.street', 'Sent and not answered');
  const unreachable = () => Promise.reject(new Unreachable());
  await push(new Conversation(tablet.db, unreachable, account), false).catch(() => {});
  await edit(tablet, house, 'job.phone', '555-0100');
  await setBinned(tablet.db, unwanted, true);
  await eraseBinned(tablet.db, [unwanted]);
  await create(tablet, named('Never sent'));
}

/** What the office is told, which it must still be told after an upgrade. */
async function answersTo(office) {
  const asked = [['people'], ['audits', { query: {} }], ['totals'], ['library']];
  for (const { id } of (await office.call('audits', { query: {} })).audits)
    asked.push(['revisions', { params: { auditId: id }, query: {} }]);
  const answers = [];
  for (const [route, request] of asked)
    answers.push({ route, request, answer: await office.call(route, request) });
  return answers;
}

export async function liveThrough(connection, audits) {
  const server = await startAgencyServer(connection, silent);
  try {
    const visitor = () => browser((request) => server.answer(request, '192.0.2.1'));
    const office = await setUpAgency(visitor(), await server.issueSetUpCode(), 'Sample agency');
    const auditor = await join(visitor(), office, 'auditor', 'Sample auditor');
    await office.call('invite', { body: { email: 'invited@example.org', role: 'reviewer' } });
    await publishLibrary(office);
    await office.call('createJob', {
      body: { name: 'Assigned job', job: { jobNumber: '008' }, assigneeId: auditor.account.userId }
    });

    const tablet = await tabletOf(auditor);
    const { db } = tablet;
    await createLibrary(db, { name: "The auditor's own", fuels: LIBRARY.fuels });
    await addStation(db, 'sampleton.epw', HOURLY_CLIMATE);
    await putImages(db, IMAGES);
    const ids = { unwanted: await create(tablet, named('Erased')) };
    for (const [name, audit] of Object.entries(audits)) ids[name] = await create(tablet, audit);
    await setBinned(db, await create(tablet, named('In the bin')), true);
    await submitForReview(db, ids.finalized);
    await tablet.sync();
    const params = { auditId: ids.finalized };
    const { revisionId } = await office.call('audit', { params });
    await office.call('review', { params, body: { revisionId, decision: 'approved', comment: 'Go ahead.' } });

    await editFromTwoSides(tablet, office, ids.house);
    await workOffline(tablet, auditor.account, ids);
    const standing = { kind: 'incomplete', inputsNeeded: 1 };
    await db.standings.put({ id: ids.house, revision: 1, appVersion: 'sample', standing, deferred: false });

    const signIn = { email: office.account.email, password: PASSWORD };
    return { tablet, ids, facts: { signIn, tabletCookie: auditor.cookie, answers: await answersTo(office) } };
  } finally {
    await server.stop();
  }
}
