<script lang="ts">
  import type { ListedAudit, RevisionKind } from '$lib/sync/api/office.js';
  import { call } from '../../agency/call.js';
  import Fold from '../../kit/Fold.svelte';
  import Panel from '../../kit/Panel.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import { when } from '../../when.js';
  import ActionDialog from '../ActionDialog.svelte';
  import Failure from '../Failure.svelte';
  import Loaded from '../Loaded.svelte';
  import type { Answer } from '../office.js';
  import { Remote } from '../../remote.svelte.js';
  import { Task } from '../../task.svelte.js';
  import Changes from './Changes.svelte';

  type Revision = Answer<'revisions'>['revisions'][number];

  const DEEDS: Record<RevisionKind, string> = {
    edit: 'Edited by',
    merge: 'Merged with an edit by',
    recovered: 'Recovered from the device of',
    restore: 'Restored by',
    library: 'Given the published library by'
  };

  type Props = { audit: ListedAudit; headId: string; onchange: () => Promise<void> };
  let { audit, headId, onchange }: Props = $props();
  const auditId = $derived(audit.id);
  const history = new Remote(() => call('revisions', { params: { auditId }, query: {} }));
  const paging = new Task();
  let restoring = $state.raw<Revision>();

  async function addOlder(newer: Revision[], before: number) {
    const { revisions, next } = await call('revisions', { params: { auditId }, query: { before } });
    history.value = { revisions: [...newer, ...revisions], next };
  }

  async function restore({ id, at }: Revision) {
    await call('restore', { params: { auditId, revisionId: id } });
    await onchange();
    announce(`The revision of ${when(at)} was restored.`);
  }
</script>

<Panel title="History" note="Newest first. Each time is when the server received the revision.">
  <Loaded remote={history}>
    {#snippet children({ revisions, next })}
      <ol class="stack tight" aria-label="History">
        {#each revisions as revision (revision.id)}
          {@const isHead = revision.id === headId}
          <li>
            <Fold look="plain" title="{DEEDS[revision.kind]} {revision.by}, {when(revision.at)}">
              {#snippet badge()}{#if isHead}<span class="tag good">Current</span>{/if}{/snippet}
              <Changes {auditId} revisionId={revision.id} />
              {#if !isHead || audit.deleted}
                <div class="actions end">
                  <button class="button" onclick={() => (restoring = revision)}>Restore this revision</button>
                </div>
              {/if}
            </Fold>
          </li>
        {/each}
      </ol>
      <Failure error={paging.error} />
      {#if next !== null}
        <button
          class="button"
          disabled={paging.isBusy}
          onclick={() => paging.run(() => addOlder(revisions, next))}
        >
          Show older revisions
        </button>
      {/if}
    {/snippet}
  </Loaded>
</Panel>
{#if restoring}
  {@const revision = restoring}
  <ActionDialog
    title="Restore this revision?"
    verb="Restore"
    action={() => restore(revision)}
    onclose={() => (restoring = undefined)}
  >
    <p>
      The audit goes back to how it was on {when(revision.at)}, on every tablet that has it. Later revisions
      stay in the history, and can be restored in turn.
    </p>
    {#if audit.deleted}<p>This also takes the audit out of the bin.</p>{/if}
    {#if audit.status === 'approved'}<p>This takes back its approval.</p>{/if}
  </ActionDialog>
{/if}

<style>
  li {
    overflow-wrap: anywhere;
  }
</style>
