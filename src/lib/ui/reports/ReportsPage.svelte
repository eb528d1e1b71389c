<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { resolve } from '$app/paths';
  import { REPORT_TITLES, type ReportKind } from '$lib/report/kinds.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { resultsLink } from '../links.js';
  import Calculated from '../results/Calculated.svelte';
  import { auditTitle } from '../wording.js';
  import RecordCard from './RecordCard.svelte';
  import ReportViewer from './ReportViewer.svelte';

  let { kind }: { kind: ReportKind } = $props();
  const audit = getOpenAudit();
</script>

<svelte:head><title>{REPORT_TITLES[kind]} · {auditTitle(audit.document.name)} · Sillbox</title></svelte:head>

<main class="page">
  <div class="page-heading screen-only">
    <h1>Reports</h1>
    <a class="button" href={resolve(resultsLink(audit.id))}><ArrowLeft size={20} />Back to the results</a>
  </div>
  <RecordCard />
  <Calculated><ReportViewer {kind} /></Calculated>
</main>
