<script lang="ts">
  import { page } from '$app/state';
  import Notice from '../kit/Notice.svelte';
  import { attempt } from './attempt.svelte.js';
  import { offline, takeUpdate } from './offline.svelte.js';

  let putOff = $state(false);

  // It is offered again on coming back to the list, when the work in hand is done.
  $effect(() => {
    if (page.route.id === '/') putOff = false;
  });
</script>

{#if offline.updateReady && !putOff}
  <Notice tone="good" title="A new version of Sillbox is ready">
    <p>Updating saves your work and reloads this tab.</p>
    {#snippet action()}
      <div class="actions">
        <button class="button primary" onclick={() => attempt('Sillbox was not updated', takeUpdate)}>
          Update now
        </button>
        <button class="button quiet" onclick={() => (putOff = true)}>Later</button>
      </div>
    {/snippet}
  </Notice>
{/if}
