<!-- Makes the whole window a place to drop files. -->
<script lang="ts">
  let { onfiles }: { onfiles: (files: File[]) => void } = $props();
  let hovering = $state(false);

  function hover(event: DragEvent) {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hovering = true;
  }

  function drop(event: DragEvent) {
    event.preventDefault();
    hovering = false;
    onfiles([...(event.dataTransfer?.files ?? [])]);
  }
</script>

<svelte:window ondragover={hover} ondragleave={() => (hovering = false)} ondrop={drop} />

{#if hovering}<div><strong class="card">Drop audits and weather files to import them</strong></div>{/if}

<style>
  div {
    position: fixed;
    inset: 0;
    z-index: 4;
    display: grid;
    place-items: center;
    background: var(--scrim);
    font-size: var(--text-large);
    pointer-events: none;
  }
</style>
