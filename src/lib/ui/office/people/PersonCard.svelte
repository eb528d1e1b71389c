<script lang="ts">
  import type { Role } from '$lib/sync/api/route.js';
  import { call } from '../../agency/call.js';
  import Fold from '../../kit/Fold.svelte';
  import { counted } from '../../wording.js';
  import ActionDialog from '../ActionDialog.svelte';
  import Failure from '../Failure.svelte';
  import { getOffice, type Answer, type Person } from '../office.js';
  import { Task } from '../../task.svelte.js';
  import { ROLE_LABELS } from '../words.js';
  import Devices from './Devices.svelte';
  import type { IssuedLink } from './LinkDialog.svelte';
  import RoleField from './RoleField.svelte';

  type Props = Answer<'devices'> & {
    person: Person;
    onlink: (link: IssuedLink) => void;
    onchange: () => Promise<void>;
  };
  let { person, devices, onlink, onchange }: Props = $props();
  const office = getOffice();
  const task = new Task();
  const params = $derived({ userId: person.id });
  const isSelf = $derived(person.id === office.account.userId);
  let newRole = $state<Role>();
  let isDisabling = $state(false);

  async function change(part: Partial<Pick<Person, 'role' | 'disabled'>>) {
    // The route sets both, and another administrator may have changed the other since this page was loaded.
    const { role, disabled } = (await call('people')).people.find(({ id }) => id === person.id) ?? person;
    await call('changePerson', { params, body: { role, disabled, ...part } });
    await Promise.all([office.reload(), onchange()]);
  }

  async function resetPassword() {
    onlink({ ...(await call('resetPassword', { params })), title: 'Password link', email: person.email });
  }
</script>

<Fold
  title="{person.name}{isSelf ? ' (you)' : ''}"
  summary="{counted(devices.length, 'device')} · {person.email}"
>
  {#snippet badge()}
    <span class={['tag', person.disabled ? 'error' : 'neutral']}>
      {person.disabled ? 'Disabled' : ROLE_LABELS[person.role]}
    </span>
  {/snippet}
  <p>{person.email}</p>
  <div class="actions">
    <button class="button" onclick={() => (newRole = person.role)}>Change role</button>
    {#if person.disabled}
      <button
        class="button"
        disabled={task.isBusy}
        onclick={() => task.run(() => change({ disabled: false }))}
      >
        Enable
      </button>
    {:else}
      <button class="button" disabled={task.isBusy} onclick={() => task.run(resetPassword)}>
        Reset password
      </button>
      {#if !isSelf}<button class="button" onclick={() => (isDisabling = true)}>Disable</button>{/if}
    {/if}
  </div>
  <Failure error={task.error} />
  <Devices {devices} {onchange} />
  {#if newRole}
    <ActionDialog
      title="Change the role of {person.name}"
      verb="Change the role"
      action={() => change({ role: newRole })}
      onclose={() => (newRole = undefined)}
    >
      <RoleField bind:value={newRole} />
      {#if isSelf && newRole !== 'administrator'}
        <p>You will lose this page, and only another administrator can give it back.</p>
      {/if}
    </ActionDialog>
  {:else if isDisabling}
    <ActionDialog
      title="Disable {person.name}?"
      verb="Disable the account"
      destructive
      action={() => change({ disabled: true })}
      onclose={() => (isDisabling = false)}
    >
      <p>
        They are signed out everywhere, and cannot sign in until you enable them again. Their audits stay with
        the agency.
      </p>
      <p>What is stored on their tablets stays there, including any work that has not synced yet.</p>
    </ActionDialog>
  {/if}
</Fold>
