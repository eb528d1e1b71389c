<!-- A line of a list, with what can be done to it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  let { title, note, children }: { title: string; note: string; children: Snippet } = $props();
</script>

<li class="actions">
  <div>
    <strong>{title}</strong>
    <p class="note">{note}</p>
  </div>
  {@render children()}
</li>

<style>
  li {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-small);
    background: var(--paper);
  }
  div {
    flex: 1 1 10rem;
    overflow-wrap: anywhere;
  }
</style>
