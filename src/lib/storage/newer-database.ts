// Dexie opens a database of a higher version as if it were its own, and even adds the stores and indexes that it
// misses there. This keeps it out of one that a newer Sillbox has upgraded.

export const NEWER_DATABASE =
  'A newer Sillbox has updated the audits on this device, so this older one leaves them untouched. Close all of its tabs, then open Sillbox again with a connection.';

/** Dexie wraps the error, and repeats its message. */
export const isNewerDatabase = (error: unknown): boolean =>
  error instanceof Error && error.message.includes(NEWER_DATABASE);

/** Dexie opens with no version only after the browser has said that the stored one is higher than its own. */
export const refusingNewer = (factory: IDBFactory): IDBFactory => ({
  open(name, version) {
    if (version === undefined) throw new Error(NEWER_DATABASE);
    return factory.open(name, version);
  },
  cmp: (first, second) => factory.cmp(first, second),
  databases: () => factory.databases(),
  deleteDatabase: (name) => factory.deleteDatabase(name)
});
