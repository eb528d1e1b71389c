<script lang="ts">
  import { fixed } from '$lib/report/format.js';
  import type { Rerun } from '$lib/sync/api/office.js';
  import Notice from '../../kit/Notice.svelte';
  import { when } from '../../when.js';
  import { counted } from '../../wording.js';

  let { rerun }: { rerun: Rerun } = $props();
  const { done, total, incomplete, failed, finishedAt } = $derived(rerun);
</script>

<div role="status">
  {#if finishedAt}
    <Notice tone={failed > 0 ? 'caution' : 'good'} title="The last re-run finished {when(finishedAt)}">
      <p>
        {counted(done - failed, 'audit')} took the library.
        {#if incomplete > 0}Of those, {fixed(incomplete)} cannot run yet, for lack of inputs.{/if}
      </p>
      {#if failed > 0}
        <p>{counted(failed, 'audit')} could not be changed. The server's log has the cause.</p>
      {/if}
    </Notice>
  {:else}
    <label>
      <strong>Re-running: {fixed(done)} of {counted(total, 'audit')} done</strong>
      <progress max={total || 1} value={done}></progress>
    </label>
    <p class="note">The server does the work, so you can leave this page.</p>
  {/if}
</div>

<style>
  progress {
    width: 100%;
    accent-color: var(--action);
  }
</style>
