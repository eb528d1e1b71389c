import type { HandleServerError } from '@sveltejs/kit';
import { createLog, faultOf } from '$lib/server/log.js';

const log = createLog();

/** Without this, SvelteKit writes plain text into the log, with whatever address was asked for. */
export const handleError: HandleServerError = ({ error, status }) => {
  if (status >= 500) log.error({ fault: faultOf(error) }, 'page failed');
};
