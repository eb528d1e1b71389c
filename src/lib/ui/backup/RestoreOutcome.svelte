<script lang="ts">
  import type { Restored, RestoreReport } from '$lib/storage/restore.js';
  import { messageOf } from '../error-message.js';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import { counted } from '../wording.js';

  const NOUNS = {
    audit: ['audit', 'audits'],
    library: ['library', 'libraries'],
    station: ['weather station', 'weather stations']
  };

  let { fileName, report, oncopy }: { fileName: string; report: RestoreReport; oncopy: () => void } =
    $props();
  const having = (outcome: Restored['outcome']) => report.items.filter((item) => item.outcome === outcome);
  const differing = $derived(having('differs'));

  function tally(verb: string, outcome: Restored['outcome']): string[] {
    const parts = Object.entries(NOUNS).flatMap(([kind, [one, many]]) => {
      const items = having(outcome).filter((item) => item.kind === kind);
      const binned = items.filter((item) => item.binned).length;
      return items.length === 0
        ? []
        : `${items.length} ${items.length === 1 ? one : many}${binned > 0 ? ` (${binned} in the bin)` : ''}`;
    });
    if (outcome === 'added' && report.imagesAdded > 0) parts.push(counted(report.imagesAdded, 'photo'));
    return parts.length > 0 ? [`${verb}: ${parts.join(', ')}.`] : [];
  }

  const lines = $derived([
    ...tally('Added', 'added'),
    ...tally('Added as copies, marked “from backup”', 'copied'),
    ...tally('Already here', 'same'),
    ...(report.newDefault ? [`New audits now start with ${report.newDefault}.`] : [])
  ]);
</script>

<div class="stack tight" role="alert" aria-label="What was restored">
  <Notice
    tone={report.stoppedBy ? 'caution' : 'good'}
    title="{fileName} has been read{report.stoppedBy ? ' in part' : ''}"
  >
    <Bullets lines={lines.length > 0 ? lines : ['Nothing was added.']} />
  </Notice>
  {#if report.stoppedBy}
    <Notice tone="error" title="Restoring stopped early">
      <p>{messageOf(report.stoppedBy)} Then restore the same file again.</p>
    </Notice>
  {/if}
  {#if report.problems.length > 0}
    <Notice tone="error" title="Some of it could not be restored"><Bullets lines={report.problems} /></Notice>
  {/if}
  {#if differing.length > 0}
    <Notice tone="caution" title="These differ from the backup, and were left as they are">
      <Bullets lines={differing.map(({ kind, name }) => `${name} (${NOUNS[kind][0]})`)} />
      {#if differing.some(({ kind }) => kind !== 'station')}
        <div class="actions"><button class="button" onclick={oncopy}>Add the backup's as copies</button></div>
      {/if}
    </Notice>
  {/if}
</div>
