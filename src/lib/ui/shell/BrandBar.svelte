<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import OfflineStatus from './OfflineStatus.svelte';

  const PAGES = [
    ['/', 'Audits'],
    ['/library', 'Libraries'],
    ['/backup', 'Backup']
  ] as const;
</script>

<header class="app-bar">
  <a class="brand" href={resolve('/')}><img src="/icons/icon.svg" alt="" width="44" height="44" />Sillbox</a>
  <nav aria-label="Sillbox">
    {#each PAGES as [path, title] (path)}
      <a href={resolve(path)} aria-current={page.route.id === path ? 'page' : undefined}>{title}</a>
    {/each}
  </nav>
  <OfflineStatus />
</header>

<style>
  a {
    display: flex;
    align-items: center;
    justify-content: center;
    min-height: var(--touch);
    color: inherit;
    text-decoration: none;
  }
  .brand {
    gap: var(--space-1);
    font-size: var(--text-large);
    font-weight: 700;
  }
  nav {
    display: flex;
    gap: var(--space-1);
  }
  nav a {
    padding: 0 var(--space-4);
    border-radius: var(--radius-small);
    font-weight: 600;
  }
  a[aria-current] {
    background: var(--brand-raised);
    box-shadow: inset 0 -3px var(--highlight);
  }
  @media (width < 44rem) {
    header {
      position: static;
      flex-wrap: wrap;
      row-gap: 0;
      padding-bottom: var(--space-2);
    }
    nav {
      order: 1;
      width: 100%;
    }
    nav a {
      flex: 1;
    }
  }
</style>
