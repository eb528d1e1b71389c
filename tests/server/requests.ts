// What a tablet sends, without a tablet.
import { createHash, randomBytes, randomUUID } from 'node:crypto';
import { emptyAudit } from '../../src/lib/engine/audit/audit.js';
import { AUDIT_FORMAT_VERSION } from '../../src/lib/engine/audit/format-version.js';
import { starterLibrary } from '../../src/lib/engine/library/starter.js';
import { API } from '../../src/lib/sync/api/api.js';

export const ODD_TEXT = 'a\0b \ud800 \u2028\r\n"\'\\ %_ é 🏠';

export const as = (person) => ({ userId: person.account.userId });

export const contentOf = (id, fields, deleted = false) => ({
  document: { ...emptyAudit(), ...fields, id },
  deleted,
  conflicts: []
});

/** Sends a new audit, or with `after` a revision of one. Returns the head. */
export async function push(person, fields, { after, deleted, submit, conflicts = [] } = {}) {
  const auditId = after?.auditId ?? fields.id ?? randomUUID();
  const content = { ...contentOf(auditId, fields, deleted), conflicts };
  const body = { revisionId: randomUUID(), ancestors: after ? [after.revisionId] : [], content, submit };
  return (await person.call('push', { params: { auditId }, query: as(person), body })).head;
}

export const headAt = async (person, { auditId }) =>
  (await person.call('head', { params: { auditId }, query: as(person) })).head;

export async function pullAll(person, cursor = 0) {
  const audits = [];
  for (let more = true; more;) {
    const page = await person.call('pull', { query: { ...as(person), cursor } });
    audits.push(...page.audits);
    ({ cursor, more } = page);
  }
  return { audits, cursor };
}

export function aPhoto(bytes = 100) {
  const body = new Uint8Array([0xff, 0xd8, ...randomBytes(bytes)]);
  return { params: { sha256: createHash('sha256').update(body).digest('hex') }, body };
}

export const aLibrary = (name = 'Published') => ({
  formatVersion: AUDIT_FORMAT_VERSION,
  document: { ...starterLibrary(), name }
});

export const typeOf = (name) => (API[name].body === 'image/jpeg' ? 'image/jpeg' : 'application/json');

export const addressOf = (name, { params, query }) =>
  `${API[name].path.replace(/:(\w+)/g, (_, key) => encodeURIComponent(`${params?.[key]}`.toWellFormed()))}?${new URLSearchParams(Object.entries(query ?? {}))}`;

/** Unlike `call`, it sends whatever it is given, and gives the response as it is. */
export const send = (person, name, parts, init = {}) =>
  person.send(addressOf(name, parts), {
    method: API[name].method,
    headers: { 'content-type': typeOf(name) },
    body: parts.body instanceof Uint8Array ? parts.body : JSON.stringify(parts.body),
    ...init
  });
