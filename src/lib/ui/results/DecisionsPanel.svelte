<script lang="ts">
  import type { Package } from '$lib/engine/result.js';
  import { decisionLines, decisionsTitle } from '$lib/report/topics/decisions.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Panel from '../kit/Panel.svelte';
  import { inputsBehind, takingBack } from './decide.js';

  let { chosen, exampleMoney }: { chosen: Package; exampleMoney: boolean } = $props();
  const audit = getOpenAudit();
  const UNDO = { declined: 'Take back', cost: 'Use the calculated cost', buyDown: 'Remove the buy-down' };
  const lines = $derived(decisionLines(inputsBehind(audit.document).decisions, chosen));
</script>

{#if lines.length > 0}
  <Panel title={decisionsTitle(lines)} {exampleMoney}>
    <ul aria-label="Decisions">
      {#each lines as { decision, title, kind, mark, effect, reason } (`${kind}/${decision.id}`)}
        <li class="actions">
          <div>
            <p><strong>{title}</strong> <span class="tag caution">{mark}</span></p>
            <p class="note">{effect}</p>
            {#if reason}<p>Reason: {reason}</p>{/if}
          </div>
          {#if !audit.isFinal}
            <button class="button screen-only" onclick={() => audit.edit(takingBack(decision, kind))}>
              {UNDO[kind]}
              <span class="visually-hidden">: {title}</span>
            </button>
          {/if}
        </li>
      {/each}
    </ul>
  </Panel>
{/if}

<style>
  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--rule);
  }
  div {
    flex: 1 1 16rem;
    overflow-wrap: anywhere;
  }
</style>
