<script lang="ts">
  import { REPORT_TITLES, type ReportKind } from '$lib/report/kinds.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';

  import Calculated from '../results/Calculated.svelte';
  import { auditTitle } from '../wording.js';
  import RecordCard from './RecordCard.svelte';
  import ReportViewer from './ReportViewer.svelte';

  let { kind }: { kind: ReportKind } = $props();
  const audit = getOpenAudit();
</script>

<svelte:head><title>{REPORT_TITLES[kind]} · {auditTitle(audit.document.name)} · Sillbox</title></svelte:head>

<main class="page">
  <h1 class="screen-only">Reports</h1>
  <RecordCard />
  <Calculated><ReportViewer {kind} /></Calculated>
</main>
