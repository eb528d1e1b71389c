import { Dexie, type DexieOptions, type Table } from 'dexie';
import type { Audit } from '../engine/audit/audit.js';
import type { Conflict } from '../engine/audit/conflict.js';
import type { LibraryDocument } from '../engine/library/library-spec.js';
import type { Climate } from '../engine/weather/climate.js';
import { refusingNewer } from './newer-database.js';
import type { AgencyState, Exchanged, Link, Session, Unsent } from './sync-records.js';

export interface StoredAudit {
  readonly id: string;
  /** Rises by one with each save on this device. */
  readonly revision: number;
  readonly document: Audit;
  /** What was left out or changed in reading the file that it came from. */
  readonly importWarnings: readonly string[];
  readonly binned: boolean;
  readonly conflicts: Conflict[];
  /** Every image that it has ever shown, since undoing an edit can bring a photo back. */
  readonly imageHashes: readonly string[];
}

/** How an audit stands, in a line. */
export type Standing =
  | { readonly kind: 'incomplete'; readonly inputsNeeded: number }
  | { readonly kind: 'failed' }
  | {
      readonly kind: 'package';
      readonly costUsd: number;
      readonly savingsUsdPerYear: number;
      readonly sir: number;
      readonly usesExamples: boolean;
    };

/** All that the list needs, so that it never reads a document. */
export interface AuditSummary {
  readonly id: string;
  readonly revision: number;
  readonly name: string | undefined;
  readonly client: string | undefined;
  readonly address: string;
  readonly jobNumber: string | undefined;
  readonly place: string | undefined;
  /** All of the above, as `searchable` gives it. */
  readonly searchText: string;
  readonly libraryName: string | undefined;
  readonly isMultifamily: boolean;
  readonly finalized: boolean;
  readonly binned: boolean;
  readonly conflicts: number;
  readonly updatedAt: number;
  /** The key of a station that the audit names and has no climate for. */
  readonly awaitedStation: string | undefined;
}

/** Kept apart from the summary, so that working one out does not have the whole list read again. */
export interface CachedStanding {
  readonly id: string;
  /** It holds only for this revision of the audit and this version of the app. */
  readonly revision: number;
  readonly appVersion: string;
  readonly standing: Standing;
  readonly deferred: boolean;
}

export interface StoredLibrary {
  readonly id: string;
  /** Rises by one with each save on this device. */
  readonly revision: number;
  readonly document: LibraryDocument;
}

export interface Setting {
  readonly key: 'defaultLibraryId' | 'lastBackupAt';
  readonly value: string;
}

export interface Station {
  /** See `stationKey`. */
  readonly key: string;
  readonly fileName: string;
  readonly climate: Climate;
  /** The agency whose server has it. */
  readonly sharedWith?: string;
}

/** The same for a station's name in an audit and for its file, whatever their case, folder or .WX ending. */
export const stationKey = (name: string): string =>
  name
    .trim()
    .toUpperCase()
    .replace(/^.*[/\\]|\.WX$/g, '');

/** A JPEG, kept as bytes because WebKit's IndexedDB loses Blobs. */
export interface StoredPhoto {
  readonly sha256: string;
  readonly jpeg: ArrayBuffer;
}

/** Dexie wraps the browser's error, and names it in the message. */
export const isOutOfSpace = (error: unknown): boolean =>
  error instanceof Error && /QuotaExceeded/.test(`${error.name} ${error.message}`);

export class Database extends Dexie {
  declare readonly audits: Table<StoredAudit, string>;
  declare readonly summaries: Table<AuditSummary, string>;
  declare readonly standings: Table<CachedStanding, string>;
  declare readonly libraries: Table<StoredLibrary, string>;
  declare readonly settings: Table<Setting, Setting['key']>;
  declare readonly stations: Table<Station, string>;
  declare readonly photos: Table<StoredPhoto, string>;
  declare readonly outbox: Table<Unsent, string>;
  declare readonly links: Table<Link, string>;
  declare readonly exchanged: Table<Exchanged, string>;
  declare readonly agencies: Table<AgencyState, string>;
  declare readonly session: Table<Session, Session['key']>;

  constructor(options: DexieOptions = {}) {
    const factory = refusingNewer((options.indexedDB ?? globalThis.indexedDB) as IDBFactory);
    super('sillbox', { chromeTransactionDurability: 'strict', ...options, indexedDB: factory });
    // A version that has shipped is never edited: add the next one below it.
    this.version(1).stores({
      audits: 'id, *imageHashes',
      summaries: 'id, awaitedStation',
      standings: 'id',
      libraries: 'id',
      settings: 'key',
      stations: 'key, sharedWith',
      photos: 'sha256',
      outbox: 'id',
      links: 'id, agencyId',
      exchanged: 'id',
      agencies: 'id',
      session: 'key'
    });
    // So that stations can be listed without reading each one's year.
    this.version(2).stores({ stations: 'key, sharedWith, [climate.name+fileName]' });
    // So that the list's first rows can be read without the rest.
    this.version(3).stores({ summaries: 'id, awaitedStation, updatedAt' });
    // So that a round of sync reads only the links that it has work on.
    this.version(4).stores({ links: 'id, [agencyId+seq], *photos' });
  }

  /** A transaction over all that a change to an audit may touch. */
  writingAudits<T>(work: () => Promise<T>): Promise<T> {
    const { audits, summaries, standings, stations, photos, outbox, links, exchanged, session } = this;
    return this.transaction(
      'rw',
      [audits, summaries, standings, stations, photos, outbox, links, exchanged, session],
      work
    );
  }

  /** iOS drops the connection while the app is in the background, and does not always say so. */
  async reconnect(): Promise<void> {
    this.close({ disableAutoOpen: false });
    await this.open();
  }

  /** Runs work that is safe to repeat, and once more on a new connection if it fails. */
  async reconnecting<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (isOutOfSpace(error)) throw error;
      await this.reconnect();
      return work();
    }
  }
}
