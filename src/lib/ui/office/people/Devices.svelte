<!-- One person's signed-in devices. -->
<script lang="ts">
  import { call } from '../../agency/call.js';
  import Rows from '../../kit/Rows.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import { when } from '../../when.js';
  import ActionDialog from '../ActionDialog.svelte';
  import type { Answer } from '../office.js';

  const DAY = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium' });

  let { devices, onchange }: Answer<'devices'> & { onchange: () => Promise<void> } = $props();
  let lost = $state.raw<{ id: string; title: string }>();

  async function signOut({ id, title }: { id: string; title: string }) {
    await call('signOutDevice', { params: { deviceId: id } }).finally(onchange);
    announce(`${title} is signed out.`);
  }
</script>

{#if devices.length > 0}
  <Rows
    label="Signed-in devices"
    items={devices}
    words={({ name, signedInAt, renewedAt }) => [
      name || 'Unnamed device',
      `Signed in ${when(signedInAt)}\nLast used about ${DAY.format(new Date(renewedAt))}`
    ]}
  >
    {#snippet action({ id, isThis }, title)}
      {#if isThis}<span class="tag good">This device</span>
      {:else}
        <button class="button" aria-label="Sign out {title}" onclick={() => (lost = { id, title })}>
          Sign out
        </button>
      {/if}
    {/snippet}
  </Rows>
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
