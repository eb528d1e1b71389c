<!-- An audit's state with the server and the office. `explains` adds why it was refused or returned. -->
<script lang="ts">
  import { live } from '../live.svelte.js';
  import { officeStatus, syncStatus } from './audit-state.js';
  import { dealingsOf } from './dealings.js';
  import { session } from './session.svelte.js';

  let { id, explains = false }: { id: string; explains?: boolean } = $props();
  // A database that cannot be read must not take down the audit around this.
  const dealings = live(() => dealingsOf(id).catch(() => undefined));
  const { link } = $derived(dealings.value ?? { link: undefined });
  const statuses = $derived(
    dealings.value ? [syncStatus(dealings.value, session.current), officeStatus(link, session.current)] : []
  );
  const explained = $derived(
    statuses.filter((status) => explains && (status?.label === 'Refused' || status?.label === 'Returned'))
  );
</script>

{#each statuses as status, index (index)}
  {#if status}<span class="tag {status.tone}">{status.label}</span>{/if}
{/each}
{#each explained as status, index (index)}<span class="note">{status?.meaning}</span>{/each}

<style>
  .note {
    order: 1;
    width: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
