<script lang="ts">
  import { budgetCurveOf } from '$lib/ui/workers/analyses.js';
  import { beforeAdopting } from '$lib/ui/analysis/adoption.js';
  import Analysis from '$lib/ui/analysis/Analysis.svelte';
  import Budget from '$lib/ui/analysis/Budget.svelte';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';
</script>

<ReportPage title="Budget" tab="budget">
  {#snippet report(result)}
    <Analysis analyze={budgetCurveOf} subjectOf={beforeAdopting}>
      {#snippet children(curve)}<Budget {curve} {result} />{/snippet}
    </Analysis>
  {/snippet}
</ReportPage>
