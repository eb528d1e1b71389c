<script lang="ts">
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import { call } from '../../agency/call.js';
  import Panel from '../../kit/Panel.svelte';
  import { libraryTitle } from '../../library/export-library.js';
  import { when } from '../../when.js';
  import ActionDialog from '../ActionDialog.svelte';
  import Loaded from '../Loaded.svelte';
  import { getOffice } from '../office.js';
  import { Remote } from '../../remote.svelte.js';
  import ExamplesNotice from './ExamplesNotice.svelte';
  import PublishDialog from './PublishDialog.svelte';
  import RerunProgress from './RerunProgress.svelte';

  const POLL_MS = 1000;

  const office = getOffice();
  const answer = new Remote(() => call('library'));
  const isRunning = $derived(answer.value?.rerun?.finishedAt === null);
  let asking = $state<'publish' | 'rerun'>();
  const onclose = () => (asking = undefined);

  $effect(() => {
    if (!isRunning || answer.isLoading) return;
    const timer = setTimeout(answer.reload, POLL_MS);
    return () => clearTimeout(timer);
  });
</script>

<svelte:head><title>Agency library · Sillbox</title></svelte:head>

<h1>Agency library</h1>
<Loaded remote={answer}>
  {#snippet children({ library, rerun })}
    {@const document = library?.document as LibraryDocument}
    <Panel title="Published library" note="The fuel prices and measure costs that new audits begin with.">
      {#if library}
        <div>
          <h3>{libraryTitle(document)}</h3>
          <p>Published {when(library.publishedAt)}</p>
        </div>
        <ExamplesNotice library={document} />
      {:else}
        <p>None is published, so each tablet uses its own. An administrator can publish one.</p>
      {/if}
      {#if office.isAdministrator}
        <div class="actions">
          <button class="button primary" onclick={() => (asking = 'publish')}>Publish a library</button>
        </div>
      {/if}
    </Panel>
    {#if library}
      <Panel
        title="Open audits"
        note="Each keeps its own prices and costs until an administrator re-runs it."
      >
        {#if rerun}<RerunProgress {rerun} />{/if}
        {#if !rerun || rerun.startedAt < library.publishedAt}
          <p>They have not been re-run since this library was published.</p>
        {/if}
        {#if office.isAdministrator}
          <div class="actions">
            <button class="button" onclick={() => (asking = 'rerun')}>Re-run open audits</button>
          </div>
        {/if}
      </Panel>
    {/if}
    {#if asking === 'publish'}
      <PublishDialog publishedId={library?.id} onchange={answer.reload} {onclose} />
    {:else if asking === 'rerun'}
      <ActionDialog
        title="Re-run open audits?"
        verb="Re-run"
        action={() => call('rerun').then(answer.reload)}
        {onclose}
      >
        <p>
          Every open or returned audit takes the prices and costs of {libraryTitle(document)} in place of its own,
          so its package may change. Its history keeps what it had.
        </p>
        <p>Submitted, approved and finalized audits are left as they are.</p>
        {#if isRunning}<p>This ends the re-run that is under way, and starts again.</p>{/if}
        <ExamplesNotice library={document} />
      </ActionDialog>
    {/if}
  {/snippet}
</Loaded>
