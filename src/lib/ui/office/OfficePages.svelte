<script lang="ts">
  import type { Snippet } from 'svelte';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { setOffice, type OpenOffice } from './office.js';

  const PAGES = [
    ['/office', 'Agency audits'],
    ['/office/totals', 'Totals'],
    ['/office/library', 'Library'],
    ['/office/people', 'People']
  ] as const;

  let { account, people, reload, children }: Omit<OpenOffice, 'isAdministrator'> & { children: Snippet } =
    $props();
  const office = setOffice({
    get account() {
      return account;
    },
    get people() {
      return people;
    },
    get isAdministrator() {
      return account.role === 'administrator';
    },
    reload: () => reload()
  });
  const current = $derived(page.params.auditId ? '/office' : page.route.id);
</script>

<nav aria-label="Office" class="screen-only">
  {#each PAGES as [path, title] (path)}
    {#if office.isAdministrator || path !== '/office/people'}
      <a class="link" href={resolve(path)} aria-current={current === path ? 'page' : undefined}>{title}</a>
    {/if}
  {/each}
</nav>
{@render children()}

<style>
  nav {
    display: flex;
    margin-top: calc(-1 * var(--space-2));
    border-bottom: 1px solid var(--rule);
  }
  a {
    justify-content: center;
    padding: 0 var(--space-4);
    color: var(--ink-soft);
    text-decoration: none;
  }
  a[aria-current] {
    box-shadow: inset 0 -3px var(--action);
    color: var(--action);
  }
  @media (width < 44rem) {
    a {
      flex-grow: 1;
      padding: 0 var(--space-1);
      font-size: var(--text-small);
    }
  }
</style>
