<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { call } from '../../agency/call.js';
  import { counted } from '../../wording.js';
  import Loaded from '../Loaded.svelte';
  import { getOffice } from '../office.js';
  import { Remote } from '../../remote.svelte.js';
  import { filterIn, listLink } from './filter.js';
  import Filters from './Filters.svelte';
  import ListedRow from './ListedRow.svelte';
  import NewJobDialog from './NewJobDialog.svelte';

  const office = getOffice();
  const filter = $derived(filterIn(page.url));
  const list = new Remote(() => call('audits', { query: filter }));
  let isCreating = $state(false);
</script>

<svelte:head><title>Agency audits · Sillbox</title></svelte:head>

<div class="page-heading">
  <div>
    <h1>Agency audits</h1>
    <p class="note">{office.account.agencyName}</p>
  </div>
  <button class="button primary" onclick={() => (isCreating = true)}><Plus size={20} />New job</button>
</div>
<Filters {filter} />
<Loaded remote={list}>
  {#snippet children({ audits, next })}
    {#if audits.length > 0}
      <div class="stack tight" aria-busy={list.isLoading}>
        <p class="note" aria-live="polite">
          {counted(audits.length, 'audit')}{next || filter.before ? ' on this page' : ''}, last changed first
        </p>
        <ul class="stack tight" aria-label="Agency audits">
          {#each audits as audit (audit.id)}<ListedRow {audit} />{/each}
        </ul>
      </div>
    {:else}
      <div class="card empty" role="status">
        {#if listLink(filter) === '/office'}
          <h2>No audits yet</h2>
          <p>Create a job for an auditor. Audits started on a tablet appear here once it has synced.</p>
        {:else}
          <h2>No audit matches</h2>
          <a class="button" href={resolve('/office')}>Show all audits</a>
        {/if}
      </div>
    {/if}
    {#if next || filter.before}
      <nav class="actions end" aria-label="Pages">
        {#if filter.before}
          <a class="button" href={resolve(listLink({ ...filter, before: undefined }))}>First page</a>
        {/if}
        {#if next}<a class="button" href={resolve(listLink({ ...filter, before: next }))}>Next page</a>{/if}
      </nav>
    {/if}
  {/snippet}
</Loaded>
{#if isCreating}<NewJobDialog onclose={() => (isCreating = false)} />{/if}
