<!-- Where an invitation or a password link leads. -->
<script lang="ts">
  import { afterNavigate, goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { Unreachable } from '$lib/sync/api/client.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import AccountForm from './AccountForm.svelte';
  import AccountPage from './AccountPage.svelte';
  import { call } from './call.js';

  const read = (token: string) => call('readLink', { body: { token } });

  let token = $state('');
  let reading = $derived(token ? read(token) : undefined);

  /** The token is as good as a password, so it leaves the address bar at once. */
  function takeToken() {
    if (location.hash.length < 2) return;
    token = location.hash.slice(1);
    void goto(resolve('/join'), { replaceState: true });
  }

  afterNavigate(takeToken);
</script>

<svelte:window onhashchange={takeToken} />

<AccountPage title="Your account">
  {#await reading}
    <p class="card empty" role="status">Checking the link…</p>
  {:then link}
    {#if link}
      {@const invites = link.kind === 'invitation'}
      <Panel
        title={invites ? `Join ${link.agencyName}` : 'Choose a new password'}
        note={invites ? undefined : `For ${link.agencyName}. Your other devices will have to sign in again.`}
      >
        <AccountForm
          fields={invites ? ['email', 'name', 'newPassword'] : ['email', 'newPassword']}
          verb={invites ? 'Join' : 'Save the password'}
          email={link.email}
          isEmailFixed
          send={({ name, newPassword: password }, deviceName) =>
            call('useLink', { body: { token, name: invites ? name : undefined, password, deviceName } })}
        />
      </Panel>
    {:else}
      <Notice tone="neutral" title="Open your link again">
        <p>This page needs the whole link that your administrator gave you.</p>
      </Notice>
    {/if}
  {:catch error}
    <Notice tone="error" title="The link did not open">
      <p>{messageOf(error)}</p>
      <div class="actions">
        {#if error instanceof Unreachable}
          <button class="button" onclick={() => (reading = read(token))}>Try again</button>
        {:else}<a class="button" href={resolve('/agency')}>Sign in</a>{/if}
      </div>
    </Notice>
  {/await}
</AccountPage>
