import { BackupWriter } from '../formats/backup.js';
import { hashesIn } from '../formats/images.js';
import { applyChanges, type Change } from '../engine/audit/changes.js';
import type { Database } from './database.js';
import { changedLibrary, defaultLibraryId } from './libraries.js';

export type Progress = (done: number, total: number) => void;

export interface BackupFile {
  readonly file: Blob;
  readonly audits: number;
  readonly images: number;
  /** Images that an audit names and this device does not have. */
  readonly missingImages: number;
}

/** Everything on the device, with the edits that `unsaved` gives for each audit and library. It writes nothing. */
export async function backUp(
  db: Database,
  unsaved: (id: string) => readonly Change[],
  progress: Progress
): Promise<BackupFile> {
  const writer = new BackupWriter(new Date().toISOString());
  const defaultId = await defaultLibraryId(db);
  for (const { id, document } of await db.libraries.toArray())
    writer.add('libraries', id, {
      id,
      isDefault: id === defaultId,
      document: changedLibrary(document, unsaved(id))
    });
  for (const { key, fileName, climate } of await db.stations.toArray())
    writer.add('stations', key, { fileName, climate });

  const summaries = await db.summaries.toArray();
  const counts = { audits: 0, images: 0, missingImages: 0 };
  const seen = new Set<string>();
  for (const { id, updatedAt } of summaries) {
    // Taken before the read, so that an edit which is saved meanwhile is in one or the other.
    const waiting = unsaved(id);
    const [stored, link, exchanged, unsent] = await db.transaction(
      'r',
      db.audits,
      db.links,
      db.exchanged,
      db.outbox,
      () => Promise.all([db.audits.get(id), db.links.get(id), db.exchanged.get(id), db.outbox.get(id)])
    );
    if (!stored) continue;
    const document = applyChanges(stored.document, waiting);
    const base = exchanged?.base;
    const isEdited = unsent !== undefined || waiting.length > 0;
    writer.add('audits', id, {
      id,
      binned: stored.binned,
      updatedAt,
      importWarnings: stored.importWarnings,
      document,
      conflicts: stored.conflicts,
      agencyId: link?.agencyId,
      base: base && { revisionId: base.revisionId, ancestors: base.ancestors, isEdited }
    });
    for (const hash of hashesIn(document).filter((hash) => !seen.has(hash))) {
      seen.add(hash);
      const photo = await db.photos.get(hash);
      if (photo) writer.addImage(hash, new Uint8Array(photo.jpeg));
      counts[photo ? 'images' : 'missingImages']++;
    }
    progress(++counts.audits, summaries.length);
  }
  return { file: writer.finish(), ...counts };
}
