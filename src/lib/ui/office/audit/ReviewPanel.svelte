<script lang="ts">
  import type { ListedAudit } from '$lib/sync/api/office.js';
  import { ApiError } from '$lib/sync/api/route.js';
  import { call } from '../../agency/call.js';
  import Notice from '../../kit/Notice.svelte';
  import Panel from '../../kit/Panel.svelte';
  import PlainField from '../../kit/PlainField.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import Failure from '../Failure.svelte';
  import { Task } from '../../task.svelte.js';

  const NOTES = {
    open: 'The auditor has not submitted it yet.',
    submitted:
      'It is waiting for your decision. To see its forms, photos and reports first, choose Open on this device.',
    returned: 'It is back with the auditor, who can submit it again.',
    approved: 'It is approved. Returning it, or any edit to it, takes the approval back.'
  };

  type Props = { audit: ListedAudit; revisionId: string; onchange: () => Promise<void> };
  let { audit, revisionId, onchange }: Props = $props();
  const task = new Task();
  let comment = $state('');
  let needsReason = $state(false);
  let field = $state<HTMLElement>();
  const isWaiting = $derived(!audit.deleted && audit.status === 'submitted');
  const mayReturn = $derived(isWaiting || (!audit.deleted && audit.status === 'approved'));
  const outdated = $derived(
    task.error instanceof ApiError && task.error.code === 'outdated' ? task.error.message : undefined
  );

  async function decide(decision: 'approved' | 'returned') {
    needsReason = decision === 'returned' && !comment.trim();
    if (needsReason) return field?.focus();
    const body = { revisionId, decision, comment: comment.trim() || undefined };
    await task.run(async () => {
      await call('review', { params: { auditId: audit.id }, body });
      comment = '';
      await onchange();
      announce(`The audit was ${decision}.`);
    });
    if (outdated) await onchange();
  }
</script>

<Panel title="Review" note={audit.deleted ? 'An audit in the bin cannot be reviewed.' : NOTES[audit.status]}>
  {#if audit.conflicts > 0}
    <Notice tone="caution" title="It has conflicting edits">
      <p>It cannot be approved until someone chooses between them. Open it on this device to do so.</p>
    </Notice>
  {/if}
  {#if mayReturn || comment}
    <PlainField
      label="Comment"
      help="The auditor sees it. It is needed to return the audit."
      fault={needsReason && !comment.trim() ? 'Say why the audit is returned.' : undefined}
    >
      {#snippet control(attributes)}
        <textarea {...attributes} rows="3" maxlength="4000" bind:this={field} bind:value={comment}></textarea>
      {/snippet}
    </PlainField>
  {/if}
  {#if outdated}
    <div role="alert">
      <Notice tone="caution" title="Your decision was not recorded"><p>{outdated}</p></Notice>
    </div>
  {:else}<Failure error={task.error} />{/if}
  {#if mayReturn}
    <div class="actions end">
      <button class="button" disabled={task.isBusy} onclick={() => decide('returned')}>
        Return to the auditor
      </button>
      {#if isWaiting}
        <button
          class="button primary"
          disabled={task.isBusy || audit.conflicts > 0}
          onclick={() => decide('approved')}
        >
          Approve
        </button>
      {/if}
    </div>
  {/if}
</Panel>

<style>
  @media (width < 44rem) {
    button {
      flex-grow: 1;
    }
  }
</style>
