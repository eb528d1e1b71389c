<!-- For a reviewer who has finished with someone else's audit. Deleting it would delete it for the whole agency. -->
<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { removeCopy } from '$lib/sync/client/actions.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db, saveEverything } from '../device.svelte.js';
  import Panel from '../kit/Panel.svelte';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import { auditTitle } from '../wording.js';
  import { call } from './call.js';
  import { syncRound } from './session.svelte.js';

  const audit = getOpenAudit();
  let isRemoving = $state(false);

  async function remove() {
    const params = { auditId: audit.id };
    const title = auditTitle(audit.document.name);
    await saveEverything();
    // Sending an edit would make them follow the audit again, so all are sent first.
    await syncRound();
    await call('unfollow', { params });
    try {
      // A round that is under way could bring it back.
      await syncRound();
      await goto(resolve('/office'));
      await removeCopy(db, params.auditId);
    } catch (error) {
      await call('follow', { params });
      throw error;
    }
    announce(`${title} is no longer on this device.`);
  }

  async function onclick() {
    isRemoving = true;
    await attempt('The audit is still on this device', remove);
    isRemoving = false;
  }
</script>

<Panel
  title="Your copy"
  note="Removing it stops it from syncing to your devices. The auditor and the office keep the audit."
>
  <div class="actions">
    <button class="button" disabled={isRemoving} {onclick}>Remove from this device</button>
  </div>
</Panel>
