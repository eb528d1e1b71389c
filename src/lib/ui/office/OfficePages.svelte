<script lang="ts">
  import type { Snippet } from 'svelte';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import Tabs from '../kit/Tabs.svelte';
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

<Tabs label="Office">
  {#each PAGES as [path, title] (path)}
    {#if office.isAdministrator || path !== '/office/people'}
      <a href={resolve(path)} aria-current={current === path ? 'page' : undefined}>{title}</a>
    {/if}
  {/each}
</Tabs>
{@render children()}
