<!-- What a spreadsheet would change. Nothing is saved until the user agrees. -->
<script lang="ts">
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import type { LibraryFile } from '$lib/formats/library/read.js';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import Table from '../kit/Table.svelte';
  import { announce } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import Dialog from '../kit/Dialog.svelte';
  import { differences } from './differences.js';
  import { libraryTitle } from './export-library.js';
  import { findingsOf, getOpenLibrary } from './open-library.svelte.js';

  type Props = {
    fileName: string;
    before: LibraryDocument;
    read: LibraryFile;
    onnew: (library: LibraryDocument) => void;
    onclose: () => void;
  };
  let { fileName, before, read, onnew, onclose }: Props = $props();
  const library = getOpenLibrary();
  const found = $derived(differences(before, read.library));
  const removed = $derived(found.filter(({ changes }) => changes[0]?.op === 'remove').length);
  const cautions = $derived([
    ...(removed > 0 ? [`It removes ${counted(removed, 'row')} that the file does not list.`] : []),
    ...findingsOf(read.library).map(({ message }) => message),
    ...read.notes
  ]);

  function save() {
    const back = differences(read.library, before).flatMap(({ changes }) => changes);
    library.edit(found.flatMap(({ changes }) => changes));
    announce(`${counted(found.length, 'change')} made from ${fileName}.`, () => library.edit(back));
  }
</script>

<Dialog title="Import {fileName}" closer={found.length > 0 ? 'Cancel' : 'Close'} {onclose}>
  <p>
    It makes {found.length > 0 ? counted(found.length, 'change') : 'no change'} to {libraryTitle(before)}.
    <span class="note">Tables read: {read.tables.join(', ')}.</span>
  </p>
  {#if cautions.length > 0}<Notice tone="caution" title="Check these">
      <Bullets lines={cautions} />
    </Notice>{/if}
  {#if found.length > 0}
    <Table label="Changes" columns={['What', 'Now', 'After']}>
      <tbody>
        {#each found as { label, from, to }, index (index)}
          <tr><th scope="row">{label}</th><td>{from}</td><td class="changed">{to}</td></tr>
        {/each}
      </tbody>
    </Table>
  {/if}
  {#snippet actions()}
    {#if found.length > 0}
      <button class="button" onclick={() => onnew(read.library)}>Save as a new library</button>
      <button class="button primary" onclick={save}>Make the changes</button>
    {/if}
  {/snippet}
</Dialog>

<style>
  td {
    white-space: pre-line;
  }
  span {
    display: block;
  }
</style>
