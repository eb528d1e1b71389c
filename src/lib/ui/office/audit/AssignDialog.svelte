<script lang="ts">
  import type { ListedAudit } from '$lib/sync/api/office.js';
  import { call } from '../../agency/call.js';
  import ActionDialog from '../ActionDialog.svelte';
  import AuditorField from '../AuditorField.svelte';
  import { assigneeText, getOffice } from '../office.js';

  type Props = { audit: ListedAudit; onchange: () => Promise<void>; onclose: () => void };
  let { audit, onchange, onclose }: Props = $props();
  const office = getOffice();
  let assigneeId = $state('');
  let isChecked = $state(false);

  function check() {
    isChecked = true;
    return assigneeId !== '';
  }

  async function assign() {
    await call('assign', { params: { auditId: audit.id }, body: { assigneeId } });
    await onchange();
  }
</script>

<ActionDialog title="Assign this audit" verb="Assign" {check} action={assign} {onclose}>
  <AuditorField bind:value={assigneeId} {isChecked} />
  {#if audit.assigneeId}
    <p>
      {assigneeText(office.people, audit.assigneeId)} keeps a copy that goes on syncing, so work that is still on
      their tablet is not lost.
    </p>
  {/if}
</ActionDialog>
