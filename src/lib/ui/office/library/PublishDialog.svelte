<script lang="ts">
  import { untrack } from 'svelte';
  import { AUDIT_FORMAT_VERSION } from '$lib/engine/audit/format-version.js';
  import { starterLibrary } from '$lib/engine/library/starter.js';
  import type { StoredLibrary } from '$lib/storage/database.js';
  import { defaultLibraryId, ensureDefaultLibrary } from '$lib/storage/libraries.js';
  import { call } from '../../agency/call.js';
  import { syncNow } from '../../agency/session.svelte.js';
  import { db, saveEverything } from '../../device.svelte.js';
  import { libraryTitle } from '../../library/export-library.js';
  import PlainField from '../../kit/PlainField.svelte';
  import { announce } from '../../shell/attempt.svelte.js';
  import ActionDialog from '../ActionDialog.svelte';
  import Loaded from '../Loaded.svelte';
  import { Remote } from '../../remote.svelte.js';
  import ExamplesNotice from './ExamplesNotice.svelte';

  type Props = { publishedId: string | undefined; onchange: () => Promise<void>; onclose: () => void };
  let { publishedId, onchange, onclose }: Props = $props();
  let chosenId = $state('');

  const device = new Remote(async () => {
    await untrack(saveEverything);
    await ensureDefaultLibrary(db, starterLibrary());
    chosenId = await defaultLibraryId(db);
    return db.libraries.toArray();
  });
  const chosen = $derived(device.value?.find(({ id }) => id === chosenId)?.document);

  const originOf = ({ id, revision }: StoredLibrary) =>
    id !== publishedId ? '' : revision > 1 ? ' (published, then edited here)' : ' (as published)';

  async function publish() {
    if (!chosen) throw new Error('Choose a library.');
    const title = libraryTitle(chosen);
    await call('publishLibrary', { body: { formatVersion: AUDIT_FORMAT_VERSION, document: chosen } });
    void syncNow();
    await onchange();
    announce(`${title} is published.`);
  }
</script>

<ActionDialog title="Publish to all tablets" verb="Publish" action={publish} {onclose}>
  <Loaded remote={device}>
    {#snippet children(libraries)}
      <PlainField label="Library on this device" help="Edit or import one under Libraries.">
        {#snippet control(attributes)}
          <select {...attributes} bind:value={chosenId}>
            {#each libraries as library (library.id)}
              <option value={library.id}>{libraryTitle(library.document)}{originOf(library)}</option>
            {/each}
          </select>
        {/snippet}
      </PlainField>
    {/snippet}
  </Loaded>
  {#if chosen}<ExamplesNotice library={chosen} />{/if}
  <p>
    Each tablet gets it at its next sync, and uses it for new audits. Existing audits keep their own prices
    and costs until you re-run them.
  </p>
</ActionDialog>
