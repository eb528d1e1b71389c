<script lang="ts">
  import { resolve } from '$app/paths';
  import Notice from '../kit/Notice.svelte';
  import { session } from './session.svelte.js';
</script>

{#if session.current?.state === 'ended'}
  <Notice tone="neutral" title="Sign in again to sync">
    <p>Your session has ended. Keep working: everything is saved on this device.</p>
    {#snippet action()}<a class="button" href={resolve('/agency')}>Sign in</a>{/snippet}
  </Notice>
{/if}
