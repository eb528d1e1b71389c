<!-- Opens an audit for the pages inside it, under a bar that stays in sight. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { afterNavigate } from '$app/navigation';
  import type { StoredAudit } from '$lib/storage/database.js';
  import SyncStrip from '../agency/SyncStrip.svelte';
  import ErrorPage from '../shell/ErrorPage.svelte';
  import AuditBar from './AuditBar.svelte';
  import { OpenAudit, setOpenAudit } from './open-audit.svelte.js';

  let { stored, children }: { stored: StoredAudit; children: Snippet } = $props();
  const audit = setOpenAudit(new OpenAudit(untrack(() => stored)));

  afterNavigate(() => {
    // A field can leave the page without losing the focus first.
    audit.endTyping();
    audit.remark = undefined;
  });
</script>

<svelte:window onfocusout={() => audit.endTyping()} />

{#if audit.deleted}
  <ErrorPage
    title="This audit was deleted"
    message="It was erased from this device's bin, in another tab or window."
  />
{:else}
  <AuditBar />
  <SyncStrip />
  {@render children()}
{/if}
