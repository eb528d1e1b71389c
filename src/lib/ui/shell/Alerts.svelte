<!-- What must be seen whichever page is open. None of it takes the focus. -->
<script lang="ts">
  import { afterNavigate } from '$app/navigation';
  import { page } from '$app/state';
  import { isNewerDatabase } from '$lib/storage/newer-database.js';
  import { checkStorage, currentSaveState, flushSaves } from '../device.svelte.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';
  import { announce, attempt, lastDone, lastFailure, reportFault } from './attempt.svelte.js';
  import BinnedNotice from './BinnedNotice.svelte';
  import { exportUnsaved } from './export-unsaved.js';
  import UpdateNotice from './UpdateNotice.svelte';

  const saveState = $derived(currentSaveState());
  const auditId = $derived(page.params.id);
  let height = $state(0);

  afterNavigate(({ from, to }) => {
    if (from?.route.id !== to?.route.id) announce(undefined);
  });

  function undo() {
    lastDone.undo?.();
    announce(undefined);
  }

  function guardUnsavedEdits(event: BeforeUnloadEvent) {
    if (saveState.kind === 'saved') return;
    void flushSaves();
    event.preventDefault();
  }
</script>

<!-- An error event with no error is only the browser's remark, as on a layout that it has put off. -->
<svelte:window
  onbeforeunload={guardUnsavedEdits}
  onerror={(event) => event instanceof ErrorEvent && event.error && reportFault(event.error)}
  onunhandledrejection={({ reason }) => reportFault(reason)}
/>
<svelte:document onvisibilitychange={checkStorage} />

<!-- Room to scroll the end of the page clear of the messages. -->
<div class="screen-only" style:height="{height}px"></div>
<div class="alerts screen-only" bind:offsetHeight={height}>
  <div aria-live="polite">
    <UpdateNotice />
    {#if auditId}{#key auditId}<BinnedNotice id={auditId} />{/key}{/if}
    {#if lastDone.message}
      <Notice tone="good">
        <p>{lastDone.message}</p>
        {#snippet action()}
          <div class="actions">
            {#if lastDone.undo}<button class="button" onclick={undo}>Undo</button>{/if}
            <button class="button quiet" onclick={() => announce(undefined)}>Dismiss</button>
          </div>
        {/snippet}
      </Notice>
    {/if}
  </div>
  <div role="alert">
    {#if saveState.kind === 'failed'}
      <Notice tone="error" title="Your latest edits are not saved">
        <p>
          {messageOf(saveState.error)}
          {isNewerDatabase(saveState.error)
            ? 'It then saves these edits.'
            : 'Keep Sillbox open: it keeps trying.'}
        </p>
        <div class="actions">
          <button class="button" onclick={flushSaves}>Try now</button>
          <button class="button" onclick={() => attempt('The export did not finish', exportUnsaved)}>
            Save to a file
          </button>
        </div>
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
</div>

<style>
  .alerts {
    position: fixed;
    inset: auto var(--space-4) var(--space-4);
    z-index: 3;
    max-width: 46rem;
    margin-inline: auto;
  }
  .alerts :global(.notice) {
    flex-wrap: wrap;
    align-items: center;
    justify-content: end;
    margin-top: var(--space-2);
    box-shadow: var(--shadow);
  }
  .alerts :global(.notice > .text) {
    flex-basis: 14rem;
  }
</style>
