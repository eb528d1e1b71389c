<!-- One titled part of a report. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { EXAMPLE_MONEY } from '../wording.js';

  type Props = { title: string; note?: string; exampleMoney?: boolean; children: Snippet };
  let { title, note, exampleMoney = false, children }: Props = $props();
</script>

<section class="card stack">
  <header>
    <h2>{title}</h2>
    {#if exampleMoney}<span class="tag caution">{EXAMPLE_MONEY}</span>{/if}
    {#if note}<p class="note">{note}</p>{/if}
  </header>
  {@render children()}
</section>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1) var(--space-3);
    break-after: avoid;
    break-inside: avoid;
  }
  p {
    width: 100%;
  }
</style>
