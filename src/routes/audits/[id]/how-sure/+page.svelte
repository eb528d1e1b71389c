<script lang="ts">
  import { uncertaintyOf } from '$lib/ui/workers/analyses.js';
  import Analysis from '$lib/ui/analysis/Analysis.svelte';
  import HowSure from '$lib/ui/analysis/HowSure.svelte';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';
</script>

<ReportPage title="How sure" tab="how-sure">
  {#snippet report(result)}
    <Analysis analyze={uncertaintyOf}>
      {#snippet children(uncertainty)}<HowSure {uncertainty} {result} />{/snippet}
    </Analysis>
  {/snippet}
</ReportPage>
