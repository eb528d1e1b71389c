<script module lang="ts">
  const EDITED = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeStyle: 'short' });
</script>

<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { resolve } from '$app/paths';
  import { deleteAudit } from '$lib/storage/audits.js';
  import { applyChanges } from '$lib/storage/changes.js';
  import type { AuditSummary } from '$lib/storage/database.js';
  import { db, saveQueue } from '../device.svelte.js';
  import { exportAudit } from '../files.js';
  import Confirm from '../kit/Confirm.svelte';
  import { sectionLink } from '../links.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { auditTitle } from '../wording.js';
  import { cachedStanding, findStanding } from './standing.js';
  import StandingLine from './StandingLine.svelte';

  let { summary }: { summary: AuditSummary } = $props();
  let confirming = $state(false);
  const id = $derived(summary.id);
  const title = $derived(auditTitle(summary.name));
  const edited = $derived(EDITED.format(summary.updatedAt));
  const cached = $derived(cachedStanding(summary));
  // Depends on the revision, not the summary, which is read afresh whenever any row changes.
  const uncachedRevision = $derived(cached ? undefined : summary.revision);
  const found = $derived(uncachedRevision === undefined ? undefined : findStanding(id));

  async function exportStored() {
    const stored = await db.audits.get(id);
    if (stored) await exportAudit(applyChanges(stored.document, saveQueue.unsaved(id)));
  }
</script>

<li class="card">
  <a href={resolve(sectionLink(id))}>
    <strong>{title}</strong>
    <span class="note">{summary.place ?? 'No weather yet'} · Edited {edited}</span>
    <span class="standing">
      {#if summary.awaitedStation}
        <span class="tag error">Needs the weather file {summary.awaitedStation}.WX</span>
      {:else}
        {#await cached ?? found then standing}<StandingLine {standing} />{/await}
      {/if}
    </span>
  </a>
  <button
    class="button quiet"
    title="Export"
    aria-label="Export {title}"
    onclick={() => attempt('The audit was not exported', exportStored)}
  >
    <Download size={22} />
  </button>
  <button class="button quiet" title="Delete" aria-label="Delete {title}" onclick={() => (confirming = true)}>
    <Trash size={22} />
  </button>
  {#if confirming}
    <Confirm
      title="Delete {title}?"
      verb="Delete"
      onconfirm={() => attempt('The audit was not deleted', () => deleteAudit(db, id))}
      onclose={() => (confirming = false)}
    >
      <p>It is removed from this device for good. Export it first if you may need it again.</p>
    </Confirm>
  {/if}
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
    min-height: 1.4rem;
  }
  .tag {
    flex: initial;
    white-space: normal;
  }
</style>
