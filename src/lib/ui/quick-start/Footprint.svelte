<!-- The house from above, front toward the reader, with the walls that the quick start will make. -->
<script lang="ts">
  import { bearingDeg, COMPASS, type Box, type Shell } from '$lib/engine/audit/quick-start.js';
  import { at } from '$lib/engine/numbers.js';
  import { fixed } from '$lib/report/format.js';

  let { box, shell }: { box: Box; shell: Shell } = $props();
  const scale = $derived(Math.min(65 / box.lengthFt, 55 / box.widthFt));
  const [x, y] = $derived([Math.max(12, box.lengthFt * scale), Math.max(12, box.widthFt * scale)]);
  /** The walls run clockwise, and so do these, from the front. */
  const spots = $derived([
    { x: 0, y: y + 22, anchor: 'middle' },
    { x: -x - 10, y: -3, anchor: 'end' },
    { x: 0, y: -y - 26, anchor: 'middle' },
    { x: x + 10, y: -3, anchor: 'start' }
  ]);
  const frontIndex = $derived(Math.floor(bearingDeg(box.front) / 90));
</script>

<svg
  viewBox="-175 -100 350 200"
  role="img"
  aria-label="Plan of the house, with its front facing {COMPASS[box.front].toLowerCase()}"
>
  <rect x={-x} y={-y} width={2 * x} height={2 * y} />
  <line x1={-x} x2={x} y1={y} y2={y} />
  {#each spots as spot, turn (turn)}
    {@const wall = at(shell.walls, (frontIndex + turn) % 4)}
    <text x={spot.x} y={spot.y} text-anchor={spot.anchor}>
      <tspan font-weight="700">{wall.name.replace(' wall', turn === 0 ? ' (front)' : '')}</tspan>
      <tspan x={spot.x} dy="16">{fixed(wall.grossAreaFt2)} ft²</tspan>
    </text>
  {/each}
</svg>

<style>
  svg {
    width: min(22rem, 100%);
    fill: var(--ink);
    font-size: 14px;
  }
  rect {
    fill: var(--good-tint);
    stroke: var(--action);
    stroke-width: 2;
  }
  line {
    stroke: var(--action);
    stroke-linecap: square;
    stroke-width: 6;
  }
</style>
