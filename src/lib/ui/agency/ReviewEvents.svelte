<!-- What the office and the auditor have done with an audit, newest first. -->
<script lang="ts">
  import type { OfficeEvent } from '$lib/sync/api/sync.js';
  import { when } from '../when.js';

  const DEEDS = {
    submitted: 'Submitted',
    returned: 'Returned',
    approved: 'Approved',
    changedAfterApproval: 'Changed after approval'
  };

  /** A comment that is `shownAbove` is not repeated. */
  let { events, shownAbove }: { events: readonly OfficeEvent[]; shownAbove?: string } = $props();
</script>

<ol class="stack tight" aria-label="Events">
  {#each events.toReversed() as { kind, at, by, comment }, index (index)}
    <li>
      <!-- An assignment's comment is the name of the assignee. -->
      <strong>{kind === 'assigned' ? `Assigned to ${comment}` : DEEDS[kind]} by {by ?? 'the server'}</strong>
      <span class="note">{when(at)}</span>
      {#if comment && kind !== 'assigned' && comment !== shownAbove}<blockquote>{comment}</blockquote>{/if}
    </li>
  {/each}
</ol>

<style>
  li {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: var(--space-1) var(--space-3);
    padding-top: var(--space-2);
    border-top: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  blockquote {
    width: 100%;
    padding: var(--space-2) var(--space-3);
    border-left: 3px solid var(--edge);
    background: var(--paper);
    white-space: pre-line;
  }
</style>
