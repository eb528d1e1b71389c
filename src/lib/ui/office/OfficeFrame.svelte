<!-- Lets in those whom the server knows as reviewers or administrators. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { page } from '$app/state';
  import { ApiError, mayActAs } from '$lib/sync/api/route.js';
  import { call } from '../agency/call.js';
  import { session } from '../agency/session.svelte.js';
  import BrandBar from '../shell/BrandBar.svelte';
  import Loaded from './Loaded.svelte';
  import OfficePages from './OfficePages.svelte';
  import { Remote } from '../remote.svelte.js';

  let { children: content }: { children: Snippet } = $props();
  const routeId = $derived(page.route.id);
  // After a sign-out with no connection, the cookie stays until the server is reached.
  const hasSignedOut = $derived(session.current?.state === 'signedOut');

  const office = new Remote(async () => {
    // People join and roles change, so each page asks afresh.
    void routeId;
    if (hasSignedOut) throw new ApiError('signedOut', 'You are signed out.');
    const account = await call('account');
    if (!mayActAs(account.role, 'reviewer'))
      throw new ApiError(
        'forbidden',
        `The office is for reviewers and administrators. You are signed in as ${account.name}, an auditor.`
      );
    return { account, ...(await call('people')) };
  });
</script>

<svelte:head>
  {#if !office.value}<title>Office · Sillbox</title>{/if}
</svelte:head>

<BrandBar />
<main class="page">
  {#if !office.value}<h1>Office</h1>{/if}
  <Loaded remote={office}>
    {#snippet children({ account, people })}
      {#key account.userId}<OfficePages {account} {people} reload={office.reload} children={content} />{/key}
    {/snippet}
  </Loaded>
</main>
