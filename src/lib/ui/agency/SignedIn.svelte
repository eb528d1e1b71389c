<script lang="ts">
  import { resolve } from '$app/paths';
  import type { Account } from '$lib/sync/api/accounts.js';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { syncLink } from '../links.js';
  import { live } from '../live.svelte.js';
  import { auditTitle, counted } from '../wording.js';
  import DevicesPanel from './DevicesPanel.svelte';
  import { holdings } from './holdings.js';
  import Rows from '../kit/Rows.svelte';
  import SignOutButton from './SignOutButton.svelte';
  import SyncNow from './SyncNow.svelte';
  import UnownedPanel from './UnownedPanel.svelte';

  let { account }: { account: Account } = $props();
  const held = live(holdings);
  const { waiting = 0, photos = 0, troubles = [], unowned = [], ofOthers = 0 } = $derived({ ...held.value });
  const unsent = $derived(
    [waiting && counted(waiting, 'audit'), photos && counted(photos, 'photo')].filter(Boolean).join(' and ')
  );
</script>

<section class="card actions" aria-label="Signed in">
  <div>
    <h2>{account.agencyName}</h2>
    <p>Signed in as <strong>{account.name}</strong></p>
    <p class="note">{account.email} · {account.role}</p>
  </div>
  <SignOutButton {unsent} />
</section>
{#if unowned.length > 0}<UnownedPanel audits={unowned} {account} />{/if}

<Panel title="Sync">
  {#if held.value && (unsent || unowned.length === 0)}
    <Notice
      tone={unsent ? 'neutral' : 'good'}
      title={unsent ? `Waiting to sync: ${unsent}` : 'Nothing is waiting to sync'}
    >
      <p>Sillbox syncs by itself while it is open and has a connection.</p>
    </Notice>
  {/if}
  <SyncNow />
  {#if ofOthers > 0}
    <p class="note">
      Also on this device: {counted(ofOthers, 'audit')} of another agency, never sent to {account.agencyName}.
    </p>
  {/if}
</Panel>
{#if troubles.length > 0}
  <Panel title="Needs attention">
    <Rows
      label="Audits that need attention"
      items={troubles}
      words={({ summary, label, meaning }) => [
        summary ? auditTitle(summary.name) : 'An audit that is not on this device',
        `${label}. ${meaning}`
      ]}
    >
      {#snippet action({ id, summary }, title)}
        {#if summary}<a class="button" aria-label="Open {title}" href={resolve(syncLink(id))}>Open</a>{/if}
      {/snippet}
    </Rows>
  </Panel>
{/if}
{#if account.role === 'administrator'}
  <Panel title="Running the agency">
    <div>
      <a class="link" href={resolve('/office/people')}>Invite auditors and reviewers</a>
      <a class="link" href={resolve('/library')}>Enter your own prices, costs and safety limits</a>
      <a class="link" href={resolve('/office/library')}>Publish them to all tablets</a>
    </div>
  </Panel>
{/if}
{#key account.userId}<DevicesPanel userId={account.userId} />{/key}

<style>
  section div {
    flex: 1 1 12rem;
    overflow-wrap: anywhere;
  }
</style>
