<script lang="ts">
  import { resolve } from '$app/paths';
  import { noteSignOut } from '$lib/sync/client/actions.js';
  import { db } from '../device.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { live } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import AccountForm from './AccountForm.svelte';
  import { call } from './call.js';
  import { holdings } from './holdings.js';
  import ServerGate from './ServerGate.svelte';
  import { session, syncing } from './session.svelte.js';

  const held = live(holdings);
  const waiting = $derived(held.value?.waiting ?? 0);
  const account = $derived(session.current?.account);
  const hasEnded = $derived(session.current?.state === 'ended');
</script>

{#if hasEnded}
  <Notice tone="neutral" title="Your session has ended">
    <p>Sign in again when you have a connection. Until then you can work as usual.</p>
    <div class="actions">
      <button class="button" onclick={() => attempt('You were not signed out', () => noteSignOut(db))}>
        Stay signed out
      </button>
    </div>
  </Notice>
{/if}
{#if session.current?.isOpenOnServer && syncing.failure}
  <Notice tone="neutral" title="You are signed out on this device">
    <p>The server ends your session once Sillbox is open with a connection.</p>
  </Notice>
{/if}
{#if account && waiting > 0}
  <p>Saved on this device, and waiting to go to {account.agencyName}: {counted(waiting, 'audit')}.</p>
{/if}
<ServerGate>
  {#snippet children(server)}
    {#if server === 'awaitsSetUp'}
      <Notice tone="good" title="This server is waiting to be set up">
        <a class="link" href={resolve('/setup')}>Set up an agency</a>
      </Notice>
    {/if}
    <Panel title="Sign in" note="To sync with your agency. Sillbox works without an account too.">
      <AccountForm
        fields={['email', 'password']}
        verb="Sign in"
        email={hasEnded ? account?.email : ''}
        send={({ email, password }, deviceName) => call('signIn', { body: { email, password, deviceName } })}
      />
      <p class="note">No account, or forgot your password? Ask your administrator for a link.</p>
    </Panel>
  {/snippet}
</ServerGate>
