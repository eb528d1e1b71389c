<script lang="ts">
  import { NO_IMAGE, type Photo } from '$lib/report/document.js';
  import { jpegSize } from '$lib/report/jpeg.js';

  let { photo, jpeg }: { photo: Photo; jpeg: Uint8Array | undefined } = $props();
  let address = $state<string>();

  $effect(() => {
    if (!jpeg || !jpegSize(jpeg)) return;
    const made = (address = URL.createObjectURL(new Blob([jpeg.slice()], { type: 'image/jpeg' })));
    return () => {
      URL.revokeObjectURL(made);
      address = undefined;
    };
  });
</script>

<figure>
  {#if address}
    <img src={address} alt="{photo.subject}: {photo.caption}" onerror={() => (address = undefined)} />
  {:else}
    <p class="note">{NO_IMAGE}</p>
  {/if}
  <figcaption><strong>{photo.caption}</strong><span class="note">{photo.subject}</span></figcaption>
</figure>

<style>
  img,
  p {
    display: grid;
    width: 100%;
    aspect-ratio: 10 / 7;
    object-fit: contain;
    object-position: left;
  }
  p {
    place-content: center;
    background: var(--paper);
    text-align: center;
  }
  figcaption {
    display: grid;
    margin-top: var(--space-1);
  }
  strong {
    font-weight: 600;
  }
</style>
