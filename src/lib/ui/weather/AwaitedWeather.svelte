<!-- For as long as an audit names a station and lacks its weather, offers to get it. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { db } from '../device.svelte.js';
  import Notice from '../kit/Notice.svelte';
  import { live } from '../live.svelte.js';
  import { Task } from '../task.svelte.js';
  import { supplyStation, whyNotDownloaded } from './stations.js';

  let { id }: { id: string } = $props();
  const summary = live(() => db.summaries.get(id));
  const station = $derived(summary.value?.awaitedStation);
  const task = new Task();
</script>

{#if station}
  <Notice tone="caution" title="The audit needs the weather for {summary.value?.place ?? station}">
    {#if task.error}<p role="alert">{whyNotDownloaded(task.error)}</p>{/if}
    <div class="actions">
      <button
        class="button primary"
        disabled={task.isBusy}
        onclick={() => task.run(() => supplyStation(station))}
      >
        <Download size={20} />{task.isBusy ? 'Downloading…' : 'Get the weather'}
      </button>
    </div>
  </Notice>
{/if}
