import type { HandleClientError } from '@sveltejs/kit';
import { messageOf } from '$lib/ui/error-message.js';

// Zod tries `eval` unless told not to, and the content security policy forbids it. It reads this global as it
// loads, so the first page need not import Zod to configure it.
Object.assign(globalThis, { __zod_globalConfig: { jitless: true } });

/** Left alone, SvelteKit shows every fault as "Internal Error". */
export const handleError: HandleClientError = ({ error, status, message }) => {
  if (status === 404) return { message };
  console.error(error);
  return { message: messageOf(error) };
};
