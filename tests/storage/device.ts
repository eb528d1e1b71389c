import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { Database } from '$lib/storage/database.js';

export const open = (indexedDB = new IDBFactory()) => new Database({ indexedDB, IDBKeyRange });

/** Storage asks only whether an audit has a final record. */
export const FINAL = {
  finalizedAt: '2026-01-05T12:00:00.000Z',
  engineVersion: '1',
  inputs: {},
  result: { sir: null },
  checksum: '0'
};
