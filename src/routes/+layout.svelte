<script lang="ts">
  import { onMount } from 'svelte';
  import { isNewerDatabase, NEWER_DATABASE } from '$lib/storage/newer-database.js';
  import { keepInSync } from '$lib/ui/agency/auto-sync.svelte.js';
  import { db, recoverEdits } from '$lib/ui/device.svelte.js';
  import { messageOf } from '$lib/ui/error-message.js';
  import Alerts from '$lib/ui/shell/Alerts.svelte';
  import { attempt } from '$lib/ui/shell/attempt.svelte.js';
  import ErrorPage from '$lib/ui/shell/ErrorPage.svelte';
  import FaultPage from '$lib/ui/shell/FaultPage.svelte';
  import { prepareForOffline } from '$lib/ui/shell/offline.svelte.js';
  import '$lib/ui/styles/index.css';

  let { children } = $props();

  let isOutdated = $state(false);

  keepInSync();
  onMount(() => {
    // A live query says nothing when the database does not open. Each page reports other failures as it meets them.
    db.open().catch((error: unknown) => (isOutdated = isNewerDatabase(error)));
    void attempt('Edits from a closed tab were not recovered', recoverEdits);
    void prepareForOffline();
  });
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {#if isOutdated}
    <ErrorPage title="This copy of Sillbox is out of date" message={NEWER_DATABASE} />
  {:else}
    {@render children()}
  {/if}
  {#snippet failed(error)}<FaultPage cause={messageOf(error)} />{/snippet}
</svelte:boundary>
<Alerts />
