<!-- The calibration that the audit's savings come from, and what it does to the package. -->
<script lang="ts">
  import type { AuditResult } from '$lib/engine/result.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import SideBySide from '../results/SideBySide.svelte';
  import ChangesPanel from './ChangesPanel.svelte';
  import FitPanels from './FitPanels.svelte';
  import Verdict from './Verdict.svelte';

  let { result, onagain }: { result: AuditResult; onagain: () => void } = $props();
  const audit = getOpenAudit();
</script>

{#snippet again()}<button class="button" onclick={onagain}>Calibrate again</button>{/snippet}

{#if audit.isCalculating}
  <p class="card empty" role="status">Choosing the package for the calibrated building…</p>
{:else if result.calibration}
  {#if result.calibration.warnings.length > 0}
    <Notice tone="caution" title="The audit has changed since it was calibrated">
      <Bullets lines={result.calibration.warnings} />
    </Notice>
  {/if}
  <Verdict calibration={result.calibration} />
  <ChangesPanel calibration={result.calibration} actions={audit.isFinal ? undefined : again} />
  <SideBySide {result} />
  <FitPanels calibration={result.calibration} />
{:else}
  <Notice tone="caution" title="The calibration no longer holds" action={audit.isFinal ? undefined : again}>
    <p>The audit has changed since it was accepted, so savings come from the building as entered.</p>
  </Notice>
{/if}
