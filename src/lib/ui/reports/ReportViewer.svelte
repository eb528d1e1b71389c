<!-- Chooses a report, shows it, and prints or saves it. -->
<script lang="ts">
  import FileDown from '@lucide/svelte/icons/file-down';
  import Printer from '@lucide/svelte/icons/printer';
  import Sheet from '@lucide/svelte/icons/sheet';
  import { resolve } from '$app/paths';
  import { hashesIn } from '$lib/formats/images.js';
  import { REPORT_KINDS, REPORT_TITLES, type ReportKind } from '$lib/report/kinds.js';
  import { reportOf } from '$lib/report/reports.js';
  import { session } from '../agency/session.svelte.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db } from '../device.svelte.js';
  import { messageOf } from '../error-message.js';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import Tabs from '../kit/Tabs.svelte';
  import { reportsLink } from '../links.js';
  import { follow } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { counted } from '../wording.js';
  import Paper from './Paper.svelte';
  import { matterOf, saveCsv, savePdf, type ReportMatter } from './save-report.js';

  let { kind }: { kind: ReportKind } = $props();
  const audit = getOpenAudit();
  let absentPhotos = $state(0);
  // The report is made again when a sync brings one of its photos.
  const loading = $derived.by(() => {
    void absentPhotos;
    return matterOf(audit.document);
  });
  let saving = $state(false);
  let saved = $state.raw<{ kind: ReportKind; warnings: readonly string[] }>();

  $effect(() => {
    const hashes = [...new Set(hashesIn(audit.document))];
    return follow(
      () => db.photos.where('sha256').anyOf(hashes).primaryKeys(),
      (held) => (absentPhotos = hashes.length - held.length),
      // The report itself says that the database cannot be read.
      () => {}
    );
  });

  async function save(matter: ReportMatter) {
    if (saving) return;
    [saving, saved] = [true, undefined];
    await attempt(
      'The PDF was not saved',
      async () => (saved = { kind, warnings: await savePdf(kind, matter) })
    );
    saving = false;
  }
</script>

<Tabs label="Report shown">
  {#each REPORT_KINDS as choice (choice)}
    <a
      aria-current={choice === kind ? 'page' : undefined}
      data-sveltekit-noscroll
      data-sveltekit-keepfocus
      data-sveltekit-replacestate
      href={resolve(reportsLink(audit.id, choice))}
    >
      {REPORT_TITLES[choice]}
    </a>
  {/each}
</Tabs>

{#await loading}
  <p class="card empty" role="status">Preparing the report…</p>
{:then matter}
  <div class="actions screen-only">
    <button class="button primary" aria-disabled={saving} onclick={() => save(matter)}>
      <FileDown size={20} />{saving ? 'Making the PDF…' : 'Save as PDF'}
    </button>
    <button class="button" onclick={() => window.print()}><Printer size={20} />Print</button>
    <button class="button" onclick={() => saveCsv(matter)}><Sheet size={20} />Export measures as CSV</button>
  </div>
  {#if absentPhotos > 0 && session.current}
    <div class="screen-only">
      <Notice tone="neutral" title="Not arrived yet: {counted(absentPhotos, 'photo')}">
        <p>A report that is saved or printed now has a gap for each.</p>
      </Notice>
    </div>
  {/if}
  {#if saved?.kind === kind && saved.warnings.length > 0}
    <div class="screen-only" role="alert">
      <Notice tone="caution" title="The PDF is saved, but check it">
        <Bullets lines={saved.warnings} />
      </Notice>
    </div>
  {/if}
  {#key kind}<Paper report={reportOf(kind, matter.record, matter.signature)} images={matter.images} />{/key}
{:catch error}
  <Notice tone="error" title="The report could not be made"><p>{messageOf(error)}</p></Notice>
{/await}
