<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { untrack, type Snippet } from 'svelte';
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import type { LibraryFile } from '$lib/formats/library/read.js';
  import type { StoredLibrary } from '$lib/storage/database.js';
  import { deleteLibrary, setDefaultLibrary } from '$lib/storage/libraries.js';
  import { db, librarySaver, SAVE_TEXT } from '../device.svelte.js';
  import Confirm from '../kit/Confirm.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { withReader } from '../workers/reader.js';
  import ApplyDialog from './ApplyDialog.svelte';
  import { exportLibrary, libraryTitle } from './export-library.js';
  import ImportPreview from './ImportPreview.svelte';
  import LibraryForm from './LibraryForm.svelte';
  import NewDialog from './NewDialog.svelte';
  import { OpenLibrary, setOpenLibrary } from './open-library.svelte.js';

  const EXPORTS = [
    ['xlsx', 'Excel'],
    ['csv', 'CSV']
  ] as const;

  type Props = {
    stored: StoredLibrary;
    isDefault: boolean;
    picker: Snippet;
    onnew: (library: LibraryDocument) => void;
  };
  let { stored, isDefault, picker, onnew }: Props = $props();
  const library = setOpenLibrary(new OpenLibrary(untrack(() => stored)));
  let dialog = $state<'new' | 'apply' | 'delete'>();
  let imported = $state.raw<{ fileName: string; before: LibraryDocument; read: LibraryFile }>();
  const onclose = () => (dialog = undefined);

  $effect(() => library.adopt(stored));
  // Read once now, so that it can be exported even if its very first save finds the database gone.
  $effect(() => void librarySaver.read(library.id).catch(() => {}));

  async function preview(file: File) {
    const before = library.document;
    imported = {
      fileName: file.name,
      before,
      read: await withReader((reader) => reader.readLibrary(file, before))
    };
  }
</script>

<div class="page-heading">
  <div>
    <h1>Libraries</h1>
    <p class="note">
      Your agency's prices, costs and limits. Each audit keeps its own copy, until you apply a library to it.
    </p>
  </div>
  <button class="button" onclick={() => (dialog = 'new')}><Plus size={20} />New library</button>
</div>
<div class="card stack">
  <div class="actions">
    {@render picker()}
    {#if isDefault}<span class="tag good">Default for new audits</span>
    {:else}
      <button
        class="button"
        onclick={() => attempt('The default was not changed', () => setDefaultLibrary(db, library.id))}
      >
        Make it the default
      </button>
      <button class="button quiet error" onclick={() => (dialog = 'delete')}>
        <Trash size={20} />Delete
      </button>
    {/if}
  </div>
  <div class="actions">
    <button class="button primary" onclick={() => (dialog = 'apply')}>Apply to audits</button>
    <FileButton
      label="Import"
      onfiles={([file]) => file && attempt(`${file.name} was not imported`, () => preview(file))}
    />
    {#each EXPORTS as [kind, name] (kind)}
      <button
        class="button"
        aria-label="Export as {name}"
        onclick={() => attempt('The library was not exported', () => exportLibrary(library.document, kind))}
      >
        <Download size={20} />{name}
      </button>
    {/each}
    <span class="note">{SAVE_TEXT[librarySaver.state.kind]}</span>
  </div>
</div>
<LibraryForm />

{#if imported}<ImportPreview {...imported} {onnew} onclose={() => (imported = undefined)} />{/if}
{#if dialog === 'new'}<NewDialog {onnew} {onclose} />
{:else if dialog === 'apply'}<ApplyDialog {onclose} />
{:else if dialog === 'delete'}
  <Confirm
    title="Delete {libraryTitle(library.document)}?"
    verb="Delete"
    onconfirm={() => attempt('The library was not deleted', () => deleteLibrary(db, library.id))}
    {onclose}
  >
    <p>It is removed from this device for good. Audits that were given it keep their copies.</p>
  </Confirm>
{/if}

<style>
  span.note {
    margin-left: auto;
  }
</style>
