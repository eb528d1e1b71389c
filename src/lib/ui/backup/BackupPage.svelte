<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { RestoreReport } from '$lib/storage/restore.js';
  import { auditSaver, db, librarySaver } from '../device.svelte.js';
  import { download } from '../files.js';
  import FileButton from '../kit/FileButton.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { live } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import BrandBar from '../shell/BrandBar.svelte';
  import InsecureNotice from '../shell/InsecureNotice.svelte';
  import { askForPersistence, sizeText } from '../shell/persistence.svelte.js';
  import { today } from '../today.js';
  import { when } from '../when.js';
  import { counted } from '../wording.js';
  import RestoreOutcome from './RestoreOutcome.svelte';
  import StoragePanel from './StoragePanel.svelte';

  const lastBackup = live(() => db.settings.get('lastBackupAt'));
  let working = $state<{ task: 'Backing up' | 'Restoring'; fraction: number }>();
  let made = $state.raw<{ text: string; missingImages: number }>();
  let restored = $state.raw<{ file: File; report: RestoreReport }>();

  const unsaved = (id: string) => [...auditSaver.queue.unsaved(id), ...librarySaver.queue.unsaved(id)];
  const progress = (done: number, total: number) => working && (working.fraction = done / total);

  async function work(task: 'Backing up' | 'Restoring', failure: string, action: () => Promise<void>) {
    if (working) return;
    working = { task, fraction: 0 };
    await attempt(failure, action);
    working = undefined;
    await askForPersistence();
  }

  async function save() {
    made = undefined;
    const { backUp } = await import('$lib/storage/back-up.js');
    const { file, audits, images, missingImages } = await backUp(db, unsaved, progress);
    if (!(await download(file, `Sillbox backup ${today()}`, 'zip'))) return;
    made = {
      text: `${counted(audits, 'audit')} and ${counted(images, 'photo')}, in ${sizeText(file.size)}.`,
      missingImages
    };
    // A full disk is when a backup matters most, and it has been made.
    await db.settings.put({ key: 'lastBackupAt', value: new Date().toISOString() }).catch(() => {});
  }

  const restoreFrom = (file: File, addsCopies: boolean) =>
    work('Restoring', `${file.name} was not restored`, async () => {
      restored = undefined;
      const { restore } = await import('$lib/storage/restore.js');
      restored = { file, report: await restore(db, file, addsCopies, progress) };
    });
</script>

<svelte:head><title>Backup · Sillbox</title></svelte:head>
<svelte:window onbeforeunload={(event) => working && event.preventDefault()} />

{#snippet bar(task: string)}
  {#if working?.task === task}<label>{task}… <progress value={working.fraction}></progress></label>{/if}
{/snippet}

<BrandBar />
<main class="page">
  <h1>Backup</h1>
  <InsecureNotice />
  <Panel title="Back up this device">
    <p>
      One file holds every audit, those in the bin too, with photos, libraries and weather. It has clients'
      details and no password, so keep it somewhere safe, off this device.
    </p>
    <div class="actions">
      <button
        class="button primary"
        disabled={working !== undefined}
        onclick={() => work('Backing up', 'The backup was not made', save)}
      >
        <Download size={20} />Save a backup
      </button>
      <p class="note">
        {lastBackup.value ? `Last made ${when(lastBackup.value.value)}` : 'None has been made on this device'}
      </p>
    </div>
    {@render bar('Backing up')}
    {#if made}
      <div role="alert">
        <Notice tone={made.missingImages > 0 ? 'caution' : 'good'} title="The backup is saved">
          <p>{made.text}</p>
          {#if made.missingImages > 0}<p>
              Left out, as not on this device: {counted(made.missingImages, 'photo')}.
            </p>{/if}
        </Notice>
      </div>
    {/if}
  </Panel>
  <Panel title="Restore">
    <p>Restoring adds what this device lacks. It overwrites nothing, and adds nothing twice.</p>
    <div class="actions">
      <FileButton label="Choose a backup" onfiles={([file]) => file && restoreFrom(file, false)} />
    </div>
    {@render bar('Restoring')}
    {#if restored}
      {@const { file, report } = restored}
      <RestoreOutcome fileName={file.name} {report} oncopy={() => restoreFrom(file, true)} />
    {/if}
  </Panel>
  <StoragePanel />
</main>

<style>
  progress {
    width: 100%;
    accent-color: var(--action);
  }
  .actions {
    column-gap: var(--space-4);
  }
</style>
