<script lang="ts">
  import type { Snippet } from 'svelte';
  import { resolve } from '$app/paths';
  import BrandBar from './BrandBar.svelte';

  type Props = { title: string; message: string; children?: Snippet };
  let { title, message, children }: Props = $props();
</script>

<svelte:head><title>{title} · Sillbox</title></svelte:head>

<BrandBar />
<main class="page">
  <div class="card empty">
    <h1>{title}</h1>
    <p>{message}</p>
    {@render children?.()}
    <!-- A full load, so that nothing that went wrong is carried over. -->
    <a class="button primary" href={resolve('/')} data-sveltekit-reload>Go to your audits</a>
  </div>
</main>

<style>
  .card {
    overflow-wrap: anywhere;
  }
</style>
