<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CloudDownload from '@lucide/svelte/icons/cloud-download';
  import { offline } from './offline.svelte.js';

  const TEXT = {
    preparing: 'Preparing to work offline…',
    ready: 'Ready to work offline',
    insecure: 'Offline use needs HTTPS',
    unavailable: 'Not available offline'
  };
</script>

<p role="status">
  {#if offline.readiness === 'ready'}<CircleCheck size={18} />{:else}<CloudDownload size={18} />{/if}
  {TEXT[offline.readiness]}
</p>

<style>
  p {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-left: auto;
    font-size: var(--text-small);
    color: var(--on-brand-soft);
  }
</style>
