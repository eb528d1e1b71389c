<!-- A measure at the head of its row, with the button that opens a decision on it. -->
<script lang="ts">
  import HandCoins from '@lucide/svelte/icons/hand-coins';
  import Pencil from '@lucide/svelte/icons/pencil';
  import type { NotRecommended, PackageMeasure } from '$lib/engine/result.js';
  import type { Cell } from '$lib/report/document.js';
  import { measureTitle } from '$lib/report/format.js';
  import { decidable, type OnDecide } from './decide.js';
  import MeasureName from './MeasureName.svelte';

  const BUTTONS = {
    declined: { verb: 'Decline or change the cost', Icon: Pencil },
    buyDown: { verb: 'Buy down', Icon: HandCoins }
  };

  type Props = {
    measure: PackageMeasure | NotRecommended;
    cell: Cell;
    asEntered?: boolean;
    opensOn?: keyof typeof BUTTONS;
    ondecide: OnDecide | undefined;
  };
  let { measure, cell, asEntered, opensOn = 'declined', ondecide }: Props = $props();
  const { verb, Icon } = $derived(BUTTONS[opensOn]);
  const label = $derived(`${verb}: ${measureTitle(measure.label, measure.components)}`);
  const hasWorking = $derived(
    opensOn === 'declined' && (!('savings' in measure) || measure.savings.length > 0)
  );
</script>

<div class="line">
  <div>
    <MeasureName measure={{ ...measure, label: cell.text }} {asEntered} {hasWorking} />
    {#if cell.mark}<span class="note mark">{cell.mark}</span>{/if}
  </div>
  {#if ondecide}
    <button
      class="button screen-only"
      aria-label={label}
      title={label}
      onclick={() => ondecide(decidable(measure), opensOn)}
    >
      <Icon size={18} />
    </button>
  {/if}
</div>

<style>
  .line {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: var(--space-1);
  }
  .mark {
    color: var(--caution);
    font-weight: 600;
  }
  button {
    min-height: var(--touch);
    padding: 0;
    border-color: var(--rule);
    color: var(--action);
  }
</style>
