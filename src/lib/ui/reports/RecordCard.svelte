<!-- Says whether the audit is a draft, and signs, finalizes or reopens it. -->
<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import Signature from '@lucide/svelte/icons/signature';
  import type { Audit } from '$lib/engine/audit/audit.js';
  import { dealingsOf } from '../agency/dealings.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Confirm from '../kit/Confirm.svelte';
  import FormDialog from '../kit/FormDialog.svelte';
  import { live } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { when } from '../when.js';
  import { finalize, reopen } from './finalizing.js';
  import FreezeWarnings from './FreezeWarnings.svelte';
  import SignDialog from './SignDialog.svelte';

  const audit = getOpenAudit();
  const { final, signature } = $derived(audit.document);
  const ready = $derived(audit.calculation?.kind === 'result');
  // A database that cannot be read must not take down the reports.
  const dealings = live(() => dealingsOf(audit.id).catch(() => undefined));
  let asking = $state<'sign' | 'finalize' | 'reopen'>();
  let shown = audit.document;

  function ask(what: typeof asking) {
    [asking, shown] = [what, audit.document];
  }

  function confirm(signed?: Audit['signature']): true {
    void attempt(`The audit was not ${signed ? 'signed' : 'finalized'}`, () =>
      finalize(audit, shown, signed)
    );
    return true;
  }

  const onclose = () => (asking = undefined);
</script>

<section class="card actions screen-only" aria-label="Status">
  <div role="status">
    {#if final}
      <strong>Finalized {when(final.finalizedAt)}</strong>
      <p class="note">
        {signature?.name ? `Signed by ${signature.name}.` : 'Not signed.'} Its reports are frozen.
      </p>
    {:else}
      <strong>Draft</strong>
      <p class="note">Its reports follow every edit, and are marked as drafts.</p>
    {/if}
  </div>
  {#if ready}
    <button class="button" onclick={() => ask('sign')}>
      <Signature size={20} />{final && signature ? 'Sign again' : 'Sign'}
    </button>
  {/if}
  {#if ready || final}
    <button class="button" onclick={() => ask(final ? 'reopen' : 'finalize')}>
      {#if final}<LockOpen size={20} />Reopen{:else}<Lock size={20} />Finalize{/if}
    </button>
  {/if}
</section>

{#if asking === 'sign'}
  <SignDialog onsign={confirm} {onclose} />
{:else if asking === 'finalize'}
  <FormDialog title="Finalize this audit?" onsubmit={confirm} {onclose}>
    <p>
      Its inputs, library, weather and results are frozen, so that its reports reprint with the same figures.
      It cannot be edited until you reopen it. The client can still sign.
    </p>
    <FreezeWarnings />
    {#snippet actions()}<button class="button primary">Finalize</button>{/snippet}
  </FormDialog>
{:else if asking === 'reopen'}
  <Confirm title="Reopen this audit?" verb="Reopen" onconfirm={() => reopen(audit)} {onclose}>
    <p>
      Its frozen record is discarded and its results are calculated again, so they may change. To keep the
      record, export the audit first.
    </p>
    {#if signature}<p>
        <strong>The signature is removed, and the client will have to sign again.</strong>
      </p>{/if}
    {#if dealings.value?.link?.office?.status === 'approved'}<p>
        <strong>The office has approved it. Reopening takes that approval back.</strong>
      </p>{/if}
  </Confirm>
{/if}

<style>
  div {
    flex: 1 1 16rem;
    overflow-wrap: anywhere;
  }
</style>
