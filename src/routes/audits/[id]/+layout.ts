import { error } from '@sveltejs/kit';
import { openAudit } from '$lib/storage/audits.js';
import { db } from '$lib/ui/device.svelte.js';
import { messageOf } from '$lib/ui/error-message.js';
import type { LayoutLoad } from './$types';

export const load: LayoutLoad = async ({ params }) => {
  const stored = await openAudit(db, params.id).catch((cause: unknown) => error(500, messageOf(cause)));
  if (!stored)
    error(
      404,
      'This audit is not on this device. It was deleted, or was made elsewhere and has not been synced here.'
    );
  return { stored };
};
