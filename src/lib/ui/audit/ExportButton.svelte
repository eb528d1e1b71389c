<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { exportAudit } from '../files.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { getOpenAudit } from './open-audit.svelte.js';

  const audit = getOpenAudit();
</script>

<button
  class="button"
  onclick={() => attempt('The audit was not exported', () => exportAudit(audit.document))}
>
  <Download size={20} />Export
</button>
