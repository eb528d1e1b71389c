<!-- Gives the open library to the audits chosen, once the user has seen what becomes of their materials. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { libraryChanges } from '$lib/engine/library/library-changes.js';
  import { applyLibrary } from '$lib/storage/apply-library.js';
  import { listAudits } from '$lib/storage/audits.js';
  import { db, saveEverything } from '../device.svelte.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import { live } from '../live.svelte.js';
  import { announce, attempt } from '../shell/attempt.svelte.js';
  import { auditTitle, counted } from '../wording.js';
  import AuditChoices from './AuditChoices.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import { libraryTitle } from './export-library.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  let { onclose }: { onclose: () => void } = $props();
  const library = getOpenLibrary();
  const summaries = live(() => listAudits(db));
  const open = $derived(summaries.value?.filter(({ finalized, binned }) => !finalized && !binned));
  const faults = $derived(library.findings.filter(({ severity }) => severity !== 'question'));
  const chosen = new SvelteSet<string>();
  /** Set once the choice is made. */
  let notes = $state.raw<string[]>();
  let busy = $state(false);

  const choose = (id: string, on: boolean) => (on ? chosen.add(id) : chosen.delete(id));

  async function review() {
    await saveEverything();
    const found: string[] = [];
    await db.audits
      .where('id')
      .anyOf([...chosen])
      .each(({ document }) => {
        found.push(
          ...libraryChanges(document, library.document).notes.map(
            (note) => `${auditTitle(document.name)}, ${note}`
          )
        );
      });
    notes = found;
  }

  async function apply() {
    const { document } = library;
    let applied = 0;
    for (const id of chosen) applied += Number(await applyLibrary(db, id, document));
    const left = chosen.size - applied;
    announce(
      `${libraryTitle(document)} is now in ${counted(applied, 'audit')}.${left > 0 ? ` Left alone, as finalized or deleted meanwhile: ${left}.` : ''}`
    );
    onclose();
  }

  async function goOn() {
    busy = true;
    // A failure is shown behind the dialog.
    if (!(await attempt('The library was not applied to every audit', notes ? apply : review))) onclose();
    busy = false;
  }
</script>

<Dialog title="Apply {libraryTitle(library.document)}" {onclose}>
  {#if faults.length > 0}
    <Notice tone="error" title="Put these right first, or the audits would not run">
      <Bullets lines={faults.map(({ message }) => message)} />
    </Notice>
  {:else if notes}
    <p>
      This replaces the prices, costs, conditions and limits in {counted(chosen.size, 'audit')}, along with
      any that were changed for one audit alone.
    </p>
    {#if notes.length > 0}<Notice tone="caution" title="Some chosen materials change">
        <Bullets lines={notes} />
      </Notice>{/if}
  {:else if open?.length === 0}
    <p>There are no open audits. Finalized audits keep the library that they have.</p>
  {:else if open}
    <p class="note">Choose the audits. Finalized ones keep their library, and are not listed.</p>
    <AuditChoices audits={open}>
      {#snippet above(found)}
        <Checkbox
          label="All {counted(found.length, 'audit')}"
          bind:checked={
            () => found.every(({ id }) => chosen.has(id)), (on) => found.forEach(({ id }) => choose(id, on))
          }
        />
      {/snippet}
      {#snippet row({ id, name }, help)}
        <Checkbox
          label={auditTitle(name)}
          {help}
          bind:checked={() => chosen.has(id), (on) => choose(id, on)}
        />
      {/snippet}
    </AuditChoices>
  {/if}
  {#snippet actions()}
    <button type="button" class="button primary" disabled={busy || chosen.size === 0} onclick={goOn}>
      {notes ? `Apply to ${counted(chosen.size, 'audit')}` : 'Continue'}
    </button>
  {/snippet}
</Dialog>
