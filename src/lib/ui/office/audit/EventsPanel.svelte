<script lang="ts">
  import type { OfficeEvent } from '$lib/sync/api/sync.js';
  import Panel from '../../kit/Panel.svelte';
  import { when } from '../../when.js';

  const TITLES = {
    submitted: 'Submitted',
    returned: 'Returned',
    approved: 'Approved',
    changedAfterApproval: 'Changed after its approval'
  };

  let { events }: { events: readonly OfficeEvent[] } = $props();
</script>

<Panel title="Events and comments">
  <ol class="stack" aria-label="Events">
    {#each events.toReversed() as { kind, at, by, comment }, index (index)}
      <li>
        <strong>{kind === 'assigned' ? `Assigned to ${comment}` : TITLES[kind]}</strong>
        <p class="note">By {by ?? 'the server'} · {when(at)}</p>
        {#if comment && kind !== 'assigned'}<blockquote>{comment}</blockquote>{/if}
      </li>
    {/each}
  </ol>
</Panel>

<style>
  blockquote {
    margin-top: var(--space-1);
    padding: var(--space-2) var(--space-3);
    border-left: 3px solid var(--edge);
    background: var(--paper);
    white-space: pre-line;
  }
</style>
