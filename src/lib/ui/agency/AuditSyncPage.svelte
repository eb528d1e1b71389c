<script lang="ts">
  import { resolve } from '$app/paths';
  import { mayActAs } from '$lib/sync/api/route.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { live } from '../live.svelte.js';
  import { auditTitle, counted } from '../wording.js';
  import { syncStatus } from './audit-state.js';
  import ConflictCard from './ConflictCard.svelte';
  import { dealingsOf } from './dealings.js';
  import { give } from './give.js';
  import RemoveCopyPanel from './RemoveCopyPanel.svelte';
  import { session } from './session.svelte.js';
  import SessionEnded from './SessionEnded.svelte';
  import SubmitPanel from './SubmitPanel.svelte';
  import SyncNow from './SyncNow.svelte';

  const audit = getOpenAudit();
  const dealings = live(() => dealingsOf(audit.id));
  const link = $derived(dealings.value?.link);
  const account = $derived(session.current?.account);
  const state = $derived(session.current?.state ?? 'signedOut');
  const isOurs = $derived(link !== undefined && link.agencyId === account?.agencyId);
  const isReviewer = $derived(
    state === 'signedIn' && account !== undefined && mayActAs(account.role, 'reviewer')
  );
  let heading: HTMLElement;
</script>

<svelte:head><title>Sync and review · {auditTitle(audit.document.name)} · Sillbox</title></svelte:head>

<main class="page">
  <h1 tabindex="-1" bind:this={heading}>Sync and review</h1>
  <SessionEnded />
  {#if audit.conflicts.length > 0}
    <Panel
      title={counted(audit.conflicts.length, 'conflict')}
      note="The same thing was changed on two devices. Both versions are kept until someone chooses."
    >
      <ul class="stack" aria-label="Conflicts">
        {#each audit.conflicts as conflict (conflict.id)}
          <ConflictCard {conflict} onsettled={() => heading.focus({ preventScroll: true })} />
        {/each}
      </ul>
    </Panel>
  {/if}
  {#if dealings.value && session.loaded}
    {@const { tone, label, meaning } = syncStatus(dealings.value, session.current)}
    <Panel title="Sync">
      <Notice {tone} title={label}><p>{meaning}</p></Notice>
      {#if state === 'signedOut'}
        <a class="link" href={resolve('/agency')}>Sign in to your agency</a>
      {:else if account && !link}
        <div class="actions">
          <button class="button primary" onclick={() => give([audit.id], account)}>
            Send to {account.agencyName}
          </button>
        </div>
      {:else if isOurs && state === 'signedIn'}<SyncNow />{/if}
    </Panel>
    {#if link && isOurs}<SubmitPanel {link} {isReviewer} />
      {#if isReviewer && link.office && link.office.assigneeId !== account?.userId}<RemoveCopyPanel
        />{/if}{/if}
  {/if}
</main>

<style>
  h1 {
    outline: 0;
  }
</style>
