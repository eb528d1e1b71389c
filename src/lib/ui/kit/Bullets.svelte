<script lang="ts">
  let { lines }: { lines: readonly string[] } = $props();
</script>

{#if lines.length > 0}
  <ul>
    {#each lines as line, index (index)}<li>{line}</li>{/each}
  </ul>
{/if}

<style>
  ul {
    display: grid;
    gap: var(--space-1);
    padding-left: 1.25em;
    list-style: disc;
  }
</style>
