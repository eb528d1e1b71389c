<script lang="ts">
  import { imageOf } from '$lib/storage/photos.js';
  import { session } from '../agency/session.svelte.js';
  import { db } from '../device.svelte.js';
  import { follow } from '../live.svelte.js';

  let { sha256, alt }: { sha256: string; alt: string } = $props();
  const hash = $derived(sha256);
  let address = $state<string>();
  let fault = $state<'absent' | 'damaged'>();

  // It is followed, since a sync may bring it.
  $effect(() => {
    const wanted = hash;
    let made: string | undefined;
    const stop = follow(
      () => imageOf(db, wanted),
      (jpeg) => {
        if (jpeg) address = made ??= URL.createObjectURL(new Blob([jpeg], { type: 'image/jpeg' }));
        fault = jpeg ? undefined : 'absent';
      },
      () => (fault = 'damaged')
    );
    return () => {
      stop();
      address = undefined;
      if (made) URL.revokeObjectURL(made);
    };
  });
</script>

{#if fault === 'absent' && session.current}<span class="note">This photo has not arrived yet.</span>
{:else if fault}<span class="note">This image is damaged, or is not on this device.</span>
{:else}<img {alt} src={address} decoding="async" onerror={() => (fault = 'damaged')} />{/if}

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
