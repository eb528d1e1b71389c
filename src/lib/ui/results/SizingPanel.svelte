<script lang="ts">
  import type { AuditResult } from '$lib/engine/result.js';
  import { sizingComparison } from '$lib/report/topics/energy.js';
  import { fixed } from '$lib/report/format.js';
  import ComparisonTable from '../kit/ComparisonTable.svelte';
  import Panel from '../kit/Panel.svelte';

  let { sizing, season }: { sizing: AuditResult['sizing']; season: 'heating' | 'cooling' } = $props();
  const title = $derived(season === 'heating' ? 'Heating size' : 'Cooling size');
  const before = $derived(sizing.before[season]);
</script>

<Panel {title} note="Method: {before.method}. Outdoor design temperature: {fixed(before.outdoorF)} °F.">
  <ComparisonTable
    label={title}
    heading="Design load, Btu/h"
    rows={sizingComparison(before, sizing.after[season])}
  />
</Panel>
