<!-- The share sheet opens only straight after a tap, and making a file takes too long. So this asks for another. -->
<script lang="ts">
  import { messageOf } from '../error-message.js';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';

  let { file, ondone }: { file: File; ondone: (wasShared: boolean) => void } = $props();
  let failure = $state<string>();

  async function openSheet() {
    failure = undefined;
    try {
      await navigator.share({ files: [file] });
      ondone(true);
    } catch (error) {
      // Closing the sheet leaves the file on offer.
      if (!(error instanceof DOMException && error.name === 'AbortError')) failure = messageOf(error);
    }
  }
</script>

<Dialog title="Your file is ready" onclose={() => ondone(false)}>
  <p><strong>{file.name}</strong></p>
  <p>To keep it, choose Save to Files on the next screen. You can also send or print it from there.</p>
  {#if failure}
    <div role="alert"><Notice tone="error" title="It was not saved"><p>{failure}</p></Notice></div>
  {/if}
  {#snippet actions()}
    <button type="button" class="button primary" onclick={openSheet}>Save or share</button>
  {/snippet}
</Dialog>
