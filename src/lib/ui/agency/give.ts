import { giveToAgency } from '$lib/sync/client/actions.js';
import type { Account } from '$lib/sync/api/accounts.js';
import { db } from '../device.svelte.js';
import { attempt } from '../shell/attempt.svelte.js';
import { syncRound } from './session.svelte.js';

export const give = (auditIds: readonly string[], { agencyId }: Account): Promise<boolean> =>
  attempt('Nothing was sent', async () => {
    await giveToAgency(db, auditIds, agencyId);
    void syncRound();
  });
