/** A failure in the auditor's terms. */
export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Dexie wraps the browser's error, and names it in the message.
  return /QuotaExceeded/.test(`${error.name} ${error.message}`)
    ? 'This device is out of storage. Free some space.'
    : error.message;
}
