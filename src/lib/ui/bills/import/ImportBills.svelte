<!-- The ways in for bills that are not typed. The dialog loads when one is first used. -->
<script lang="ts">
  import ClipboardPaste from '@lucide/svelte/icons/clipboard-paste';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import { messageOf } from '../../error-message.js';
  import FileButton from '../../kit/FileButton.svelte';
  import Notice from '../../kit/Notice.svelte';

  const audit = getOpenAudit();
  /** With no file, the bills are pasted. */
  let source = $state.raw<{ file?: File }>();
</script>

{#if !audit.isFinal}
  <div class="card stack tight screen-only">
    <div class="actions">
      <FileButton label="Import a file" onfiles={([file]) => (source = file && { file })} />
      <button class="button" onclick={() => (source = {})}><ClipboardPaste size={20} />Paste bills</button>
    </div>
    <p class="note">
      CSV, Excel, Green Button or HPXML. You see the bills before they are saved. To type them, add a meter
      below.
    </p>
  </div>
{/if}
{#if source}
  {#await import('./ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog file={source.file} onclose={() => (source = undefined)} />
  {:catch error}
    <Notice tone="error"><p>{messageOf(error)}</p></Notice>
  {/await}
{/if}
