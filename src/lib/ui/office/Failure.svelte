<!-- Why the server did not do what was asked, and the way on. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { Unreachable } from '$lib/sync/api/client.js';
  import { ApiError } from '$lib/sync/api/route.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';

  type Props = {
    error: unknown;
    /** Left out where the user's own button tries again. Signing in then opens a tab, so that their form stays. */
    retry?: { isLoading: boolean; reload: () => unknown };
  };
  let { error, retry }: Props = $props();
  const code = $derived(error instanceof ApiError ? error.code : undefined);
  const needsAccount = $derived(code === 'signedOut' || code === 'forbidden');

  const { title, text } = $derived.by(() => {
    if (error instanceof Unreachable) {
      const advice = retry
        ? 'The office needs a connection. Audits on this device work without one.'
        : 'No answer came, so this may or may not have been done. Check the connection.';
      return { title: 'The agency server cannot be reached', text: advice };
    }
    if (code === 'signedOut')
      return {
        title: 'You are signed out',
        text: 'Sign in as a reviewer or an administrator to use the office.'
      };
    return { title: code === 'forbidden' ? 'You are not allowed here' : undefined, text: messageOf(error) };
  });
</script>

{#if error}
  <div role="alert">
    <Notice tone="error" {title}>
      <p>{text}</p>
      {#if needsAccount}
        <a class="link" href={resolve('/agency')} target={retry ? undefined : '_blank'}>
          Go to the sign-in page{retry ? '' : ', in a new tab'}
        </a>
      {:else if retry && code !== 'notFound' && code !== 'invalid'}
        <div class="actions">
          <button class="button" disabled={retry.isLoading} onclick={retry.reload}>Try again</button>
        </div>
      {/if}
    </Notice>
  </div>
{/if}
