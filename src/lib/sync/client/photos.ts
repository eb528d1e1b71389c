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
  const { isOurs } = conversation;
  const links = await db.links.orderBy('photos').distinct().and(isOurs).toArray();
  const settle = (hash: string) =>
    db.links
      .where({ photos: hash })
      .and(isOurs)
      .modify(
        (link: { photos: readonly string[] }) =>
          void (link.photos = link.photos.filter((each) => each !== hash))
      );
  for (const photos of inBatches([...new Set(links.flatMap(({ photos }) => photos))])) {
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
