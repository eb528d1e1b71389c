<script lang="ts">
  import Redo from '@lucide/svelte/icons/redo-2';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { getOpenAudit } from './open-audit.svelte.js';

  const audit = getOpenAudit();

  function onkeydown(event: KeyboardEvent) {
    const key = event.key?.toLowerCase();
    const asked = (key === 'z' && (event.ctrlKey || event.metaKey)) || (key === 'y' && event.ctrlKey);
    // What is typed in a dialog or a form is not yet in the audit, so the browser's own undo serves it.
    if (!asked || event.altKey || (event.target as Element).closest('dialog, form')) return;
    event.preventDefault();
    audit.move(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }
</script>

<svelte:window {onkeydown} />

<div>
  <button
    class="button quiet"
    aria-label="Undo"
    title="Undo"
    disabled={!audit.can('undo')}
    onclick={() => audit.move('undo')}
  >
    <Undo size={22} />
  </button>
  <button
    class="button quiet"
    aria-label="Redo"
    title="Redo"
    disabled={!audit.can('redo')}
    onclick={() => audit.move('redo')}
  >
    <Redo size={22} />
  </button>
</div>

<style>
  div {
    display: flex;
    grid-area: undo;
  }
  .button.quiet {
    padding: 0;
  }
</style>
