<!-- One person's signed-in devices. -->
<script lang="ts">
  import { call } from '../../agency/call.js';
  import Notice from '../../kit/Notice.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import ActionDialog from '../ActionDialog.svelte';
  import type { Answer } from '../office.js';
  import { whenText } from '../words.js';
  import ItemRow from './ItemRow.svelte';

  const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

  let { devices, onchange }: Answer<'devices'> & { onchange: () => Promise<void> } = $props();
  let lost = $state.raw<{ id: string; title: string }>();

  async function signOut({ id, title }: { id: string; title: string }) {
    await call('signOutDevice', { params: { deviceId: id } }).finally(onchange);
    announce(`${title} is signed out.`);
  }
</script>

{#if devices.length > 0}
  <ul class="stack tight" aria-label="Signed-in devices">
    {#each devices as { id, name, signedInAt, renewedAt, isThis } (id)}
      {@const title = name || 'Unnamed device'}
      <ItemRow
        {title}
        note="Signed in {whenText(signedInAt)} · Last used about {DAY.format(new Date(renewedAt))}"
      >
        {#if isThis}<span class="tag good">This device</span>
        {:else}
          <button class="button" aria-label="Sign out {title}" onclick={() => (lost = { id, title })}>
            Sign out
          </button>
        {/if}
      </ItemRow>
    {/each}
  </ul>
{:else}<p class="note">No device is signed in.</p>{/if}
{#if lost}
  {@const device = lost}
  <ActionDialog
    title="Sign out {device.title}?"
    verb="Sign it out"
    destructive
    action={() => signOut(device)}
    onclose={() => (lost = undefined)}
  >
    <p>It can no longer send or get anything until someone signs in on it again.</p>
    <Notice tone="caution" title="What is stored on the tablet stays on it">
      <p>
        Anyone who can unlock it can still read its audits, photos and clients' details. To erase a lost
        tablet, use its maker's or your agency's device management.
      </p>
    </Notice>
  </ActionDialog>
{/if}
