<script lang="ts">
  import type { Package } from '$lib/engine/result.js';
  import { notApplicableIn, notApplicableTable, weighedTable } from '$lib/report/topics/package.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import FigureTable from '../kit/FigureTable.svelte';
  import Fold from '../kit/Fold.svelte';
  import { counted } from '../wording.js';
  import { inputsBehind, type OnDecide } from './decide.js';
  import MeasureCell from './MeasureCell.svelte';

  type Props = { chosen: Package; asEntered: boolean; ondecide: OnDecide | undefined };
  let { chosen, asEntered, ondecide }: Props = $props();
  const audit = getOpenAudit();
  const weighed = $derived(weighedTable(chosen, inputsBehind(audit.document).decisions));
  const notApplicable = $derived(notApplicableIn(chosen).length);
</script>

{#if weighed.rows.length > 0}
  <FigureTable table={weighed}>
    {#snippet name(measure, cell)}<MeasureCell {measure} {cell} {asEntered} {ondecide} />{/snippet}
  </FigureTable>
{:else}
  <p>No other measure was weighed.</p>
{/if}
{#if notApplicable > 0}
  <Fold title="Not applicable: {counted(notApplicable, 'measure')}" look="plain" printed>
    <FigureTable table={notApplicableTable(chosen)} />
  </Fold>
{/if}
