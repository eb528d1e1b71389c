<script lang="ts">
  import { resolve } from '$app/paths';
  import OfflineStatus from './OfflineStatus.svelte';
</script>

<header class="app-bar">
  <a href={resolve('/')}><img src="/icons/icon.svg" alt="" width="44" height="44" />Sillbox</a>
  <OfflineStatus />
</header>

<style>
  a {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: inherit;
    font-size: var(--text-large);
    font-weight: 700;
    text-decoration: none;
  }
</style>
