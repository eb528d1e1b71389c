<script lang="ts">
  import HandCoins from '@lucide/svelte/icons/hand-coins';
  import type { Package } from '$lib/engine/result.js';
  import { measureTitle } from '$lib/report/format.js';
  import {
    LEVERAGE_COLUMNS,
    leverageCells,
    leveragingLead,
    payersText
  } from '$lib/report/topics/leveraging.js';
  import Fold from '../kit/Fold.svelte';
  import Table from '../kit/Table.svelte';
  import { EXAMPLE_MONEY } from '../wording.js';
  import { buyDownCandidates, type Decidable } from './decide.js';

  type Props = {
    chosen: Package;
    minimumSir: number;
    exampleMoney: boolean;
    open: boolean;
    onbuydown: ((measure: Decidable) => void) | undefined;
  };
  let { chosen, minimumSir, exampleMoney, open: opensItself, onbuydown }: Props = $props();
  let toggled = $state<boolean>();
  const candidates = $derived(buyDownCandidates(chosen));
</script>

{#snippet row(measure: Decidable & { components: readonly string[] }, cells: readonly string[])}
  {@const label = `Buy down: ${measureTitle(measure.label, measure.components)}`}
  <tr>
    <th scope="row">
      <div class="line">
        <div><strong>{measure.label}</strong><span class="note">{measure.components.join(', ')}</span></div>
        {#if onbuydown}
          <button
            class="button screen-only"
            aria-label={label}
            title={label}
            onclick={() => onbuydown(measure)}
          >
            <HandCoins size={18} />
          </button>
        {/if}
      </div>
    </th>
    {#each cells as text, index (index)}<td>{text}</td>{/each}
  </tr>
{/snippet}

<Fold
  title="Leveraging"
  summary="Buy-downs by the owner or others, and what the program then pays"
  bind:open={() => toggled ?? opensItself, (value) => (toggled = value)}
>
  {#snippet badge()}{#if exampleMoney && (toggled ?? opensItself)}<span class="tag caution">
        {EXAMPLE_MONEY}
      </span>{/if}{/snippet}
  <p class="note">{leveragingLead(minimumSir)}</p>
  <Table label="Leveraging" columns={['Measure', ...LEVERAGE_COLUMNS]}>
    <tbody>
      {#each chosen.measures as line (line.id)}{@render row(line, leverageCells(line))}{/each}
      <tr class="total">
        <th scope="row">Whole package</th>
        {#each leverageCells(chosen) as text, index (index)}<td>{text}</td>{/each}
      </tr>
    </tbody>
    {#if candidates.length > 0}
      <tbody>
        <tr>
          <th scope="rowgroup" colspan={LEVERAGE_COLUMNS.length + 1}>
            Would join the package if bought down
          </th>
        </tr>
        {#each candidates as measure, index (index)}{@render row(measure, leverageCells(measure))}{/each}
      </tbody>
    {/if}
  </Table>
  {#if chosen.buyDownUsd > 0}<p>{payersText(chosen)}</p>{/if}
</Fold>

<style>
  .line {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
  }
  .line div {
    display: grid;
    min-width: 7.5rem;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  button {
    flex: none;
    min-height: var(--touch);
    padding: 0;
    border-color: var(--rule);
    color: var(--action);
  }
</style>
