<script lang="ts">
  import { page } from '$app/state';
  import { askedReport } from '$lib/ui/links.js';
  import ReportsPage from '$lib/ui/reports/ReportsPage.svelte';
</script>

<ReportsPage kind={askedReport(page.url)} />
