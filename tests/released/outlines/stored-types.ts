// The types of what is stored as JSON or in IndexedDB, for shapes.ts to outline.
import type { Table } from 'dexie';
import type { BackedUp } from '../../../src/lib/formats/backup.js';
import type { Database } from '../../../src/lib/storage/database.js';
import type { Edit } from '../../../src/lib/storage/save-queue.js';
import type { OfficeEvent } from '../../../src/lib/sync/api/sync.js';
import type { Content } from '../../../src/lib/sync/content.js';

/** The audit format's own outline covers these. */
export type { Audit } from '../../../src/lib/engine/audit/audit.js';
export type { LibraryDocument } from '../../../src/lib/engine/library/library-spec.js';
export type { Climate } from '../../../src/lib/engine/weather/climate.js';

export type TabletBackup = { [Folder in 'audits' | 'libraries' | 'stations']: BackedUp<Folder> };

/** Each store's rows, and the edits that wait in localStorage. A standing is read only by the version that wrote it. */
export type Device = {
  [
    Store in Exclude<keyof Database, 'standings'> as Database[Store] extends { schema: Table['schema'] }
      ? Store
      : never
  ]: Database[Store] extends { bulkGet(keys: never): PromiseLike<(infer Row)[]> } ? NonNullable<Row> : never;
} & { journal: Edit };

export interface ServerJson {
  revision: Content;
  event: OfficeEvent;
}
