<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { withEngine } from '../workers/engine.js';
  import { download, exportAudit } from '../files.js';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import { auditTitle } from '../wording.js';
  import { getOpenAudit } from './open-audit.svelte.js';

  const audit = getOpenAudit();

  async function saveHpxml() {
    const { document } = audit;
    const { text, warnings } = await withEngine((engine) => engine.writeHpxml(document));
    await download(new Blob([text], { type: 'application/xml' }), auditTitle(document.name), 'xml');
    announce(warnings.join(' ') || undefined);
  }
</script>

<div class="actions">
  <button
    class="button"
    onclick={() => attempt('The audit was not exported', () => exportAudit(audit.document))}
  >
    <Download size={20} />Export
  </button>
  {#if !audit.isMultifamily}<button
      class="button"
      aria-label="Save as HPXML"
      title="Save as HPXML, for other energy programs"
      onclick={() => attempt('The HPXML was not saved', saveHpxml)}
    >
      <Download size={20} />HPXML
    </button>{/if}
</div>
