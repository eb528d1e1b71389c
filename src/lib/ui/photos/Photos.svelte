<!-- The photos of one component, or of the job. -->
<script lang="ts">
  import Camera from '@lucide/svelte/icons/camera';
  import Images from '@lucide/svelte/icons/images';
  import { InputError } from '$lib/engine/input-error.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { messageOf } from '../error-message.js';
  import FileButton from '../kit/FileButton.svelte';
  import { attempt } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import { addPhoto } from './add-photo.js';
  import PhotoView from './PhotoView.svelte';
  import StoredImage from './StoredImage.svelte';
  import { photosAt, subjectOf } from './subjects.js';

  let { path }: { path: Path } = $props();
  const audit = getOpenAudit();
  const photos = $derived(photosAt(audit.resolution.audit, path));
  let viewedId = $state<string>();
  const viewed = $derived(photos.find(({ id }) => id === viewedId));
  let waiting = $state(0);
  /** A picture from the camera is nowhere else, so one that could not be stored is held for another try. */
  let unsaved = $state.raw<File[]>([]);

  async function addAll(files: readonly File[]) {
    const subject = subjectOf(path);
    const causes = [];
    unsaved = unsaved.filter((file) => !files.includes(file));
    waiting += files.length;
    for (const file of files) {
      try {
        await addPhoto(audit, subject, file);
      } catch (error) {
        causes.push(`${file.name}: ${messageOf(error)}`);
        if (!(error instanceof InputError)) unsaved = [...unsaved, file];
      }
      waiting--;
    }
    if (causes.length > 0) throw new Error(causes.join('\n'));
  }

  const add = (files: readonly File[]) => attempt('A photo was not saved', () => addAll(files));
</script>

{#if photos.length > 0}
  <ul aria-label="Photos">
    {#each photos as photo (photo.id)}
      <li>
        <button onclick={() => (viewedId = photo.id)}>
          <StoredImage sha256={photo.sha256 ?? ''} alt="" />
          <span class="caption">{photo.name}</span>
        </button>
      </li>
    {/each}
  </ul>
{/if}
{#if !audit.isFinal}
  <div class="actions">
    <FileButton label="Take a photo" icon={Camera} accept="image/*" capture="environment" onfiles={add} />
    <FileButton label="Choose photos" icon={Images} accept="image/*" multiple onfiles={add} />
    {#if unsaved.length > 0}
      <button class="button destructive" onclick={() => add(unsaved)}>
        Try again to save {counted(unsaved.length, 'photo')}
      </button>
    {/if}
    <span class="note" aria-live="polite">{waiting > 0 ? `Saving ${counted(waiting, 'photo')}…` : ''}</span>
  </div>
{:else if photos.length === 0}<p class="note">No photos.</p>{/if}
{#if viewed}<PhotoView photo={viewed} onclose={() => (viewedId = undefined)} />{/if}

<style>
  ul {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(7.5rem, 1fr));
    gap: var(--space-3);
    --image-height: 7rem;
    --image-fit: cover;
  }
  button:not(.button) {
    display: grid;
    gap: var(--space-1);
    width: 100%;
    padding: 0;
    border: 0;
    background: none;
    text-align: left;
  }
  .caption {
    overflow: hidden;
    font-size: var(--text-small);
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
