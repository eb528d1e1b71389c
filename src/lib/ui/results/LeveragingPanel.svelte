<script lang="ts">
  import type { Package } from '$lib/engine/result.js';
  import {
    buyDownCandidates,
    leveragingLead,
    leveragingTable,
    payersText
  } from '$lib/report/topics/leveraging.js';
  import FigureTable from '../kit/FigureTable.svelte';
  import Fold from '../kit/Fold.svelte';
  import { EXAMPLE_MONEY } from '../wording.js';
  import type { OnDecide } from './decide.js';
  import MeasureCell from './MeasureCell.svelte';

  type Props = {
    chosen: Package;
    minimumSir: number;
    exampleMoney: boolean;
    open: boolean;
    ondecide: OnDecide | undefined;
  };
  let { chosen, minimumSir, exampleMoney, open: opensItself, ondecide }: Props = $props();
  let toggled = $state<boolean>();
  const isOpen = $derived(toggled ?? opensItself);
</script>

<Fold
  title="Leveraging"
  summary="Buy-downs by the owner or others, and what the program then pays"
  bind:open={() => isOpen, (value) => (toggled = value)}
>
  {#snippet badge()}
    {#if exampleMoney && isOpen}<span class="tag caution">{EXAMPLE_MONEY}</span>{/if}
  {/snippet}
  <p class="note">{leveragingLead(minimumSir)}</p>
  <FigureTable table={leveragingTable(chosen, buyDownCandidates(chosen))}>
    {#snippet name(measure, cell)}<MeasureCell {measure} {cell} opensOn="buyDown" {ondecide} />{/snippet}
  </FigureTable>
  {#if chosen.buyDownUsd > 0}<p>{payersText(chosen)}</p>{/if}
</Fold>
