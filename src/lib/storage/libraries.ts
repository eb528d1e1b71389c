// The device's named libraries. An audit holds a copy of its own, which no change here alters.
import type { Audit } from '../engine/audit/audit.js';
import type { LibraryDocument } from '../engine/library/library-spec.js';
import { applyChanges, type Change } from '../engine/audit/changes.js';
import type { Database, StoredLibrary } from './database.js';
import { newId } from './ids.js';

/** The library that every device begins with, and the default until another is chosen. */
export const STARTER_ID = 'starter';

/** Paths begin with `library`, so that one change serves a device's library and an audit's alike. */
export const changedLibrary = (library: LibraryDocument, changes: readonly Change[]): LibraryDocument =>
  applyChanges({ library } as Audit, changes).library ?? {};

export async function createLibrary(
  db: Database,
  document: LibraryDocument,
  id = newId()
): Promise<StoredLibrary> {
  const stored = { id, revision: 1, document };
  await db.libraries.add(stored);
  return stored;
}

export async function ensureDefaultLibrary(db: Database, starter: LibraryDocument): Promise<void> {
  await db.transaction('rw', db.libraries, db.settings, async () => {
    if (!(await defaultLibrary(db))) await createLibrary(db, starter, STARTER_ID);
  });
}

/** Applies changes to the library as it is stored now, whoever saved it last. Undefined if it has been deleted. */
export function changeLibrary(
  db: Database,
  id: string,
  changes: readonly Change[]
): Promise<StoredLibrary | undefined> {
  return db.transaction('rw', db.libraries, async () => {
    const old = await db.libraries.get(id);
    if (!old) return undefined;
    const stored = { id, revision: old.revision + 1, document: changedLibrary(old.document, changes) };
    await db.libraries.put(stored);
    return stored;
  });
}

export const defaultLibraryId = async (db: Database): Promise<string> =>
  (await db.settings.get('defaultLibraryId'))?.value ?? STARTER_ID;

/** Undefined while the starter library has not been stored. */
export const defaultLibrary = async (db: Database): Promise<StoredLibrary | undefined> =>
  db.libraries.get(await defaultLibraryId(db));

export function setDefaultLibrary(db: Database, id: string): Promise<void> {
  return db.transaction('rw', db.libraries, db.settings, async () => {
    if (!(await db.libraries.get(id))) throw new Error('That library has been deleted.');
    await db.settings.put({ key: 'defaultLibraryId', value: id });
  });
}

export function deleteLibrary(db: Database, id: string): Promise<void> {
  return db.transaction('rw', db.libraries, db.settings, async () => {
    if (id === (await defaultLibraryId(db)))
      throw new Error('It is the default. Make another library the default first.');
    await db.libraries.delete(id);
  });
}
