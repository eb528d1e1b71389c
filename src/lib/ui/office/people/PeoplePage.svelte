<script lang="ts">
  import UserPlus from '@lucide/svelte/icons/user-plus';
  import { ApiError } from '$lib/sync/api/route.js';
  import { call } from '../../agency/call.js';
  import Loaded from '../Loaded.svelte';
  import { getOffice } from '../office.js';
  import { Remote } from '../../remote.svelte.js';
  import Invitations from './Invitations.svelte';
  import InviteDialog from './InviteDialog.svelte';
  import LinkDialog, { type IssuedLink } from './LinkDialog.svelte';
  import PersonCard from './PersonCard.svelte';

  const office = getOffice();
  const isAllowed = $derived(office.isAdministrator);
  const access = new Remote(async () => {
    if (!isAllowed) throw new ApiError('forbidden', 'Only an administrator can manage people.');
    const [invitations, devices] = await Promise.all([call('invitations'), call('devices')]);
    return { ...invitations, ...devices };
  });
  let isInviting = $state(false);
  let link = $state.raw<IssuedLink>();

  function onlink(issued: IssuedLink) {
    link = issued;
    void access.reload();
  }
</script>

<svelte:head><title>People · Sillbox</title></svelte:head>

<div class="page-heading">
  <h1>People</h1>
  {#if isAllowed}
    <button class="button primary" onclick={() => (isInviting = true)}>
      <UserPlus size={20} />Invite someone
    </button>
  {/if}
</div>
<Loaded remote={access}>
  {#snippet children({ invitations, devices })}
    <ul class="stack tight" aria-label="People">
      {#each office.people as person (person.id)}
        <li>
          <PersonCard
            {person}
            devices={devices.filter(({ userId }) => userId === person.id)}
            {onlink}
            onchange={access.reload}
          />
        </li>
      {/each}
    </ul>
    <Invitations {invitations} onchange={access.reload} />
  {/snippet}
</Loaded>
{#if isInviting}
  <InviteDialog {onlink} onclose={() => (isInviting = false)} />
{:else if link}
  <LinkDialog {link} onclose={() => (link = undefined)} />
{/if}

<style>
  li {
    overflow-wrap: anywhere;
  }
  li :global(.text) {
    min-width: 0;
  }
</style>
