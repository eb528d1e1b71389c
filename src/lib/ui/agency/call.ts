import { apiClient } from '$lib/sync/api/client.js';

/** The API of the server that the app came from. It brings the schemas with it, so the first page loads it lazily. */
export const call = apiClient((address, init) => fetch(address, init));
