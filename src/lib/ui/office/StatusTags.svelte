<script lang="ts">
  import type { ListedAudit } from '$lib/sync/api/office.js';
  import { counted } from '../wording.js';
  import { STATUS_LABELS } from './words.js';

  const TONES = { open: 'neutral', submitted: 'caution', returned: 'error', approved: 'good' };

  let { audit }: { audit: ListedAudit } = $props();
</script>

<span class="tag status {TONES[audit.status]}">{STATUS_LABELS[audit.status]}</span>
{#if audit.deleted}<span class="tag error">In the bin</span>{/if}
{#if audit.conflicts > 0}<span class="tag error">{counted(audit.conflicts, 'conflict')}</span>{/if}

<style>
  .status {
    box-shadow: inset 0 0 0 1px var(--tone);
  }
</style>
