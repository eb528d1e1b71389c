<script lang="ts">
  import { resolve } from '$app/paths';
  import Notice from '../kit/Notice.svelte';
  import { reportsLink } from '../links.js';
  import { when } from '../when.js';
  import { getOpenAudit } from './open-audit.svelte.js';

  const audit = getOpenAudit();
  const final = $derived(audit.document.final);
</script>

{#if final}
  <Notice tone="good" title="This audit is finalized, so its forms are read-only">
    <p>It was frozen on {when(final.finalizedAt)}, so that its reports always print the same.</p>
    <a class="link" href={resolve(reportsLink(audit.id))}> To change it, reopen it on the reports page </a>
  </Notice>
{/if}
