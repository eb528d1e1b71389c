<!-- The button that runs a round, and how the last one went. -->
<script lang="ts">
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { db, flushSaves } from '../device.svelte.js';
  import { live } from '../live.svelte.js';
  import { when } from '../when.js';
  import { session, syncing, syncNow } from './session.svelte.js';

  const agencies = live(() => db.agencies.toArray());
  const { syncedAt, isLibraryNewer } = $derived({
    ...agencies.value?.find(({ id }) => id === session.current?.account.agencyId)
  });
</script>

<div class="actions">
  <button class="button" onclick={() => flushSaves().then(syncNow)}><RefreshCw size={20} />Sync now</button>
  <p class="note">
    {#if syncing.isRunning}Syncing…{:else if syncedAt}Last synced {when(syncedAt)}{:else}Not synced yet{/if}
    <strong role="status">
      {#if syncing.failure}{syncing.failure} Sillbox keeps trying.{/if}
      {#if isLibraryNewer}The agency's latest library needs a newer Sillbox. Update this app to get it.{/if}
    </strong>
  </p>
</div>

<style>
  div {
    column-gap: var(--space-4);
  }
  p {
    display: grid;
    flex: 1 1 10rem;
  }
  strong {
    color: var(--caution);
    font-weight: 600;
  }
</style>
