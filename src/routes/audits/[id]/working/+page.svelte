<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { asksForAdjusted, resultsLink } from '$lib/ui/links.js';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';
  import MeasureWorking from '$lib/ui/working/MeasureWorking.svelte';

  let { params } = $props();
  const adjusted = $derived(asksForAdjusted(page.url));
</script>

<ReportPage title="The working">
  {#snippet action()}
    <a class="button" href={resolve(resultsLink(params.id, adjusted))}><ArrowLeft size={20} />Results</a>
  {/snippet}
  {#snippet report(result)}
    <MeasureWorking
      measure={page.url.searchParams.get('measure') ?? ''}
      adjusted={adjusted && result.adjusted !== undefined}
      exampleMoney={result.usesExamples}
    />
  {/snippet}
</ReportPage>
