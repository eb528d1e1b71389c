<script lang="ts">
  import { noteSignOut } from '$lib/sync/client/actions.js';
  import { db } from '../device.svelte.js';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { syncRound } from './session.svelte.js';

  /** `unsent` is what has not been synced, in words. It is empty if all has. */
  let { unsent }: { unsent: string } = $props();
  let isAsking = $state(false);

  const signOut = () =>
    attempt('You are still signed in', async () => {
      await noteSignOut(db, true);
      void syncRound();
    });
</script>

<button class="button" onclick={() => (isAsking = true)}>Sign out</button>
{#if isAsking}
  <Dialog title="Sign out?" onclose={() => (isAsking = false)}>
    {#if unsent}
      <Notice tone="caution" title="Not synced yet: {unsent}">
        <p>That work stays on this device, and goes when someone from your agency next signs in here.</p>
      </Notice>
    {/if}
    <p>Syncing stops. Audits stay on this device, where anyone who uses it can open them.</p>
    {#snippet actions()}<button class="button primary" onclick={signOut}>Sign out</button>{/snippet}
  </Dialog>
{/if}
