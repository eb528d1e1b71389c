<script lang="ts">
  import { listAudits } from '$lib/storage/audits.js';
  import { db } from '../device.svelte.js';
  import { live } from '../live.svelte.js';
  import { counted } from '../wording.js';
  import AuditRow from './AuditRow.svelte';

  const PAGE_ROWS = 40;

  const summaries = live(() => listAudits(db));
  let shown = $state(PAGE_ROWS);
</script>

{#if summaries.value?.length === 0}
  <div class="card empty">
    <img src="/icons/icon.svg" alt="" width="72" height="72" />
    <h2>No audits on this device yet</h2>
    <p>
      Start a new audit, or open the sample house to see a finished one. You can also drop files here: Sillbox
      audits, Weatherization Assistant NEAT input and .WX weather.
    </p>
  </div>
{:else if summaries.value}
  <ul class="stack tight" aria-label="Audits">
    {#each summaries.value.slice(0, shown) as summary (summary.id)}<AuditRow {summary} />{/each}
  </ul>
  {#if summaries.value.length > shown}
    <button class="button" onclick={() => (shown += PAGE_ROWS)}>
      Show more of {counted(summaries.value.length, 'audit')}
    </button>
  {/if}
{/if}
