<script lang="ts">
  import { shownText, type Cell } from '$lib/report/document.js';

  let { cell }: { cell: Cell } = $props();
</script>

<span class={{ strong: cell.strong, assumed: cell.assumed }}>{shownText(cell)}</span>
{#if cell.detail}<span class="note">{cell.detail}</span>{/if}
{#if cell.mark}<span class="note mark">{cell.mark}</span>{/if}

<style>
  span {
    display: block;
    white-space: pre-line;
  }
  .strong,
  .mark {
    font-weight: 600;
  }
  .assumed {
    font-style: italic;
  }
  .mark {
    color: var(--caution);
  }
</style>
