<script lang="ts">
  import Notice from '../kit/Notice.svelte';
  import { offline } from './offline.svelte.js';
</script>

{#if offline.readiness === 'insecure'}
  <Notice tone="caution" title="Sillbox cannot work offline from this address">
    <p>
      The page is not served securely, so the browser will not keep it. Your audits are still saved. Ask for
      an https:// address, and move them there with a backup.
    </p>
  </Notice>
{/if}
