<!-- What a safety test or check comes to, beside its readings. Nothing, for any other part of the audit. -->
<script lang="ts">
  import type { Path } from '$lib/engine/spec/spec.js';
  import { dollars } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import Notice from '../kit/Notice.svelte';
  import { OUTCOMES } from './outcomes.js';

  let { path }: { path: Path } = $props();
  const audit = getOpenAudit();
  const finding = $derived(audit.safety.findings.find((each) => samePath(each.path, path)));
</script>

{#if finding}
  {@const { label, tone } = OUTCOMES[finding.outcome]}
  <div role="status">
    <Notice {tone} title="{finding.title}: {label.toLowerCase()}">
      <p>{finding.message}</p>
      {#if finding.work}
        {@const { costUsd } = finding.work}
        {@const cost = costUsd > 0 ? `at ${dollars(costUsd)}` : 'with no cost, until you enter one'}
        <p>It goes in the package {cost}.</p>
      {/if}
    </Notice>
  </div>
{/if}

<style>
  div {
    grid-column: 1 / -1;
  }
</style>
