<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { dollars, fixed } from '$lib/report/format.js';
  import { STATUSES } from '$lib/sync/api/sync.js';
  import { call } from '../../agency/call.js';
  import { download } from '../../files.js';
  import Figures from '../../kit/Figures.svelte';
  import Panel from '../../kit/Panel.svelte';
  import { today } from '../../today.js';
  import { counted } from '../../wording.js';
  import Failure from '../Failure.svelte';
  import Loaded from '../Loaded.svelte';
  import { Remote } from '../../remote.svelte.js';
  import { Task } from '../../task.svelte.js';
  import { STATUS_LABELS } from '../words.js';
  import { added } from './added.js';
  import TotalsTable from './TotalsTable.svelte';

  const answer = new Remote(() => call('totals'));
  const exporting = new Task();

  async function exportCsv() {
    // Reading the answer as text drops the byte order mark, which Excel needs.
    const file = new Blob(['\uFEFF', await call('totalsCsv')], { type: 'text/csv' });
    await download(file, `Sillbox totals ${today()}`, 'csv');
  }
</script>

<svelte:head><title>Totals · Sillbox</title></svelte:head>

<div class="page-heading">
  <h1>Totals</h1>
  <button class="button" disabled={exporting.isBusy} onclick={() => exporting.run(exportCsv)}>
    <Download size={20} />Export as CSV
  </button>
</div>
<Failure error={exporting.error} />
<Loaded remote={answer}>
  {#snippet children({ totals })}
    {@const all = added(totals)}
    {#if totals.length > 0}
      <Panel title="Whole agency" exampleMoney={all.onExamples > 0}>
        <Figures
          figures={{
            Audits: fixed(all.audits),
            'Dwelling units': fixed(all.dwellingUnits),
            'MMBtu saved a year': fixed(all.savingsMMBtuPerYear, 1)
          }}
        />
        <Figures
          figures={{
            Cost: dollars(all.costUsd),
            Leveraged: dollars(all.buyDownUsd),
            'Saves a year': dollars(all.savingsUsdPerYear)
          }}
        />
        <p>
          The sums cover <strong>{fixed(all.withFigures)} of {counted(all.audits, 'audit')}</strong>. Of
          those,
          <strong>{all.onExamples > 0 ? fixed(all.onExamples) : 'none'}</strong>
          {all.onExamples > 1 ? 'rest' : 'rests'} on example prices or costs.
        </p>
        <p class="note">
          An audit is in the sums if the server has worked it out since it last changed, which it does when
          the audit is submitted or re-run. Audits in the bin are left out. Leveraged money is the part of the
          cost that is bought down.
        </p>
      </Panel>
      <TotalsTable
        title="By status"
        heading="Status"
        rows={STATUSES.map((status) => ({
          label: STATUS_LABELS[status],
          ...added(totals.filter((total) => total.status === status))
        }))}
        {all}
      />
      <TotalsTable
        title="By auditor and status"
        heading="Auditor"
        rows={totals.map((row) => ({
          ...row,
          label: row.auditor || 'Nobody',
          note: STATUS_LABELS[row.status]
        }))}
        {all}
      />
    {:else}
      <div class="card empty">
        <h2>Nothing to add up yet</h2>
        <p>Totals appear here once the agency has audits.</p>
      </div>
    {/if}
  {/snippet}
</Loaded>
