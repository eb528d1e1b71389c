// For each route: the status that each kind of caller must get, and a request that is good in itself.
import { randomUUID } from 'node:crypto';
import { buffalo, sample } from '../support/houses.js';
import { PASSWORD } from '../support/people.js';
import { aLibrary, aPhoto, as, contentOf, push } from './requests.js';

/** The outsider is the administrator of another agency, asking about this one's people and audits. */
export const CALLERS = ['nobody', 'auditor', 'reviewer', 'administrator', 'outsider'];

export const SECRET = 'Zebulon';

const anEmail = () => `${randomUUID()}@example.org`;
const invited = async ({ administrator }, email = anEmail()) =>
  (await administrator.call('invite', { body: { email, role: 'auditor' } })).path.split('#')[1];
const ofAudit = ({ audit }) => ({ params: { auditId: audit.auditId } });
const ofRevision = ({ audit: { auditId, revisionId } }) => ({ params: { auditId, revisionId } });
const ofSpare = ({ spare }) => ({ params: as(spare) });
const plain = () => ({});

/** An agency with something of every kind, much of it named `SECRET`, and another agency. */
export async function populate(host) {
  const administrator = await host.newAgency(SECRET);
  const world = { host, administrator, outsider: await host.newAgency(), photo: aPhoto() };
  for (const role of ['auditor', 'reviewer'])
    world[role] = await host.newPerson(administrator, role, `${SECRET} ${role}`);
  world.spare = await host.newPerson(administrator, 'auditor');
  world.nobody = { send: (...request) => host.visitor().send(...request), account: world.auditor.account };
  world.audit = await push(world.auditor, { name: SECRET });
  await world.auditor.call('putPhoto', { ...world.photo, query: as(world.auditor) });
  await administrator.call('publishLibrary', { body: aLibrary(SECRET) });
  await invited(world, `${SECRET}@example.org`);
  return world;
}

