import type { Audit } from '../engine/audit/audit.js';
import { hashesIn, type Images } from '../formats/images.js';
import type { Database } from './database.js';

export async function putImages(db: Database, images: Images): Promise<void> {
  await db.photos.bulkPut([...images].map(([sha256, jpeg]) => ({ sha256, jpeg: jpeg.slice().buffer })));
}

/** Those of an audit's images that are on this device. */
export async function imagesOf(db: Database, audit: Audit): Promise<Images> {
  const stored = await db.photos.bulkGet(hashesIn(audit));
  return new Map(
    stored.flatMap((photo) => (photo ? [[photo.sha256, new Uint8Array(photo.jpeg)] as const] : []))
  );
}

/** Undefined if it is not on this device. */
export const imageOf = async (db: Database, sha256: string): Promise<ArrayBuffer | undefined> =>
  (await db.photos.get(sha256))?.jpeg;
