<script lang="ts">
  import { call } from '../../agency/call.js';
  import ReviewEvents from '../../agency/ReviewEvents.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Panel from '../../kit/Panel.svelte';
  import { auditTitle } from '../../wording.js';
  import Failure from '../Failure.svelte';
  import Loaded from '../Loaded.svelte';
  import { assigneeText, getOffice } from '../office.js';
  import { Remote } from '../../remote.svelte.js';
  import StatusTags from '../StatusTags.svelte';
  import { Task } from '../../task.svelte.js';
  import AssignDialog from './AssignDialog.svelte';
  import HistoryPanel from './HistoryPanel.svelte';
  import { openHere } from './open-here.js';
  import PackagePanel from './PackagePanel.svelte';
  import ReviewPanel from './ReviewPanel.svelte';

  let { auditId }: { auditId: string } = $props();
  const office = getOffice();
  const found = new Remote(() => call('audit', { params: { auditId } }));
  const title = $derived(found.value ? auditTitle(found.value.audit.name) : 'Audit');
  const opening = new Task();
  let isAssigning = $state(false);
</script>

<svelte:head><title>{title} · Office · Sillbox</title></svelte:head>

{#if !found.value}<h1>{title}</h1>{/if}
<Loaded remote={found}>
  {#snippet children({ audit, revisionId, office: { events }, recomputed, isFinalized, signedBy })}
    <div class="page-heading">
      <div class="about">
        <h1>{title}</h1>
        <p>{[audit.jobNumber, audit.client, audit.address].filter(Boolean).join(' · ')}</p>
        <p class="actions">
          <StatusTags {audit} />
          <span class={['tag', isFinalized ? 'good' : 'neutral']}>{isFinalized ? 'Finalized' : 'Draft'}</span>
          <span class="note">
            {signedBy ? `Signed by ${signedBy}` : 'Not signed'} · Assigned to {assigneeText(
              office.people,
              audit.assigneeId
            )}
          </span>
        </p>
      </div>
      {#if !audit.deleted}
        <div class="actions">
          <button class="button" onclick={() => (isAssigning = true)}>
            {audit.assigneeId ? 'Reassign' : 'Assign'}
          </button>
          <button
            class="button"
            disabled={opening.isBusy}
            onclick={() => opening.run(() => openHere(auditId))}
          >
            {opening.isBusy ? 'Syncing…' : 'Open on this device'}
          </button>
        </div>
      {/if}
    </div>
    <Failure error={opening.error} />
    {#if audit.deleted}
      <Notice tone="caution" title="This audit is in the bin">
        <p>To take it out, restore a revision from its history, below.</p>
      </Notice>
    {/if}
    <PackagePanel {recomputed} />
    <ReviewPanel {audit} {revisionId} onchange={found.reload} />
    {#if events.length > 0}<Panel title="Events and comments"><ReviewEvents {events} /></Panel>{/if}
    {#key revisionId}<HistoryPanel {audit} headId={revisionId} onchange={found.reload} />{/key}
    {#if isAssigning}
      <AssignDialog {audit} onchange={found.reload} onclose={() => (isAssigning = false)} />
    {/if}
  {/snippet}
</Loaded>

<style>
  .page-heading > .about {
    flex-basis: 20rem;
    overflow-wrap: anywhere;
  }
</style>
