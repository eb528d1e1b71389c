<!-- A form that ends with someone signed in, on the agency page. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { noteSignIn } from '$lib/sync/client/actions.js';
  import type { Account } from '$lib/sync/api/accounts.js';
  import { db } from '../device.svelte.js';
  import { messageOf } from '../error-message.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import Notice from '../kit/Notice.svelte';
  import PlainField from '../kit/PlainField.svelte';
  import { ACCOUNT_FIELDS, type Entries, type FieldName } from './account-fields.js';
  import { deviceName } from './device-name.js';
  import { session, syncRound } from './session.svelte.js';

  type Props = {
    fields: readonly FieldName[];
    verb: string;
    email?: string;
    /** The address is shown for the password manager's sake, and cannot be changed. */
    isEmailFixed?: boolean;
    send: (entries: Entries, deviceName: string) => Promise<Account>;
  };
  let { fields, verb, email = '', isEmailFixed = false, send }: Props = $props();
  const entries: Entries = $state({
    code: '',
    agencyName: '',
    name: '',
    email: untrack(() => email),
    password: '',
    newPassword: ''
  });
  let tried = $state(false);
  let isSending = $state(false);
  let showsPassword = $state(false);
  let failure = $state<string>();
  let form: HTMLFormElement;

  const faultOf = (name: FieldName) => (tried && ACCOUNT_FIELDS[name].fault(entries[name])) || undefined;

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (isSending) return;
    [tried, failure] = [true, undefined];
    if (fields.some(faultOf)) {
      await tick();
      return form.querySelector<HTMLElement>('[aria-invalid]')?.focus();
    }
    isSending = true;
    try {
      // A sign-out that is still to be sent would end the new session.
      if (session.current?.isOpenOnServer) await syncRound();
      const account = await send(entries, deviceName());
      await db.reconnecting(() => noteSignIn(db, account));
      await goto(resolve('/agency'), { replaceState: true });
    } catch (error) {
      failure = messageOf(error);
    }
    isSending = false;
  }
</script>

<form class="stack" novalidate onsubmit={submit} bind:this={form}>
  {#if session.current?.state === 'signedIn' && session.current.account.email !== email && !isSending}
    {@const { name, agencyName } = session.current.account}
    <Notice tone="neutral" title="{name} is signed in on this device">
      <p>Going on takes their place. Audits of {agencyName} stay here, and go to no other agency.</p>
    </Notice>
  {/if}
  {#each fields as name (name)}
    {@const { label, help, input } = ACCOUNT_FIELDS[name]}
    <PlainField {label} {help} fault={faultOf(name)}>
      {#snippet control(attributes)}
        <input
          {...attributes}
          {...input}
          {name}
          type={showsPassword && input.type === 'password' ? 'text' : input.type}
          required
          readonly={name === 'email' && isEmailFixed}
          bind:value={entries[name]}
        />
      {/snippet}
    </PlainField>
  {/each}
  {#if failure}<div role="alert"><Notice tone="error"><p>{failure}</p></Notice></div>{/if}
  <div class="actions">
    <Checkbox label="Show the password" bind:checked={showsPassword} />
    <button class="button primary" aria-disabled={isSending}>{isSending ? 'One moment…' : verb}</button>
  </div>
</form>

<style>
  .actions {
    justify-content: space-between;
  }
  input:read-only {
    border-color: var(--rule);
    background: var(--paper);
  }
</style>
