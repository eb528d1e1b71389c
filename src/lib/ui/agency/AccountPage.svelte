<!-- The page around an account. It is narrow for a form. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import BrandBar from '../shell/BrandBar.svelte';

  let { title, isWide = false, children }: { title: string; isWide?: boolean; children: Snippet } = $props();
</script>

<svelte:head><title>{title} · Sillbox</title></svelte:head>

<BrandBar />
<main class={['page', { narrow: !isWide }]}>
  <h1>{title}</h1>
  {@render children()}
</main>

<style>
  .narrow {
    max-width: 38rem;
  }
</style>
