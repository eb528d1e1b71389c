<script lang="ts">
  import { call } from '../../agency/call.js';
  import Rows from '../../kit/Rows.svelte';
  import Panel from '../../kit/Panel.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import { when } from '../../when.js';
  import Failure from '../Failure.svelte';
  import type { Answer } from '../office.js';
  import { Task } from '../../task.svelte.js';
  import { ROLE_LABELS } from '../words.js';

  let { invitations, onchange }: Answer<'invitations'> & { onchange: () => Promise<void> } = $props();
  const task = new Task();

  async function withdraw(invitationId: string, email: string) {
    await call('withdrawInvitation', { params: { invitationId } }).finally(onchange);
    announce(`The link for ${email} no longer works.`);
  }
</script>

<Panel title="Open invitations">
  <Failure error={task.error} />
  {#if invitations.length > 0}
    <Rows
      label="Open invitations"
      items={invitations}
      words={({ email, role, expiresAt }) => [email, `${ROLE_LABELS[role]} · Expires ${when(expiresAt)}`]}
    >
      {#snippet action({ id, email })}
        <button
          class="button"
          aria-label="Withdraw the invitation of {email}"
          disabled={task.isBusy}
          onclick={() => task.run(() => withdraw(id, email))}
        >
          Withdraw
        </button>
      {/snippet}
    </Rows>
  {:else}<p class="note">None.</p>{/if}
</Panel>
