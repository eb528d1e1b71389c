<!-- Failures that must be seen whichever page is open. -->
<script lang="ts">
  import { currentSaveState, saveQueue } from '../device.svelte.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';
  import { lastFailure } from './attempt.svelte.js';

  const saveState = $derived(currentSaveState());

  function guardUnsavedEdits(event: BeforeUnloadEvent) {
    if (saveState.kind !== 'saved') event.preventDefault();
  }
</script>

<svelte:window onbeforeunload={guardUnsavedEdits} />

<div class="alerts screen-only" role="alert">
  {#if saveState.kind === 'failed'}
    <Notice tone="error" title="Your latest edits are not saved">
      <p>{messageOf(saveState.error)} Keep Sillbox open: it keeps trying, and Export includes these edits.</p>
      {#snippet action()}
        <button class="button" onclick={() => saveQueue.flush()}>Try now</button>
      {/snippet}
    </Notice>
  {/if}
  {#if lastFailure.title}
    <Notice tone="error" title={lastFailure.title}>
      <p>{lastFailure.message}</p>
      {#snippet action()}
        <button class="button" onclick={() => (lastFailure.title = undefined)}>Dismiss</button>
      {/snippet}
    </Notice>
  {/if}
</div>

<style>
  .alerts {
    position: fixed;
    inset: auto var(--space-4) var(--space-4);
    z-index: 3;
    display: grid;
    gap: var(--space-2);
    max-width: 46rem;
    margin-inline: auto;
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
