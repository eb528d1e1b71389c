<script lang="ts">
  import Building from '@lucide/svelte/icons/building';
  import House from '@lucide/svelte/icons/house';
  import Plus from '@lucide/svelte/icons/plus';
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { NOT_APPROVED } from '$lib/report/format.js';
  import type { StoredAudit } from '$lib/storage/database.js';
  import SessionEnded from '../agency/SessionEnded.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import { sectionLink } from '../section-link.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import BrandBar from '../shell/BrandBar.svelte';
  import InsecureNotice from '../shell/InsecureNotice.svelte';
  import { addBlankAudit, addSample, importFile, type Imported } from './add-audits.js';
  import AuditList from './AuditList.svelte';
  import DropZone from './DropZone.svelte';
  import ImportReport from './ImportReport.svelte';
  import StationList from './StationList.svelte';
  import StorageLine from './StorageLine.svelte';
  import { summariesInTwoSteps } from './summaries.svelte.js';

  const summaries = summariesInTwoSteps();
  let imported = $state.raw<Imported[]>([]);
  let starting = $state(false);

  async function start(add: () => Promise<StoredAudit>) {
    starting = true;
    await attempt('The audit was not created', async () => goto(resolve(sectionLink((await add()).id))));
    starting = false;
  }

  async function importAll(files: File[]) {
    imported = [];
    for (const file of files) {
      const outcome = await importFile(file);
      imported = outcome.kind === 'refused' ? [outcome, ...imported] : [...imported, outcome];
    }
  }
</script>

<svelte:head><title>Audits · Sillbox</title></svelte:head>

<BrandBar />
<main class="page">
  <div class="page-heading">
    <h1>Audits</h1>
    <div class="actions">
      <button class="button primary" disabled={starting} onclick={() => start(() => addBlankAudit('house'))}>
        <Plus size={20} />New audit
      </button>
      <button class="button" disabled={starting} onclick={() => start(() => addBlankAudit('multifamily'))}>
        <Plus size={20} />New multifamily
      </button>
      <FileButton label="Import" multiple onfiles={importAll} />
    </div>
  </div>
  <div class="stack tight" role="log" aria-label="Imported files">
    {#each imported as file (file)}<ImportReport {file} />{/each}
    {#if imported.length > 0}
      <div class="actions end">
        <button class="button quiet" onclick={() => (imported = [])}>Clear these messages</button>
      </div>
    {/if}
  </div>
  <InsecureNotice />
  <SessionEnded />
  <AuditList {summaries} />
  <!-- These wait for the list, which would otherwise wait for them and then push them down the page. -->
  {#if summaries.all}
    <div class="actions">
      <button class="button" disabled={starting} onclick={() => start(() => addSample('house'))}>
        <House size={20} />Open the sample house
      </button>
      <button class="button" disabled={starting} onclick={() => start(() => addSample('multifamily'))}>
        <Building size={20} />Open the sample apartments
      </button>
    </div>
    <StationList />
    <StorageLine />
    <p class="note">{NOT_APPROVED}</p>
  {/if}
  <DropZone onfiles={importAll} />
</main>

<style>
  @media (width < 44rem) {
    .page-heading .actions > :global(.button) {
      flex-grow: 1;
    }
  }
</style>
