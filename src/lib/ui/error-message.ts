import { isOutOfSpace } from '$lib/storage/database.js';

/** A failure in the auditor's terms. */
export function messageOf(error: unknown): string {
  if (isOutOfSpace(error)) return 'This device is out of storage. Free some space.';
  return error instanceof Error ? error.message : String(error);
}
