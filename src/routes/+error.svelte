<script lang="ts">
  import { page } from '$app/state';
  import ErrorPage from '$lib/ui/shell/ErrorPage.svelte';
  import FaultPage from '$lib/ui/shell/FaultPage.svelte';

  const message = $derived(page.error?.message ?? '');
</script>

{#if page.status === 404}
  <ErrorPage
    title="Not found"
    message={message === 'Not Found' ? 'Sillbox has no page at this address.' : message}
  />
{:else}
  <FaultPage cause={message} />
{/if}
