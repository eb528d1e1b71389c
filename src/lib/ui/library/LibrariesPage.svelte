<script lang="ts">
  import { onMount } from 'svelte';
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import { starterLibrary } from '$lib/engine/library/starter.js';
  import { createLibrary, defaultLibraryId, ensureDefaultLibrary } from '$lib/storage/libraries.js';
  import { db } from '../device.svelte.js';
  import { live } from '../live.svelte.js';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import BrandBar from '../shell/BrandBar.svelte';
  import { libraryTitle } from './export-library.js';
  import LibraryEditor from './LibraryEditor.svelte';

  const device = live(async () => ({
    libraries: await db.libraries.toArray(),
    defaultId: await defaultLibraryId(db)
  }));
  const libraries = $derived(
    (device.value?.libraries ?? []).toSorted((a, b) =>
      libraryTitle(a.document).localeCompare(libraryTitle(b.document))
    )
  );
  const defaultId = $derived(device.value?.defaultId);
  const withId = (wanted: string | null | undefined) => libraries.find(({ id }) => id === wanted);
  const current = $derived(withId(page.url.searchParams.get('id')) ?? withId(defaultId));

  onMount(
    () => void attempt('The starter library was not stored', () => ensureDefaultLibrary(db, starterLibrary()))
  );

  const show = (id: string) =>
    goto(resolve(`/library?${new URLSearchParams({ id })}`), { replaceState: true, noScroll: true });

  async function add(document: LibraryDocument) {
    const title = libraryTitle(document);
    let name = title;
    for (let count = 2; libraries.some((other) => libraryTitle(other.document) === name); count++)
      name = `${title} ${count}`;
    await show((await createLibrary(db, { ...document, name })).id);
    announce(`${name} was added.`);
  }
</script>

<svelte:head><title>Libraries · Sillbox</title></svelte:head>

<BrandBar />
<main class="page">
  {#if current}
    {#key current.id}
      <LibraryEditor
        stored={current}
        isDefault={current.id === defaultId}
        onnew={(document) => attempt('The library was not created', () => add(document))}
      >
        {#snippet picker()}
          <select
            class="control"
            aria-label="Library"
            value={current.id}
            onchange={({ currentTarget }) => show(currentTarget.value)}
          >
            {#each libraries as { id, document } (id)}<option value={id}>
                {libraryTitle(document)}
              </option>{/each}
          </select>
        {/snippet}
      </LibraryEditor>
    {/key}
  {:else}<h1>Libraries</h1>{/if}
</main>

<style>
  select {
    flex: 1 1 16rem;
    font-weight: 600;
  }
</style>
