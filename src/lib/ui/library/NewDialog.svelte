<script lang="ts">
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import { starterLibrary } from '$lib/engine/library/starter.js';
  import { listAudits } from '$lib/storage/audits.js';
  import { db } from '../device.svelte.js';
  import { latestAudit } from '../files.js';
  import { live } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { auditTitle } from '../wording.js';
  import AuditChoices from './AuditChoices.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { libraryTitle } from './export-library.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  let { onnew, onclose }: { onnew: (library: LibraryDocument) => void; onclose: () => void } = $props();
  const library = getOpenLibrary();
  const summaries = live(() => listAudits(db));
  const audits = $derived(summaries.value?.filter(({ binned }) => !binned) ?? []);

  async function startFrom(source: () => LibraryDocument | Promise<LibraryDocument>) {
    const started = attempt('The library was not created', async () => onnew(await source()));
    onclose();
    await started;
  }

  const libraryOf = async (id: string) => (await latestAudit(id)).document.library ?? starterLibrary();
</script>

{#snippet choice(title: string, detail: string, source: Parameters<typeof startFrom>[0])}
  <button class="button" onclick={() => startFrom(source)}>{title}<span class="note">{detail}</span></button>
{/snippet}

<Dialog title="Start a new library from" {onclose}>
  <div class="stack tight">
    {@render choice('A copy of this one', libraryTitle(library.document), () => library.document)}
    {@render choice('The starter library', 'Example prices and costs', starterLibrary)}
  </div>
  {#if audits.length > 0}
    <h3>Or the library in an audit</h3>
    <AuditChoices {audits}>
      {#snippet row({ id, name }, detail)}{@render choice(auditTitle(name), detail, () =>
          libraryOf(id)
        )}{/snippet}
    </AuditChoices>
  {/if}
</Dialog>

<style>
  button {
    display: grid;
    justify-content: start;
    gap: 0;
    width: 100%;
    padding-block: var(--space-2);
    overflow-wrap: anywhere;
    text-align: left;
  }
</style>
