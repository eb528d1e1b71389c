<script lang="ts">
  import { imageOf } from '$lib/storage/photos.js';
  import { db } from '../device.svelte.js';

  let { sha256, alt }: { sha256: string; alt: string } = $props();
  const hash = $derived(sha256);
  let failed = $state(false);

  function load(image: HTMLImageElement) {
    let wanted = true;
    db.reconnecting(() => imageOf(db, hash)).then(
      (jpeg) => {
        if (!jpeg) failed = true;
        else if (wanted) image.src = URL.createObjectURL(new Blob([jpeg], { type: 'image/jpeg' }));
      },
      () => (failed = true)
    );
    return () => {
      wanted = false;
      URL.revokeObjectURL(image.src);
    };
  }
</script>

{#if failed}<span class="note">This image is damaged, or is not on this device.</span>
{:else}<img {alt} decoding="async" onerror={() => (failed = true)} {@attach load} />{/if}

<style>
  img,
  span {
    display: grid;
    place-items: center;
    width: 100%;
    height: var(--image-height);
    border-radius: var(--radius-small);
    background: var(--rule);
    object-fit: var(--image-fit);
  }
  span {
    padding: var(--space-2);
    color: var(--ink);
    text-align: center;
  }
</style>
