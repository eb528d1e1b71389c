<!-- Has the worker calibrate, and again whenever the auditor holds other inputs as entered. -->
<script lang="ts">
  import { proposalOf } from '../workers/analyses.js';
  import Analysis from '../analysis/Analysis.svelte';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Proposal from './Proposal.svelte';

  let { isReplacing, ondone }: { isReplacing: boolean; ondone: () => void } = $props();
  const audit = getOpenAudit();
  let refused = $state.raw(audit.document.calibration?.refused);
</script>

{#key refused}
  <Analysis analyze={(document, goesOn) => proposalOf({ ...document, calibration: { refused } }, goesOn)}>
    {#snippet children(proposal)}
      <Proposal {proposal} {isReplacing} {ondone} onrefit={(held) => (refused = held)} />
    {/snippet}
  </Analysis>
{/key}
