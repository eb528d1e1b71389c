<script lang="ts">
  import { secondOpinionOf } from '$lib/ui/workers/analyses.js';
  import Analysis from '$lib/ui/analysis/Analysis.svelte';
  import SecondOpinion from '$lib/ui/analysis/SecondOpinion.svelte';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';
</script>

<ReportPage title="Second opinion" tab="second-opinion">
  {#snippet report(result)}
    <Analysis analyze={secondOpinionOf}>
      {#snippet children(opinion)}<SecondOpinion {opinion} {result} />{/snippet}
    </Analysis>
  {/snippet}
</ReportPage>
