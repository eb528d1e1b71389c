import { db } from '../device.svelte.js';
import type { Dealings } from './audit-state.js';

/** In one transaction, so that an audit never looks synced between two of its states. */
export const dealingsOf = (id: string): Promise<Dealings> =>
  db.transaction('r', db.links, db.outbox, async () => {
    const [link, unsent] = await Promise.all([db.links.get(id), db.outbox.get(id)]);
    return { link, isUnsent: unsent !== undefined };
  });
