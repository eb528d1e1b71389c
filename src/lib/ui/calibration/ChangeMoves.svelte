<!-- How far one input moves: in figures, and along its plausible range. -->
<script lang="ts">
  import type { InputChange } from '$lib/engine/calibration/types.js';
  import { basisText, movesOf } from '$lib/report/topics/calibration.js';

  let { change, isRefused = false }: { change: InputChange; isRefused?: boolean } = $props();
  const toPercent = $derived(50 + 50 * change.position);
</script>

<div class="moves">
  <div>
    {#each movesOf(change) as { owners, from, to, range }, index (index)}
      <p>
        {#if owners}{owners}:{/if}
        {#if isRefused}stays at <strong>{from}</strong>{:else}from <span>{from}</span> to
          <strong>{to}</strong>{/if}
        <span class="note">(plausible: {range})</span>
      </p>
    {/each}
    <p class="note">{basisText(change)}. {change.advice}</p>
  </div>
  <svg aria-hidden="true" height="40">
    <line class="track" x1="0" x2="100%" y1="12" y2="12" />
    {#if !isRefused}<line class="move" x1="50%" x2="{toPercent}%" y1="12" y2="12" />{/if}
    <line class="entered" x1="50%" x2="50%" y1="2" y2="22" />
    <text y="37">Low</text>
    <text x="50%" y="37" text-anchor="middle">Entered</text>
    <text x="100%" y="37" text-anchor="end">High</text>
  </svg>
</div>

<style>
  .moves {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-4);
  }
  .moves > div {
    flex: 1 1 18rem;
    overflow-wrap: anywhere;
  }
  span,
  strong {
    white-space: nowrap;
  }
  svg {
    width: 11rem;
  }
  .track,
  .move {
    stroke: var(--rule);
    stroke-width: 12;
  }
  .move {
    stroke: var(--action);
  }
  .entered {
    stroke: var(--ink);
    stroke-width: 2;
  }
  text {
    fill: var(--ink-soft);
    font-size: var(--text-tiny);
  }
</style>
