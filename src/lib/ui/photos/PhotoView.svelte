<!-- One photo in full, with its caption. -->
<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Field from '../forms/Field.svelte';
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import StoredImage from './StoredImage.svelte';
  import type { Photo } from './subjects.js';

  const CAPTION = { label: 'Caption', help: 'Printed under the photo in the audit report.' };

  let { photo, onclose }: { photo: Photo; onclose: () => void } = $props();
  const audit = getOpenAudit();
  const path = $derived(['photos', photo.id, 'name']);

  function remove() {
    const { id, name } = photo;
    onclose();
    audit.edit([{ op: 'remove', path: ['photos'], item: { id } }]);
    audit.say(`${name} was removed. Undo brings it back.`);
  }
</script>

<dialog class="dialog" aria-label={photo.name} {onclose} {@attach (dialog) => dialog.showModal()}>
  <form method="dialog" class="stack">
    <StoredImage sha256={photo.sha256 ?? ''} alt={photo.name} />
    <div class="field-grid">
      <Field spec={CAPTION} {path} wide>
        {#snippet children(control)}
          <input
            {...control}
            class="control"
            maxlength={MOST_TEXT_CHARACTERS}
            autocomplete="off"
            bind:value={() => audit.entered(path) ?? '', (text) => audit.type(path, text || undefined)}
          />
        {/snippet}
      </Field>
    </div>
    <div class="actions end">
      {#if !audit.isFinal}
        <button type="button" class="button quiet error" onclick={remove}>
          <Trash size={20} />Remove photo
        </button>
      {/if}
      <!-- svelte-ignore a11y_autofocus (the caption would take the focus, and its keyboard would hide the photo) -->
      <button class="button primary" autofocus>Done</button>
    </div>
  </form>
</dialog>

<style>
  dialog {
    --dialog-width: 60rem;
    --image-height: min(100dvh - 19rem, 90vw);
    --image-fit: contain;
    padding: var(--space-4);
  }
</style>
