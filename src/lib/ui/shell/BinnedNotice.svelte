<!-- Says so if the open audit is in the bin, where another tab or a sync may have put it. -->
<script lang="ts">
  import { setBinned } from '$lib/storage/audits.js';
  import { session } from '../agency/session.svelte.js';
  import { auditSaver, db } from '../device.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import { live } from '../live.svelte.js';
  import { attempt } from './attempt.svelte.js';

  let { id }: { id: string } = $props();
  // A database that cannot be read must not take down the messages that say so.
  const summary = live(() => db.summaries.get(id).catch(() => undefined));

  // Read once now, so that the audit can be exported even if its very first save finds the database gone.
  $effect(() => void auditSaver.read(id).catch(() => {}));
</script>

{#if summary.value?.binned}
  <Notice tone="caution" title="This audit is in the bin">
    <p>
      {#if session.current}It was deleted here or on another device.{/if} Edits are saved, but emptying the bin
      erases it from this device.
    </p>
    {#snippet action()}
      <button
        class="button"
        onclick={() => attempt('The audit was not restored', () => setBinned(db, id, false))}
      >
        Restore
      </button>
    {/snippet}
  </Notice>
{/if}
