<!-- Offers the agency the audits that belong to none. -->
<script lang="ts">
  import type { AuditSummary } from '$lib/storage/database.js';
  import type { Account } from '$lib/sync/api/accounts.js';
  import Panel from '../kit/Panel.svelte';
  import { when } from '../when.js';
  import { auditTitle } from '../wording.js';
  import { give } from './give.js';
  import Rows from '../kit/Rows.svelte';

  let { audits, account }: { audits: readonly AuditSummary[]; account: Account } = $props();
</script>

<Panel
  title="Only on this device"
  note="These were made before anyone signed in here, so they are not synced. Once you send one to {account.agencyName}, it is theirs and stays in sync."
>
  <Rows
    label="Audits of no agency"
    items={audits}
    words={({ name, client, address, updatedAt }) => [
      auditTitle(name),
      [client, address, `Edited ${when(updatedAt)}`].filter(Boolean).join(' · ')
    ]}
  >
    {#snippet action({ id }, title)}
      <button class="button" aria-label="Send {title}" onclick={() => give([id], account)}>Send</button>
    {/snippet}
  </Rows>
  {#if audits.length > 1}
    <div class="actions end">
      <button
        class="button primary"
        onclick={() =>
          give(
            audits.map(({ id }) => id),
            account
          )}
      >
        Send all {audits.length}
      </button>
    </div>
  {/if}
</Panel>
