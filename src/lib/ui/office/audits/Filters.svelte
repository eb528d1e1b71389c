<script lang="ts">
  import { onDestroy } from 'svelte';
  import { afterNavigate, beforeNavigate, goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { getOffice } from '../office.js';
  import PersonOptions from '../PersonOptions.svelte';
  import { STATUS_LABELS } from '../words.js';
  import { listLink, MOST_SEARCH_CHARACTERS, type Filter } from './filter.js';

  const TYPING_PAUSE_MS = 300;

  let { filter }: { filter: Filter } = $props();
  const office = getOffice();
  // svelte-ignore state_referenced_locally (the address must not overwrite what is being typed)
  let search = $state(filter.search ?? '');
  let pause: ReturnType<typeof setTimeout> | undefined;

  beforeNavigate(() => clearTimeout(pause));
  afterNavigate(({ type }) => {
    if (type !== 'goto') search = filter.search ?? '';
  });
  onDestroy(() => clearTimeout(pause));

  function show(change: { status?: string; assigneeId?: string } = {}) {
    clearTimeout(pause);
    const link = listLink({ ...filter, search: search.trim(), before: undefined, ...change });
    void goto(resolve(link), { replaceState: true, keepFocus: true, noScroll: true });
  }

  function typed() {
    clearTimeout(pause);
    pause = setTimeout(show, TYPING_PAUSE_MS);
  }
</script>

<div class="actions" role="search">
  <input
    class="control"
    type="search"
    aria-label="Search the agency's audits"
    placeholder="Name, client, address or job number"
    autocomplete="off"
    maxlength={MOST_SEARCH_CHARACTERS}
    bind:value={search}
    oninput={typed}
  />
  <select
    class="control"
    aria-label="Status"
    bind:value={() => filter.status ?? '', (status) => show({ status })}
  >
    <option value="">Any status</option>
    {#each Object.entries(STATUS_LABELS) as [value, label] (value)}<option {value}>{label}</option>{/each}
    <option value="deleted">In the bin</option>
  </select>
  <select
    class="control"
    aria-label="Assigned to"
    bind:value={() => filter.assigneeId ?? '', (assigneeId) => show({ assigneeId })}
  >
    <option value="">Any auditor</option>
    <PersonOptions people={office.people} />
  </select>
</div>

<style>
  input {
    flex: 3 1 19rem;
  }
  select {
    flex: 1 1 9rem;
  }
</style>
