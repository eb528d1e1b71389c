import { isOutOfSpace } from '$lib/storage/database.js';
import { isNewerDatabase, NEWER_DATABASE } from '$lib/storage/newer-database.js';

/** A failure in the auditor's terms. */
export function messageOf(error: unknown): string {
  if (isOutOfSpace(error)) return 'This device is out of storage. Free some space.';
  if (isNewerDatabase(error)) return NEWER_DATABASE;
  return error instanceof Error ? error.message : String(error);
}
