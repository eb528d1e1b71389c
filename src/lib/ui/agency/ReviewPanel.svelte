<!-- The audit's standing with the office, and submitting it. -->
<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import type { Link } from '$lib/storage/sync-records.js';
  import { submitForReview } from '$lib/sync/client/actions.js';
  import type { OfficeEvent } from '$lib/sync/api/sync.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db, saveEverything } from '../device.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import FieldLinks from '../results/FieldLinks.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { when } from '../when.js';
  import { counted } from '../wording.js';
  import { officeStatus } from './audit-state.js';
  import { session, syncRound } from './session.svelte.js';

  const EVENTS: Record<OfficeEvent['kind'], string> = {
    assigned: 'Assigned',
    submitted: 'Submitted',
    returned: 'Returned',
    approved: 'Approved',
    changedAfterApproval: 'Changed after approval'
  };

  let { link }: { link: Link } = $props();
  const audit = getOpenAudit();
  const status = $derived(officeStatus(link, session.current));
  const events = $derived(link.office?.events.toReversed() ?? []);
  const isHandedIn = $derived(
    link.wantsSubmit || link.office?.status === 'submitted' || link.office?.status === 'approved'
  );
  const isReady = $derived(audit.conflicts.length + audit.needed.length === 0 && !audit.isBinned);

  const submit = () =>
    attempt('The audit was not submitted', async () => {
      await saveEverything();
      await submitForReview(db, audit.id);
      void syncRound();
    });
</script>

<Panel title="Review by the office">
  <div role="status">
    {#if status}<Notice tone={status.tone} title={status.label}><p>{status.meaning}</p></Notice>
    {:else}<p>Not submitted yet. You can submit it with no connection: it goes with the next sync.</p>{/if}
  </div>
  {#if !isHandedIn}
    {#if audit.isBinned}<p><strong>Restore it from the bin first.</strong></p>{/if}
    {#if audit.conflicts.length > 0}
      <p><strong>Settle the {counted(audit.conflicts.length, 'conflict')} above first.</strong></p>
    {/if}
    {#if audit.needed.length > 0}
      <p><strong>Put these right first, so that the office can run it.</strong></p>
      <FieldLinks lines={audit.needed} />
    {/if}
    <div class="actions">
      <button class="button primary" disabled={!isReady} onclick={submit}>
        <Send size={20} />Submit for review
      </button>
    </div>
  {/if}
  {#if events.length > 0}
    <ol class="stack tight" aria-label="Review history">
      {#each events as { kind, at, by, comment }, index (index)}
        <!-- An assignment's comment is the name of the assignee. -->
        {@const isAssignment = kind === 'assigned' && comment}
        <li>
          <strong>{EVENTS[kind]}{isAssignment ? ` to ${comment}` : ''} by {by ?? 'the server'}</strong>
          <span class="note">{when(at)}</span>
          {#if comment && !isAssignment && comment !== status?.meaning}<p>{comment}</p>{/if}
        </li>
      {/each}
    </ol>
  {/if}
</Panel>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    column-gap: var(--space-3);
    padding-top: var(--space-2);
    border-top: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }
  li strong {
    font-weight: 600;
  }
  li p {
    width: 100%;
    white-space: pre-line;
  }
</style>
