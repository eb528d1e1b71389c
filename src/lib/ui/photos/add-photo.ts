import { InputError } from '$lib/engine/input-error.js';
import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
import { hashOf } from '$lib/formats/images.js';
import { newId } from '$lib/storage/ids.js';
import { putImages } from '$lib/storage/photos.js';
import type { OpenAudit } from '../audit/open-audit.svelte.js';
import { db } from '../device.svelte.js';
import { reencoded } from './reencode.js';

/** The image is stored first, so that an audit never refers to one that is not there. */
export async function addPhoto(audit: OpenAudit, subject: string | undefined, file: File): Promise<void> {
  if ((audit.document.photos?.length ?? 0) >= MOST_LIST_ITEMS)
    throw new InputError(`An audit holds at most ${MOST_LIST_ITEMS} photos.`);
  const jpeg = await reencoded(file);
  const sha256 = hashOf(jpeg);
  // Opening the camera puts the app in the background, where iOS drops the connection.
  await db.reconnecting(() => putImages(db, new Map([[sha256, jpeg]])));
  audit.edit([{ op: 'add', path: ['photos'], item: { id: newId(), sha256, ...(subject && { subject }) } }]);
}
