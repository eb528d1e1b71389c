<script lang="ts">
  import { resolve } from '$app/paths';
  import { getOpenAudit } from './open-audit.svelte.js';

  const audit = getOpenAudit();
  const name = $derived(audit.resolution.audit.library.name);
</script>

<div class="card">
  <p>
    This audit has its own copy of {#if name}<strong>{name}</strong>{:else}a library with no name{/if}.
  </p>
  <a class="link" href={resolve('/library')}>Open this device's library, to edit it or apply it to audits</a>
</div>
