<!-- The audit's standing with the office, and submitting it. -->
<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import { resolve } from '$app/paths';
  import type { Link } from '$lib/storage/sync-records.js';
  import { submitForReview } from '$lib/sync/client/actions.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db, saveEverything } from '../device.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { officeAuditLink, reportsLink } from '../links.js';
  import FieldLinks from '../results/FieldLinks.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import { officeStatus } from './audit-state.js';
  import ReviewEvents from './ReviewEvents.svelte';
  import { session, syncRound } from './session.svelte.js';

  let { link, isReviewer }: { link: Link; isReviewer: boolean } = $props();
  const audit = getOpenAudit();
  const status = $derived(officeStatus(link, session.current));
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
    {#if link.office?.status === 'returned' && audit.isFinal}<a
        class="link"
        href={resolve(reportsLink(audit.id))}
      >
        It is finalized. To change it, reopen it on the reports page
      </a>{/if}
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
  {#if link.office?.events.length}<ReviewEvents
      events={link.office.events}
      shownAbove={status?.meaning}
    />{/if}
  {#if isReviewer}<a class="link" href={resolve(officeAuditLink(audit.id))}>See it in the office</a>{/if}
</Panel>
