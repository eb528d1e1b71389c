<!-- What to know before a draft is frozen, by finalizing it or by signing it. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import { syncLink } from '../links.js';
  import { counted } from '../wording.js';

  const audit = getOpenAudit();
</script>

{#if audit.conflicts.length > 0}
  <Notice tone="caution" title="This audit has {counted(audit.conflicts.length, 'open conflict')}">
    <p>The reports will be frozen with the values that are now in the audit.</p>
    <a class="link" href={resolve(syncLink(audit.id))}>Settle the conflicts first</a>
  </Notice>
{/if}
{#if audit.calculation?.kind === 'result' && audit.calculation.result.usesExamples}
  <p><strong>The audit uses example prices or costs, and its reports will say so.</strong></p>
{/if}
