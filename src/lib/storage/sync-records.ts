// What a device remembers of its dealings with an agency's server.
import type { Audit } from '../engine/audit/audit.js';
import type { Conflict } from '../engine/audit/conflict.js';
import type { Account } from '../sync/api/accounts.js';
import type { Mark, Office, PublishedLibrary } from '../sync/api/sync.js';
import type { Content } from '../sync/content.js';

/** The account that was last signed in. It outlasts its session, since new audits go on belonging to its agency. */
export interface Session {
  readonly key: 'current';
  readonly account: Account;
  /** `ended`: the session expired, or an administrator ended it. */
  readonly state: 'signedIn' | 'ended' | 'signedOut';
  /** The user has signed out here, and the server has yet to be told. */
  readonly isOpenOnServer?: boolean;
}

export interface AgencyState {
  readonly id: string;
  readonly name: string;
  /** The latest write that this device has been told of. */
  readonly mark?: Mark;
  /** How far each person who uses this device has pulled. */
  readonly cursors: Readonly<Record<string, number>>;
  /** Of the app that pulled. A newer app pulls everything again, for what the older one had to pass over. */
  readonly formatVersion?: number;
  readonly library?: PublishedLibrary;
  readonly isLibraryUnconfirmed?: boolean;
  /** The agency has since published a library that only a newer app can read. */
  readonly isLibraryNewer?: boolean;
  /** By this device's clock, for display alone. */
  readonly syncedAt?: number;
}

/** An audit that has been saved since a server last took it. */
export interface Unsent {
  readonly id: string;
  /** Who was signed in for the first of those saves, if anyone was. Another may be by the time that it is sent. */
  readonly authorId?: string;
}

/** Ties an audit to its agency. It is small, so that the list can read them all. */
export interface Link {
  readonly id: string;
  readonly agencyId: string;
  /** Of the latest head that this device has been told of; 0 if none. */
  readonly seq: number;
  readonly office?: Office;
  readonly wantsSubmit?: boolean;
  /** The server may have lost this device's base. While that is so, `seq` is 0. */
  readonly isUnconfirmed?: boolean;
  /** The server's head is in a newer format than this app's. The audit may then not be on the device at all. */
  readonly isNewer?: boolean;
  /** Why the server would not take this revision. */
  readonly refusal?: { readonly message: string; readonly revision?: number };
  /** Pushes that have failed in a row. Such an audit goes last. */
  readonly failures: number;
  /** Hashes of images that may still have to go up or come down. */
  readonly photos: readonly string[];
}

/** A revision on the server. Its content is kept so that it can be given back to a server that loses it. */
export interface Base {
  readonly revisionId: string;
  readonly ancestors: string[];
  readonly content?: Content;
}

/** The audit as it was at one of this device's saves. */
export interface Snapshot {
  readonly revision: number;
  readonly content: Content;
}

export interface Exchanged {
  readonly id: string;
  readonly base?: Base;
  /** Sent again unchanged until it is acknowledged, since it may have arrived. */
  readonly pending?: Snapshot & { readonly revisionId: string; readonly submit: boolean };
  /** Stands in for an audit that was erased before the server heard of its deletion. */
  readonly erased?: Snapshot;
}

export const newLink = (id: string, agencyId: string): Link => ({
  id,
  agencyId,
  seq: 0,
  failures: 0,
  photos: []
});

export const contentOf = (stored: { document: Audit; binned: boolean; conflicts: Conflict[] }): Content => ({
  document: stored.document,
  deleted: stored.binned,
  conflicts: stored.conflicts
});