/** Each request is made from the world and the caller. */
// prettier-ignore
export const ROUTES = {
  health:             [[200, 200, 200, 200, 200], plain],
  openApi:            [[200, 200, 200, 200, 200], plain],
  setUp:              [[200, 200, 200, 200, 200], async ({ host }) => ({ body: { code: await host.server.issueSetUpCode(), agencyName: 'New', name: 'New', email: anEmail(), password: PASSWORD } })],
  signIn:             [[200, 200, 200, 200, 200], (_, who) => ({ body: { email: who.account.email, password: PASSWORD, deviceName: 'Tablet' } })],
  account:            [[401, 200, 200, 200, 200], plain],
  signOut:            [[401, 200, 200, 200, 200], plain],
  readLink:           [[200, 200, 200, 200, 200], async (world) => ({ body: { token: await invited(world) } })],
  useLink:            [[200, 200, 200, 200, 200], async (world) => ({ body: { token: await invited(world), name: 'New', password: PASSWORD } })],
  people:             [[401, 403, 200, 200, 200], plain],
  changePerson:       [[401, 403, 403, 200, 404], (world) => ({ ...ofSpare(world), body: { role: 'auditor', disabled: false } })],
  resetPassword:      [[401, 403, 403, 200, 404], ofSpare],
  invitations:        [[401, 403, 403, 200, 200], plain],
  invite:             [[401, 403, 403, 200, 200], () => ({ body: { email: anEmail(), role: 'administrator' } })],
  withdrawInvitation: [[401, 403, 403, 200, 404], async (world) => {
    const email = anEmail();
    await invited(world, email);
    const { invitations } = await world.administrator.call('invitations');
    return { params: { invitationId: invitations.find((each) => each.email === email).id } };
  }],
  devices:            [[401, 200, 200, 200, 200], plain],
  // Someone else's device.
  signOutDevice:      [[401, 404, 404, 200, 404], async ({ spare }) => {
    await spare.call('signIn', { body: { email: spare.account.email, password: PASSWORD } });
    return { params: { deviceId: (await spare.call('devices')).devices.find(({ isThis }) => isThis).id } };
  }],
  pull:               [[401, 200, 200, 200, 200], (_, who) => ({ query: { ...as(who), cursor: 0, markSeq: 0, markToken: 'none' } })],
  head:               [[401, 200, 200, 200, 404], (world, who) => ({ ...ofAudit(world), query: as(who) })],
  push:               [[401, 200, 200, 200, 200], (_, who, auditId = randomUUID()) => ({ params: { auditId }, query: as(who), body: { revisionId: randomUUID(), ancestors: ['lost'], content: { ...contentOf(auditId, { name: 'New', job: { clientName: 'New' } }), conflicts: [{ id: 'c', path: ['name'], value: 'Old', by: 'Someone' }] } } })],
  lacking:            [[401, 200, 200, 200, 200], (world, who) => ({ query: as(who), body: { revisions: [ofRevision(world).params], photos: [world.photo.params.sha256] } })],
  putPhoto:           [[401, 200, 200, 200, 200], (_, who) => ({ ...aPhoto(), query: as(who) })],
  photo:              [[401, 200, 200, 200, 404], ({ photo }) => ({ params: photo.params })],
  putStation:         [[401, 200, 200, 200, 200], (_, who) => ({ query: as(who), body: { key: 'buffalo', fileName: 'BUFFALO.WX', climate: buffalo() } })],
  recoverLibrary:     [[401, 403, 403, 200, 200], (_, who) => ({ query: as(who), body: { formatVersion: 1, document: { name: 'Old' }, id: randomUUID(), publishedAt: '2020-01-01T00:00:00Z' } })],
  audits:             [[401, 403, 200, 200, 200], ({ auditor }) => ({ query: { status: 'open', search: 'z', before: 1e9, assigneeId: auditor.account.userId } })],
  createJob:          [[401, 403, 200, 200, 404], ({ auditor }) => ({ body: { name: 'Job', job: { clientName: 'Client' }, assigneeId: auditor.account.userId } })],
  audit:              [[401, 403, 200, 200, 404], ofAudit],
  assign:             [[401, 403, 200, 200, 404], (world, who) => ({ ...ofAudit(world), body: { assigneeId: who.account.userId } })],
  follow:             [[401, 403, 200, 200, 404], ofAudit],
  unfollow:           [[401, 403, 200, 200, 404], async ({ auditor }) => ({ params: { auditId: (await push(auditor, sample())).auditId } })],
  review:             [[401, 403, 200, 200, 404], async ({ auditor }) => {
    const { auditId, revisionId } = await push(auditor, sample(), { submit: true });
    return { params: { auditId }, body: { revisionId, decision: 'approved', comment: 'Good' } };
  }],
  revisions:          [[401, 403, 200, 200, 404], (world) => ({ ...ofAudit(world), query: { before: 1e9 } })],
  revision:           [[401, 403, 200, 200, 404], ofRevision],
  restore:            [[401, 403, 200, 200, 404], ofRevision],
  totals:             [[401, 403, 200, 200, 200], plain],
  totalsCsv:          [[401, 403, 200, 200, 200], plain],
  library:            [[401, 403, 200, 200, 200], plain],
  publishLibrary:     [[401, 403, 403, 200, 200], () => ({ body: { formatVersion: 1, document: { name: 'New' } } })],
  rerun:              [[401, 403, 403, 200, 200], plain],
  findStations:       [[200, 200, 200, 200, 200], () => ({ query: { search: 'Buffalo' } })],
  // This server has no source of weather.
  station:            [[404, 404, 404, 404, 404], () => ({ params: { fileName: 'BUFFALNY.WX' } })],
  actualWeather:      [[404, 404, 404, 404, 404], () => ({ query: { latitude: 43, longitude: -79, start: '2024-01-01', end: '2024-01-31' } })]
};
