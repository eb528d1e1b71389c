<script lang="ts">
  import { onMount } from 'svelte';
  import { keepInSync } from '$lib/ui/agency/auto-sync.svelte.js';
  import { recoverEdits } from '$lib/ui/device.svelte.js';
  import { messageOf } from '$lib/ui/error-message.js';
  import Alerts from '$lib/ui/shell/Alerts.svelte';
  import { attempt } from '$lib/ui/shell/attempt.svelte.js';
  import FaultPage from '$lib/ui/shell/FaultPage.svelte';
  import { prepareForOffline } from '$lib/ui/shell/offline.svelte.js';
  import '$lib/ui/styles/index.css';

  let { children } = $props();

  keepInSync();
  onMount(() => {
    void attempt('Edits from a closed tab were not recovered', recoverEdits);
    void prepareForOffline();
  });
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  {@render children()}
  {#snippet failed(error)}<FaultPage cause={messageOf(error)} />{/snippet}
</svelte:boundary>
<Alerts />
