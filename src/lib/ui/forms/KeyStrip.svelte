<!-- The marks that a numeric keypad lacks, in a row that rides on top of the on-screen keyboard. -->
<script lang="ts" module>
  const KEYS = {
    feet: { face: '′ ft', types: "'" },
    inches: { face: '″ in', types: '"' },
    space: { face: 'space', types: ' ' },
    fraction: { face: '/', types: '/' },
    times: { face: '×', types: '×' },
    minus: { face: '+/−', types: '-' }
  };
  export type Key = keyof typeof KEYS;
</script>

<script lang="ts">
  let { keys, input }: { keys: readonly Key[]; input: HTMLInputElement } = $props();

  function press(key: Key) {
    const { value, selectionStart, selectionEnd } = input;
    const { types } = KEYS[key];
    if (key !== 'minus') input.setRangeText(types, selectionStart ?? 0, selectionEnd ?? 0, 'end');
    else input.value = value.startsWith(types) ? value.slice(1) : types + value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  }

  /** A keyboard covers the bottom of the page without making the page shorter. */
  function rideOnKeyboard(strip: HTMLElement) {
    const view = window.visualViewport;
    if (!view) return;
    const place = () => (strip.style.top = `${view.offsetTop + view.height}px`);
    const stop = new AbortController();
    for (const event of ['resize', 'scroll']) view.addEventListener(event, place, { signal: stop.signal });
    place();
    return () => stop.abort();
  }
</script>

<div class="screen-only" role="group" aria-label="More keys" {@attach rideOnKeyboard}>
  {#each keys as key (key)}
    <!-- The field keeps the focus, and so the keyboard stays up. -->
    <button
      type="button"
      class="button"
      tabindex="-1"
      aria-label={key}
      onmousedown={(event) => event.preventDefault()}
      onclick={() => press(key)}
    >
      {KEYS[key].face}
    </button>
  {/each}
</div>

<style>
  div {
    position: fixed;
    inset: 100% 0 auto;
    z-index: 2;
    display: none;
    justify-content: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2);
    border-top: 1px solid var(--edge);
    background: var(--rule);
    translate: 0 -100%;
  }
  button {
    flex: 0 1 6rem;
    padding: 0;
    font-size: var(--text-medium);
  }
  @media (any-pointer: coarse) {
    div {
      display: flex;
    }
  }
</style>
