<script lang="ts">
  import { resolve } from '$app/paths';
  import type { Conflict } from '$lib/engine/audit/conflict.js';
  import { settleConflict } from '$lib/sync/client/actions.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { hasForm, sectionOf } from '../audit/sections.js';
  import { db, saveEverything } from '../device.svelte.js';
  import Confirm from '../kit/Confirm.svelte';
  import { reportsLink } from '../links.js';
  import { reopen } from '../reports/finalizing.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { disputeOf } from './disputes.js';

  let { conflict, onsettled }: { conflict: Conflict; onsettled: () => void } = $props();
  const audit = getOpenAudit();
  const id = $props.id();
  const { label, current, other, deletes, obstacle, note } = $derived(
    disputeOf(conflict, audit.document, audit.isBinned)
  );
  const { path } = $derived(conflict);
  let isAsking = $state(false);

  const settle = (choice: 'current' | 'other') =>
    attempt('The conflict was not settled', async () => {
      // This card is gone by the time that the choice is stored.
      const [settled, said] = [conflict, `${label}: ${choice === 'other' ? other : current}.`];
      // The signature goes with the record.
      if (choice === 'other' && path[0] === 'final' && !settled.value) reopen(audit);
      await saveEverything();
      await settleConflict(db, audit.id, settled.id, choice);
      audit.say(said);
      onsettled();
    });
</script>

<li class="stack tight">
  <div>
    {#if path.length > 1 && hasForm(path)}<p class="note">{sectionOf(path).title}</p>{/if}
    <h3 {id}>{label}</h3>
  </div>
  <div class="sides">
    <div class="side">
      <p class="note">Now in the audit</p>
      <p class="value" id="{id}-current">{current}</p>
      <button class="button" aria-describedby="{id} {id}-current" onclick={() => settle('current')}>
        {obstacle === 'gone' ? 'Dismiss' : deletes ? 'Keep it' : 'Keep this'}
      </button>
    </div>
    <div class="side">
      <p class="note">{conflict.by ? `From ${conflict.by}` : 'From another device'}</p>
      <p class="value" id="{id}-other">{other}</p>
      {#if obstacle === 'finalized'}
        <a class="link" href={resolve(reportsLink(audit.id))}>To use this, reopen the audit first</a>
      {:else if !obstacle}
        <button
          class="button"
          aria-describedby="{id} {id}-other"
          onclick={() => (deletes && path.length > 0 ? (isAsking = true) : settle('other'))}
        >
          {#if !deletes}Use this{:else if path.length > 0}Delete it{:else}Move it to the bin{/if}
        </button>
      {/if}
    </div>
  </div>
  {#if note}<p class="note">{note}</p>{/if}
  {#if isAsking}
    <Confirm
      title="Delete {label}?"
      verb="Delete"
      onconfirm={() => settle('other')}
      onclose={() => (isAsking = false)}
    >
      <p>All that was entered for it leaves the audit. Only the office can bring it back.</p>
    </Confirm>
  {/if}
</li>

<style>
  li {
    padding-top: var(--space-3);
    border-top: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }
  .sides {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2);
  }
  .side {
    display: grid;
    grid-row: span 3;
    grid-template-rows: subgrid;
    gap: var(--space-1);
    padding: var(--space-3);
    border-radius: var(--radius-small);
    background: var(--paper);
  }
  .value {
    margin-bottom: var(--space-1);
    font-size: var(--text-medium);
    font-weight: 600;
    white-space: pre-line;
  }
</style>
