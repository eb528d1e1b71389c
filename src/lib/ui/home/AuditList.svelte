<script module lang="ts">
  /** Kept while an audit is open. */
  let order = $state<Order>('newest');
</script>

<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { eraseBinned } from '$lib/storage/audits.js';
  import { matching, ORDERS, sorted, type Order } from '$lib/storage/summary.js';
  import { session } from '../agency/session.svelte.js';
  import { db } from '../device.svelte.js';
  import Confirm from '../kit/Confirm.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import AuditRow from './AuditRow.svelte';
  import SearchBox from './SearchBox.svelte';
  import type { Summaries } from './summaries.svelte.js';

  const PAGE_ROWS = 20;

  let { summaries }: { summaries: Summaries } = $props();
  let query = $state('');
  let binChosen = $state(false);
  /** The audits that the open question is about: one binned meanwhile in another tab is not among them. */
  let erasing = $state.raw<string[]>();

  const all = $derived(summaries.all ?? (order === 'newest' && query === '' ? summaries.latest : []));
  const binned = $derived(all.filter((summary) => summary.binned));
  const inBin = $derived(binChosen && binned.length > 0);
  const listed = $derived(sorted(inBin ? binned : all.filter((summary) => !summary.binned), order));
  const found = $derived(matching(listed, query));
  const view = $derived([query, order, inBin].join());
  let more = $state({ view: '', rows: 0 });
  const shown = $derived(more.view === view ? more.rows : PAGE_ROWS);

  $effect(() => {
    if (binned.length === 0) binChosen = false;
  });
</script>

{#if (summaries.all ?? summaries.latest).length > 0}
  <div class="actions" role="search">
    <SearchBox bind:query />
    <select class="control" aria-label="Sort by" bind:value={order}>
      {#each Object.entries(ORDERS) as [value, label] (value)}<option {value}>{label}</option>{/each}
    </select>
    {#if binned.length > 0}
      <button class="button" onclick={() => (binChosen = !inBin)}>
        {#if inBin}<ArrowLeft size={20} />Leave the bin{:else}<Trash size={20} />Bin ({binned.length}){/if}
      </button>
    {/if}
  </div>
  {#if inBin}
    <div class="page-heading">
      <div>
        <h2>Bin</h2>
        <p class="note">Deleted audits stay here, and in backups, until you empty it.</p>
      </div>
      <button class="button destructive" onclick={() => (erasing = binned.map(({ id }) => id))}>
        Empty the bin
      </button>
    </div>
  {/if}
  <p class="note" aria-live="polite">
    {#if summaries.all}
      {found.length < listed.length ? `${found.length || 'None'} of ` : ''}{counted(listed.length, 'audit')}
    {:else}&nbsp;{/if}
  </p>
{/if}
{#if found.length > 0}
  <ul class="stack tight" aria-label={inBin ? 'Bin' : 'Audits'}>
    {#each found.slice(0, shown) as summary (summary.id)}<AuditRow {summary} />{/each}
  </ul>
  {#if found.length > shown}
    <button class="button" onclick={() => (more = { view, rows: shown + 2 * PAGE_ROWS })}>Show more</button>
  {/if}
{:else if listed.length > 0}
  <div class="card empty">
    <h2>No audit matches “{query.trim()}”</h2>
    <button class="button" onclick={() => (query = '')}>Clear the search</button>
  </div>
{:else if summaries.all}
  <div class="card empty">
    <img src="/icons/icon.svg" alt="" width="72" height="72" />
    <h2>{binned.length > 0 ? 'Every audit is in the bin' : 'No audits on this device yet'}</h2>
    <p>
      Start a new audit, or open a sample to see a finished one. You can also drop files here: Sillbox audits,
      HPXML, Weatherization Assistant NEAT input and weather files.
    </p>
  </div>
{/if}
{#if erasing}
  {@const ids = erasing}
  <Confirm
    title="Empty the bin?"
    verb="Erase for good"
    onconfirm={() => attempt('The bin was not emptied', () => eraseBinned(db, ids))}
    onclose={() => (erasing = undefined)}
  >
    <p>
      This erases {counted(ids.length, 'audit')} from this device, photos included. {#if session.current}The
        office can restore one that it was sent. Any other is gone for good.{:else}It cannot be undone.{/if}
    </p>
  </Confirm>
{/if}

<style>
  select {
    flex: 0 1 10.5rem;
  }
  p[aria-live] {
    margin-bottom: calc(-1 * var(--space-2));
  }
  h2 {
    overflow-wrap: anywhere;
  }
  @media (width < 44rem) {
    select {
      flex-grow: 1;
    }
  }
</style>
