<script lang="ts">
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { session } from '../agency/session.svelte.js';
  import OfflineStatus from './OfflineStatus.svelte';

  const PAGES = [
    ['/', 'Audits'],
    ['/library', 'Libraries'],
    ['/backup', 'Backup'],
    ['/agency', 'Agency'],
    ['/office', 'Office']
  ] as const;

  const hasOffice = $derived(
    session.current?.state === 'signedIn' && session.current.account.role !== 'auditor'
  );
  const here = $derived(`/${page.route.id?.split('/')[1]}`);
</script>

<header class="app-bar">
  <a class="brand" href={resolve('/')}><img src="/icons/icon.svg" alt="" width="44" height="44" />Sillbox</a>
  <nav aria-label="Sillbox">
    {#each PAGES.filter(([path]) => path !== '/office' || hasOffice) as [path, title] (path)}
      <a href={resolve(path)} aria-current={here === path ? 'page' : undefined}>{title}</a>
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
  @media (width < 64rem) {
    nav a {
      padding: 0 var(--space-3);
    }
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
      gap: 0;
      width: 100%;
    }
    nav a {
      flex: auto;
      padding: 0;
      font-size: var(--text-small);
    }
  }
</style>
