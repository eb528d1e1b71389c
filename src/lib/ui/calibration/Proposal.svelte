<!-- The changes that a calibration proposes, each to accept or refuse. Nothing is stored until it is accepted. -->
<script lang="ts">
  import { SvelteSet } from 'svelte/reactivity';
  import { storedCalibration } from '$lib/engine/calibration/stored.js';
  import type { CalibrationProposal } from '$lib/engine/calibration/types.js';
  import { CHANGES_LEAD, NO_CHANGES } from '$lib/report/topics/calibration.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import Panel from '../kit/Panel.svelte';
  import { counted } from '../wording.js';
  import ChangeMoves from './ChangeMoves.svelte';
  import FitPanels from './FitPanels.svelte';
  import Verdict from './Verdict.svelte';

  type Stored = ReturnType<typeof storedCalibration>;
  type Props = {
    proposal: CalibrationProposal;
    isReplacing: boolean;
    onrefit: (refused: Stored['refused']) => void;
    ondone: () => void;
  };
  let { proposal, isReplacing, onrefit, ondone }: Props = $props();
  const audit = getOpenAudit();
  /** The proposed changes that are now refused, and the refused ones that are now allowed. */
  const switched = new SvelteSet<string>();
  const toggle = (id: string) => switched.delete(id) || switched.add(id);
  const kept = $derived(proposal.changes.filter(({ id }) => !switched.has(id)).length);
  const needsNoChange = $derived(
    proposal.explainsBills && proposal.changes.length + proposal.refused.length === 0
  );
  const choice = $derived(
    storedCalibration({ ...proposal, refused: proposal.refused.filter(({ id }) => !switched.has(id)) }, [
      ...switched
    ])
  );

  /** What takes this list's place is shorter or longer, and is read from its top. */
  function thenFromTop(act: () => void): void {
    act();
    document.querySelector<HTMLElement>('main nav [aria-current]')?.focus();
    scrollTo(0, 0);
  }

  function accept(): void {
    audit.set(['calibration'], choice);
    ondone();
  }
</script>

<Verdict calibration={proposal} />

<Panel
  title="Proposed changes"
  note="Nothing changes until you accept them, below. {CHANGES_LEAD} Clear the box of any change that you know to be wrong."
>
  {#if proposal.changes.length === 0}<p>{NO_CHANGES}</p>{/if}
  <ul aria-label="Proposed changes">
    {#each proposal.changes as change (change.id)}
      <li>
        <Checkbox
          label={change.label}
          bind:checked={() => !switched.has(change.id), () => toggle(change.id)}
        />
        <div class="detail"><ChangeMoves {change} isRefused={switched.has(change.id)} /></div>
      </li>
    {/each}
    {#each proposal.refused as { id, label } (id)}
      <li>
        <Checkbox
          {label}
          help={switched.has(id) ? 'It may move in the next fit.' : 'Refused, and held as entered.'}
          bind:checked={() => switched.has(id), () => toggle(id)}
        />
      </li>
    {/each}
  </ul>
  <p class="note screen-only" role="status">
    {#if switched.size > 0}
      The fit on this page is from before your last choices. Fit again, so that the other inputs allow for
      them.
    {:else}
      Once you accept, the package, its savings and the reports come from the calibrated building.
    {/if}
  </p>
  <div class="actions screen-only">
    {#if switched.size > 0}
      <button class="button primary" onclick={() => thenFromTop(() => onrefit(choice.refused))}>
        Fit again
      </button>
    {/if}
    {#if kept > 0 || needsNoChange}
      <button
        class={['button', { primary: switched.size === 0 && proposal.explainsBills }]}
        onclick={() => thenFromTop(accept)}
      >
        Accept {kept > 0 ? counted(kept, 'change') : 'the fit'}{proposal.explainsBills ? '' : ' anyway'}
      </button>
    {/if}
    {#if isReplacing}
      <button class="button quiet" onclick={() => thenFromTop(ondone)}>Keep the earlier calibration</button>
    {/if}
  </div>
</Panel>

<FitPanels calibration={proposal} />

<style>
  li {
    padding-bottom: var(--space-3);
    border-top: 1px solid var(--rule);
    break-inside: avoid;
  }
  li:last-child {
    border-bottom: 1px solid var(--rule);
  }
  .detail {
    margin-left: calc(1.75rem + var(--space-3));
  }
</style>
