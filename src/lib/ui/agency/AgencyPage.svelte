<script lang="ts">
  import AccountPage from './AccountPage.svelte';
  import { session } from './session.svelte.js';
  import SignedIn from './SignedIn.svelte';
  import SignIn from './SignIn.svelte';

  const account = $derived(session.current?.state === 'signedIn' ? session.current.account : undefined);
</script>

<AccountPage title="Agency" isWide={account !== undefined}>
  {#if account}<SignedIn {account} />{:else if session.loaded}<SignIn />{/if}
</AccountPage>
