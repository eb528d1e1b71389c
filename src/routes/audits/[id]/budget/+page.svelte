<script lang="ts">
  import { budgetCurveOf } from '$lib/ui/workers/analyses.js';
  import Analysis from '$lib/ui/analysis/Analysis.svelte';
  import Budget from '$lib/ui/analysis/Budget.svelte';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';
</script>

<ReportPage title="Budget" tab="budget">
  {#snippet report(result)}
    <Analysis analyze={budgetCurveOf}>
      {#snippet children(curve)}<Budget {curve} {result} />{/snippet}
    </Analysis>
  {/snippet}
</ReportPage>
