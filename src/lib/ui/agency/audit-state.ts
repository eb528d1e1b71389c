// How an audit stands with the server and with the office, in the auditor's words.
import type { Link, Session } from '$lib/storage/sync-records.js';
import { counted } from '../wording.js';

export interface Status {
  readonly tone: 'good' | 'neutral' | 'caution' | 'error';
  readonly label: string;
  readonly meaning: string;
}

export interface Dealings {
  readonly link: Link | undefined;
  readonly isUnsent: boolean;
}

const status = (tone: Status['tone'], label: string, meaning: string): Status => ({ tone, label, meaning });

export function syncStatus({ link, isUnsent }: Dealings, session: Session | undefined): Status {
  if (!link) return status('neutral', 'Only on this device', 'It belongs to no agency, and is sent nowhere.');
  if (link.agencyId !== session?.account.agencyId)
    return status(
      'neutral',
      "Another agency's",
      'It syncs only while someone from its own agency is signed in on this device.'
    );
  if (link.isNewer)
    return status(
      'caution',
      'Needs a newer app',
      'It was changed in a newer Sillbox. Your edits are kept. Update this app to see those changes.'
    );
  if (link.refusal) return status('error', 'Refused', link.refusal.message);
  if (isUnsent || link.isUnconfirmed)
    return session.state === 'signedIn'
      ? status('neutral', 'Waiting to sync', 'Your edits are saved here, and go when there is a connection.')
      : status('neutral', 'Waiting for sign-in', 'Your edits are saved here, and go once you sign in again.');
  if (link.photos.length > 0)
    return status(
      'neutral',
      `${counted(link.photos.length, 'photo')} waiting`,
      'The entries are synced. Photos are still on their way, from this device or from another.'
    );
  return status('good', 'Synced', 'The agency has every edit and photo from this device.');
}

/** Undefined while the office has had nothing to do with it. */
export function officeStatus(link: Link | undefined, session: Session | undefined): Status | undefined {
  const office = link?.office;
  if (link?.wantsSubmit)
    return status('neutral', 'To be submitted', 'It goes to the office with the next sync.');
  if (office?.status === 'submitted')
    return status('good', 'Submitted', 'It is waiting for a reviewer, who will see any further edits too.');
  if (office?.status === 'approved')
    return status('good', 'Approved', 'Any further edit takes the approval back, for a new review.');
  if (office?.status === 'returned') {
    const comment = office.events.findLast(({ kind }) => kind === 'returned')?.comment;
    return status('caution', 'Returned', comment || 'The reviewer left no comment.');
  }
  if (!office?.assigneeId || !office.events.some(({ kind }) => kind === 'assigned')) return undefined;
  return office.assigneeId === session?.account.userId
    ? status('caution', 'Assigned to you', 'Submit it for review when it is done.')
    : status('neutral', 'Assigned to someone else', 'You can still edit it, and your edits are merged.');
}
