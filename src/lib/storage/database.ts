import { Dexie, type DexieOptions, type Table } from 'dexie';
import type { Audit } from '../engine/audit/audit.js';
import type { Climate } from '../engine/weather/climate.js';

export interface StoredAudit {
  readonly id: string;
  /** Rises by one with each save on this device. */
  readonly revision: number;
  readonly document: Audit;
  /** What was left out or changed in reading the file that it came from. */
  readonly importWarnings: readonly string[];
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
  readonly place: string | undefined;
  readonly updatedAt: number;
  /** The key of a station that the audit names and has no climate for. */
  readonly awaitedStation: string | undefined;
  /** Dropped by every save, and good only for the version of the app that worked it out. */
  readonly cached?: { readonly appVersion: string; readonly standing: Standing };
}

export interface Station {
  /** See `stationKey`. */
  readonly key: string;
  readonly fileName: string;
  readonly climate: Climate;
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

export class Database extends Dexie {
  declare readonly audits: Table<StoredAudit, string>;
  declare readonly summaries: Table<AuditSummary, string>;
  declare readonly stations: Table<Station, string>;
  declare readonly photos: Table<StoredPhoto, string>;

  constructor(options?: DexieOptions) {
    super('sillbox', { chromeTransactionDurability: 'strict', ...options });
    // A version that has shipped is never edited: add the next one below it.
    this.version(1).stores({
      audits: 'id',
      summaries: 'id, updatedAt, awaitedStation',
      stations: 'key',
      photos: 'sha256'
    });
  }
}
