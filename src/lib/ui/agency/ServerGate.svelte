<!-- Asks what kind of server this is, and shows its content unless that server has no accounts. -->
<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import Notice from '../kit/Notice.svelte';
  import { serverState, type ServerState } from './server-state.js';

  let { children }: { children: Snippet<[ServerState | undefined]> } = $props();
  let server = $state<ServerState>();

  const ask = async () => void (server = await serverState());
  onMount(ask);
</script>

<svelte:window ononline={ask} />

{#if server === 'appOnly'}
  <Notice tone="neutral" title="This server has no agency accounts">
    <p>It serves the app alone, so audits stay on this device. Export or back them up to hand them in.</p>
  </Notice>
{:else}
  {#if server === 'unreachable'}
    <Notice tone="neutral" title="The agency server cannot be reached">
      <p>This page needs a connection. Your audits do not.</p>
    </Notice>
  {/if}
  {@render children(server)}
{/if}
