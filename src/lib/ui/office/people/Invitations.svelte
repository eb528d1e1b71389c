<script lang="ts">
  import { call } from '../../agency/call.js';
  import Panel from '../../kit/Panel.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import Failure from '../Failure.svelte';
  import type { Answer } from '../office.js';
  import { Task } from '../task.svelte.js';
  import { ROLE_LABELS, whenText } from '../words.js';
  import ItemRow from './ItemRow.svelte';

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
    <ul class="stack tight" aria-label="Open invitations">
      {#each invitations as { id, email, role, expiresAt } (id)}
        <ItemRow title={email} note="{ROLE_LABELS[role]} · Expires {whenText(expiresAt)}">
          <button
            class="button"
            aria-label="Withdraw the invitation of {email}"
            disabled={task.isBusy}
            onclick={() => task.run(() => withdraw(id, email))}
          >
            Withdraw
          </button>
        </ItemRow>
      {/each}
    </ul>
  {:else}<p class="note">None.</p>{/if}
</Panel>
