import { hashOf } from '../../formats/images.js';
import { imageOf, putImages } from '../../storage/photos.js';
import { isRefusal, type Conversation } from './conversation.js';
import { inBatches } from './recover.js';

/** Returns whether both sides now have it. Neither does while the tablet that took it is still away. */
async function exchange(conversation: Conversation, sha256: string, serverLacks: boolean): Promise<boolean> {
  const { db, call } = conversation;
  const params = { sha256 };
  const own = await imageOf(db, sha256);
  if (serverLacks) {
    if (own)
      await conversation.ask((query) => call('putPhoto', { params, query, body: new Uint8Array(own) }));
    return own !== undefined;
  }
  if (own) return true;
  const jpeg = await call('photo', { params });
  if (hashOf(jpeg) !== sha256) return false;
  await putImages(db, new Map([[sha256, jpeg]]));
  return true;
}

export async function exchangePhotos(conversation: Conversation): Promise<void> {
  const { db, call } = conversation;
  const links = (await conversation.links()).filter(({ photos }) => photos.length > 0);
  const settle = (hash: string) =>
    db.links
      .where('id')
      .anyOf(links.filter(({ photos }) => photos.includes(hash)).map(({ id }) => id))
      .modify(
        (link: { photos: readonly string[] }) =>
          void (link.photos = link.photos.filter((each) => each !== hash))
      );
  const hashes = [...new Set(links.flatMap(({ photos }) => photos))];
  // An audit file may name anything as a photo.
  const isHash = (text: string) => /^[0-9a-f]{64}$/.test(text);
  for (const text of hashes.filter((each) => !isHash(each))) await settle(text);
  for (const photos of inBatches(hashes.filter(isHash))) {
    const lacking = await conversation.ask((query) =>
      call('lacking', { query, body: { revisions: [], photos } })
    );
    for (const hash of photos) {
      try {
        if (await exchange(conversation, hash, lacking.photos.includes(hash))) await settle(hash);
      } catch (error) {
        if (!isRefusal(error)) throw error;
      }
    }
  }
}
