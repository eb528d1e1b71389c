// How an audit's row follows from its content and from what the office does.
import { randomUUID } from 'node:crypto';
import { dequal } from 'dequal/lite';
import type { Audit } from '../../engine/audit/audit.js';
import { reviewAudit } from '../../engine/review.js';
import type { Figures, Recomputed, RevisionKind } from '../../sync/api/office.js';
import { MOST_ANCESTORS, type OfficeEvent, type Status } from '../../sync/api/sync.js';
import type { Content } from '../../sync/content.js';
import { creditTo, type Author } from './author.js';
import { isSlow } from './calculator.js';
import { recompute } from './recompute.js';
import type { AuditState, NewRevision, Stored, Write } from './store.js';

const NO_FIGURES = {
  costUsd: null,
  savingsUsdPerYear: null,
  savingsMMBtuPerYear: null,
  sir: null,
  usesExamples: null,
  dwellingUnits: null,
  buyDownUsd: null
};

const FIGURES = Object.keys(NO_FIGURES) as (keyof Figures)[];

export const figuresIn = (state: AuditState): Figures | null =>
  state.costUsd === null ? null : (Object.fromEntries(FIGURES.map((key) => [key, state[key]])) as Figures);

const MOST_LISTED_CHARACTERS = 300;
const listed = (...parts: (string | undefined)[]) =>
  parts.filter(Boolean).join(', ').replaceAll('\0', '').slice(0, MOST_LISTED_CHARACTERS);

const listingOf = ({ name, job, final }: Audit) => ({
  name: listed(name),
  client: listed(job?.clientName),
  address: listed(job?.street, job?.city),
  jobNumber: listed(job?.jobNumber),
  finalized: final !== undefined
});

export const withEvent = (state: AuditState, event: Omit<OfficeEvent, 'at'>): AuditState => ({
  ...state,
  events: [...state.events, { ...event, at: new Date().toISOString() }]
});

export const withFollower = (state: AuditState, userId: string): AuditState =>
  state.followerIds.includes(userId) ? state : { ...state, followerIds: [...state.followerIds, userId] };

export const WITH_OFFICE: Status[] = ['submitted', 'approved'];

export const awaitsFigures = ({ status, costUsd }: AuditState): boolean =>
  WITH_OFFICE.includes(status) && costUsd === null;

/** Sends back an audit that cannot run. */
export function withFigures(state: AuditState, { figures, cautions }: Recomputed): AuditState {
  if (figures) return { ...state, ...figures };
  return withEvent({ ...state, status: 'returned' }, { kind: 'returned', comment: cautions.join('\n') });
}

/** A slow audit is only checked here, and is left awaiting its figures. */
function underReview(state: AuditState, { document }: Content): AuditState {
  const submitted: AuditState = { ...state, status: 'submitted' };
  return isSlow(document) && reviewAudit(document).complete
    ? submitted
    : withFigures(submitted, recompute(document));
}

/** With a new head. `lineage` is the head's id, then the other revisions that come with it, newest first. */
export function withHead(
  stored: Stored | undefined,
  content: Content,
  [headId, ...others]: [string, ...string[]],
  { userId, name, sender }: Author,
  submit = false
): AuditState {
  const before = stored?.row;
  const by = creditTo(name, sender?.name);
  const isChanged = !dequal(stored?.content, content);
  let state: AuditState = {
    ...(before ?? { ...NO_FIGURES, status: 'open', assigneeId: userId, followerIds: [], events: [] }),
    ...(isChanged && NO_FIGURES),
    ...listingOf(content.document),
    deleted: content.deleted,
    conflicts: content.conflicts.length,
    headId,
    ancestors: [...others, ...(before ? [before.headId, ...before.ancestors] : [])].slice(
      0,
      MOST_ANCESTORS - 1
    )
  };
  // An edit is never refused. One that comes after an approval takes the approval back.
  if (state.status === 'approved' && isChanged)
    state = withEvent(state, { kind: 'changedAfterApproval', by });
  const isWithOffice = WITH_OFFICE.includes(state.status);
  if (submit && !isWithOffice) state = withEvent(state, { kind: 'submitted', by });
  return (isWithOffice ? isChanged : submit) ? underReview(state, content) : state;
}

/** A revision that the server makes itself, on top of the head. */
export function serverRevision(
  stored: Stored | undefined,
  content: Content,
  kind: RevisionKind,
  by: Author
): Write {
  const id = randomUUID();
  const parentId = stored?.row.headId ?? null;
  const revision: NewRevision = {
    id,
    kind,
    parentId,
    wasHead: true,
    userId: by.userId,
    senderId: null,
    content
  };
  return { state: withHead(stored, content, [id], by), content, revisions: [revision] };
}
