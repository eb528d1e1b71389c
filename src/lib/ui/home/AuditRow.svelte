<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { onDestroy } from 'svelte';
  import { resolve } from '$app/paths';
  import { duplicateAudit, setBinned } from '$lib/storage/audits.js';
  import type { AuditSummary } from '$lib/storage/database.js';
  import { session } from '../agency/session.svelte.js';
  import SyncTags from '../agency/SyncTags.svelte';
  import { db } from '../device.svelte.js';
  import { exportAudit, latestAudit } from '../files.js';
  import { sectionLink } from '../section-link.js';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import { when } from '../when.js';
  import { auditTitle, counted } from '../wording.js';
  import { findStanding } from './standing.js';
  import StandingLine from './StandingLine.svelte';

  let { summary }: { summary: AuditSummary } = $props();
  const id = $derived(summary.id);
  const title = $derived(auditTitle(summary.name));
  const job = $derived(
    [summary.client, summary.address, summary.jobNumber && `Job ${summary.jobNumber}`]
      .filter(Boolean)
      .join(' · ')
  );
  // Depends on the revision, not the summary, which is read afresh whenever any row changes.
  const revision = $derived(summary.revision);
  let isListed = true;
  onDestroy(() => (isListed = false));
  const found = $derived(findStanding(id, revision, () => isListed));

  const restore = (auditId: string) =>
    attempt('The audit was not restored', () => setBinned(db, auditId, false));

  async function bin() {
    // The row is gone by the time that Undo is pressed.
    const [auditId, name] = [id, title];
    await setBinned(db, auditId, true);
    const where = (await db.links.get(auditId)) ? ', for the whole agency' : '';
    announce(`${name} is in the bin${where}.`, () => restore(auditId));
  }

  async function duplicate() {
    const name = `${title} (copy)`;
    await duplicateAudit(db, await latestAudit(id), name);
    announce(`${name} was added, as a draft.`);
  }

  const exportLatest = async () => exportAudit((await latestAudit(id)).document);
</script>

{#snippet action(verb: string, failure: string, Icon: typeof Copy, run: () => Promise<void>)}
  <button
    class="button quiet"
    title={verb}
    aria-label="{verb} {title}"
    onclick={() => attempt(`The audit was not ${failure}`, run)}
  >
    <Icon size={22} /><span class="verb">{verb}</span>
  </button>
{/snippet}

<li class="card">
  <a href={resolve(sectionLink(id))}>
    <strong>{title}</strong>
    {#if job}<span>{job}</span>{/if}
    <span class="note">{summary.place ?? 'No weather yet'} · Edited {when(summary.updatedAt)}</span>
    <span class="standing">
      {#if summary.isMultifamily}<span class="tag neutral">Multifamily</span>{/if}
      {#if summary.finalized}<span class="tag good">Finalized</span>{/if}
      {#await found then known}
        {#if known?.deferred}<span class="tag error">Deferred</span>{/if}
        {#if summary.awaitedStation}
          <span class="tag error">Needs its weather</span>
        {:else}<StandingLine standing={known?.standing} />{/if}
      {:catch}
        <StandingLine standing={{ kind: 'failed' }} />
      {/await}
    </span>
    {#if session.current || summary.conflicts > 0}
      <span class="standing">
        {#if summary.conflicts > 0}<span class="tag error">
            {counted(summary.conflicts, 'conflict')}
          </span>{/if}
        <SyncTags {id} explains />
      </span>
    {/if}
  </a>
  <div class="buttons">
    {@render action('Export', 'exported', Download, exportLatest)}
    {#if summary.binned}
      <button class="button" aria-label="Restore {title}" onclick={() => restore(id)}>Restore</button>
    {:else}
      {@render action('Duplicate', 'duplicated', Copy, duplicate)}
      {@render action('Delete', 'deleted', Trash, bin)}
    {/if}
  </div>
</li>

<style>
  li {
    display: flex;
    align-items: center;
    padding: 0 var(--space-2) 0 0;
  }
  a {
    display: grid;
    flex: 1;
    gap: var(--space-1);
    min-width: 0;
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    color: inherit;
    overflow-wrap: anywhere;
    text-decoration: none;
  }
  strong {
    color: var(--action);
    font-size: var(--text-medium);
  }
  .standing {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1) var(--space-3);
    min-width: 0;
    min-height: 1.4rem;
  }
  .tag {
    flex: initial;
    white-space: normal;
  }
  .buttons {
    display: flex;
  }
  .verb {
    display: none;
  }
  @media (width < 44rem) {
    li {
      display: block;
      padding: 0;
    }
    .buttons {
      justify-content: space-between;
      padding: var(--space-1);
      border-top: 1px solid var(--rule);
      font-size: var(--text-small);
    }
    .verb {
      display: inline;
    }
  }
</style>
