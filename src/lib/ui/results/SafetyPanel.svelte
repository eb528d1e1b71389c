<script lang="ts">
  import type { Package } from '$lib/engine/result.js';
  import type { Safety } from '$lib/engine/safety/assess.js';
  import { gravestFirst, limitsText, notAssessedText, outcomeText } from '$lib/report/topics/safety.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Panel from '../kit/Panel.svelte';
  import { OUTCOMES } from '../safety/outcomes.js';
  import { inputsBehind } from './decide.js';

  let { safety, chosen }: { safety: Safety; chosen: Package } = $props();
  const audit = getOpenAudit();
</script>

<Panel title="Health and safety" note={notAssessedText(safety)}>
  {#if safety.findings.length > 0}
    <ul aria-label="Findings">
      {#each gravestFirst(safety) as finding (finding.id)}
        <li>
          <strong>{finding.title}</strong>
          <span class="tag {OUTCOMES[finding.outcome].tone}">{outcomeText(finding, chosen)}</span>
          <p>{finding.message}</p>
        </li>
      {/each}
    </ul>
    <p class="note">{limitsText(safety, inputsBehind(audit.document).library?.safety?.standard)}</p>
  {/if}
</Panel>

<style>
  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--rule);
    overflow-wrap: anywhere;
  }
</style>
