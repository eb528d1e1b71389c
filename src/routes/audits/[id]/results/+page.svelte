<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import ExportButton from '$lib/ui/audit/ExportButton.svelte';
  import { asksForAdjusted, reportsLink } from '$lib/ui/links.js';
  import Report from '$lib/ui/results/Report.svelte';
  import ReportPage from '$lib/ui/results/ReportPage.svelte';

  let { params } = $props();
</script>

<ReportPage title="Results">
  {#snippet action()}<ExportButton /><a class="button primary" href={resolve(reportsLink(params.id))}>
      <FileText size={20} />Make the reports
    </a>{/snippet}
  {#snippet report(result)}<Report {result} wantsAdjusted={asksForAdjusted(page.url)} />{/snippet}
</ReportPage>
