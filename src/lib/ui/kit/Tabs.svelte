<!-- Links to the views of one thing, in a row. The `a` with `aria-current` is the one shown. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { label, children }: { label: string; children: Snippet } = $props();
</script>

<nav class="screen-only" aria-label={label}>{@render children()}</nav>

<style>
  nav {
    display: flex;
    border-bottom: 1px solid var(--edge);
  }
  nav :global(a) {
    display: flex;
    align-items: center;
    min-height: var(--touch);
    padding: 0 var(--space-4);
    color: var(--ink-soft);
    font-weight: 600;
    line-height: 1.15;
    text-align: center;
    text-decoration: none;
  }
  nav :global(a[aria-current]) {
    color: var(--action);
    box-shadow: inset 0 -4px var(--action);
  }
  @media (width < 30rem) {
    nav :global(a) {
      flex: auto;
      justify-content: center;
      padding: 0 var(--space-1);
      font-size: var(--text-small);
    }
  }
</style>
