<!-- Shows an answer from the server once there is one, or why there is none. -->
<script lang="ts" generics="T">
  import type { Snippet } from 'svelte';
  import Failure from './Failure.svelte';
  import type { Remote } from '../remote.svelte.js';

  let { remote, children }: { remote: Remote<T>; children: Snippet<[T]> } = $props();
</script>

<svelte:window ononline={() => remote.error && remote.reload()} />

<Failure error={remote.error} retry={remote} />
{#if remote.value !== undefined}
  {@render children(remote.value)}
{:else if !remote.error}
  <p class="note" role="status">Asking the server…</p>
{/if}
