<script lang="ts">
  import { dollars, sirText } from '$lib/report/format.js';
  import type { Standing } from '$lib/storage/database.js';
  import { EXAMPLE_MONEY, inputsNeeded } from '../wording.js';

  let { standing }: { standing: Standing | undefined } = $props();
</script>

{#if standing?.kind === 'package'}
  <span>
    <strong>{dollars(standing.costUsd)}</strong> saves {dollars(standing.savingsUsdPerYear)} a year · SIR {sirText(
      standing.sir
    )}
  </span>
  {#if standing.usesExamples}<span class="tag caution">{EXAMPLE_MONEY}</span>{/if}
{:else if standing?.kind === 'incomplete'}
  <span class="tag error">{inputsNeeded(standing.inputsNeeded)}</span>
{:else if standing}
  <span class="tag error">Not calculated</span>
{/if}
