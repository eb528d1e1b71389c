<script lang="ts">
  import { onMount } from 'svelte';
  import type { Api } from '$lib/sync/api/api.js';
  import type { ResponseOf } from '$lib/sync/api/route.js';
  import { messageOf } from '../error-message.js';
  import Panel from '../kit/Panel.svelte';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import { when } from '../when.js';
  import { call } from './call.js';
  import Rows from '../kit/Rows.svelte';

  let { userId }: { userId: string } = $props();
  let devices = $state.raw<ResponseOf<Api['devices']>['devices']>();
  let failure = $state<string>();

  async function load() {
    try {
      // An administrator is given the whole agency's.
      devices = (await call('devices')).devices.filter((device) => device.userId === userId);
    } catch (error) {
      failure = messageOf(error);
    }
  }

  const signOut = (deviceId: string, name: string) =>
    attempt('The device was not signed out', async () => {
      await call('signOutDevice', { params: { deviceId } });
      devices = devices?.filter(({ id }) => id !== deviceId);
      announce(`${name} is signed out.`);
    });

  onMount(load);
</script>

<svelte:window ononline={load} />

<Panel
  title="Your devices"
  note="Sign out one that is lost. It stops syncing, but keeps the audits that it has."
>
  {#if devices}
    <Rows
      label="Your devices"
      items={devices}
      words={({ name, signedInAt }) => [name, `Signed in ${when(signedInAt)}`]}
    >
      {#snippet action({ id, isThis }, name)}
        {#if isThis}<span class="tag good">This device</span>
        {:else}
          <button class="button" aria-label="Sign out {name}" onclick={() => signOut(id, name)}>
            Sign out
          </button>
        {/if}
      {/snippet}
    </Rows>
  {:else}<p>{failure ?? 'Loading…'}</p>{/if}
</Panel>
