<script lang="ts">
  import { clamp } from '$lib/engine/numbers.js';
  import { pathOf, PEN, SIGNATURE_BOX, type Stroke } from '$lib/report/signature.js';

  let { strokes = $bindable() }: { strokes: readonly Stroke[] } = $props();
  const { width, height } = SIGNATURE_BOX;
  type Touch = PointerEvent & { currentTarget: SVGSVGElement };
  /** Only one draws at a time, so that a resting hand leaves no mark. */
  let pointerId: number | undefined;

  function pointOf({ currentTarget, clientX, clientY }: Touch): Stroke[number] {
    const box = currentTarget.getBoundingClientRect();
    return [
      width * clamp((clientX - box.x) / box.width, 0, 1),
      height * clamp((clientY - box.y) / box.height, 0, 1)
    ];
  }

  function start(event: Touch) {
    if (event.button !== 0 || (pointerId !== undefined && event.pointerType !== 'pen')) return;
    event.currentTarget.setPointerCapture((pointerId = event.pointerId));
    strokes = [...strokes, [pointOf(event)]];
  }

  function draw(event: Touch) {
    if (event.pointerId === pointerId)
      strokes = [...strokes.slice(0, -1), [...(strokes.at(-1) ?? []), pointOf(event)]];
  }

  function end(event: PointerEvent) {
    if (event.pointerId === pointerId) pointerId = undefined;
  }
</script>

<svg
  viewBox="0 0 {width} {height}"
  role="img"
  aria-label="Signature pad"
  onpointerdown={start}
  onpointermove={draw}
  onpointerup={end}
  onpointercancel={end}
>
  <line x1="24" y1="160" x2={width - 24} y2="160" />
  {#if strokes.length === 0}<text x="24" y="184">Sign here</text>{/if}
  <path d={pathOf(strokes)} {...PEN} />
</svg>

<style>
  svg {
    width: 100%;
    border: 1.5px solid var(--edge);
    border-radius: var(--radius-small);
    cursor: crosshair;
    touch-action: none;
    user-select: none;
  }
  text {
    fill: var(--ink-soft);
  }
  line {
    stroke: var(--edge);
    stroke-dasharray: 6 5;
  }
</style>
