<script lang="ts">
  import ShieldAlert from '@lucide/svelte/icons/shield-alert';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import { onMount } from 'svelte';
  import { resolve } from '$app/paths';
  import { session } from '../agency/session.svelte.js';
  import { askForPersistence, persistence, PERSISTENCE_TEXT, sizeText } from '../shell/persistence.svelte.js';

  const { answer, usedBytes } = $derived(persistence);

  onMount(askForPersistence);
</script>

<div class={answer === 'granted' ? 'good' : 'caution'}>
  {#if answer === 'granted'}<ShieldCheck color="var(--tone)" />{:else}<ShieldAlert color="var(--tone)" />{/if}
  <p class="note">
    {session.current ? 'Until it is synced, work is' : 'Audits are'} kept on this device only{usedBytes ===
    undefined
      ? ''
      : ` (${sizeText(usedBytes)} used)`}.
    {#if answer}{PERSISTENCE_TEXT[answer]}.{/if}
  </p>
  <a class="button" href={resolve('/backup')}>Back up</a>
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-top: var(--space-4);
    border-top: 1px solid var(--rule);
  }
  p {
    flex: 1;
  }
</style>
