<!-- Makes the best package within a limit the one to install, once it is seen that the program's rules then give it. -->
<script lang="ts">
  import { onDestroy } from 'svelte';
  import { resolve } from '$app/paths';
  import type { BudgetCurve, BudgetPoint } from '$lib/engine/budget.js';
  import { outcomeOf } from '$lib/engine/outcome.js';
  import type { Progress } from '$lib/engine/rehearsal.js';
  import type { AuditResult } from '$lib/engine/result.js';
  import { dollars } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import SimulationProgress from '../audit/SimulationProgress.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';
  import { resultsLink } from '../links.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import { adoptionRoundOf } from '../workers/analyses.js';
  import {
    adoptedLimitUsd,
    adoptionOf,
    isPackageAt,
    lackedBy,
    leavingBudget,
    measuresAt,
    type Adoption
  } from './adoption.js';

  type Props = { curve: BudgetCurve; best: BudgetPoint; limitUsd: number; result: AuditResult };
  let { curve, best, limitUsd, result }: Props = $props();
  const audit = getOpenAudit();
  const { chosen } = $derived(outcomeOf(result));
  const wanted = $derived(measuresAt(curve, best));
  const adoptedUsd = $derived(adoptedLimitUsd(audit.document));
  let isBusy = $state(false);
  let progress = $state.raw<Progress>();
  /** What comes nearest to a best package that cannot be had. It holds only for that package and that audit. */
  let nearest = $state.raw<{ adoption: Adoption; best: BudgetPoint; of: typeof audit.document }>();
  let isStopping = false;
  onDestroy(() => (isStopping = true));

  async function adopt(): Promise<void> {
    const asked = { best, of: audit.document };
    const isStillAsked = () => !isStopping && asked.best === best && asked.of === audit.document;
    const adoption = await adoptionOf(asked.of, wanted, limitUsd, (document, wantedIds) =>
      adoptionRoundOf(document, wantedIds, (reached) => {
        progress = reached;
        return isStillAsked();
      })
    );
    if (!adoption || !isStillAsked()) return;
    if (isPackageAt(adoption.chosen, curve, best)) audit.edit(adoption.changes);
    else nearest = { adoption, ...asked };
  }

  async function start(): Promise<void> {
    [isBusy, isStopping] = [true, false];
    await attempt('The package was not adopted', adopt);
    [isBusy, progress] = [false, undefined];
  }
</script>

{#snippet leave()}
  {#if adoptedUsd !== undefined && !audit.isFinal}
    <button class="button" onclick={() => audit.edit(leavingBudget(audit.document))}>
      Go back to the full package
    </button>
  {/if}
{/snippet}

<div class="stack tight screen-only" aria-live="polite">
  {#if progress}
    <SimulationProgress {progress} onstop={() => (isStopping = true)} />
  {:else if !audit.isCalculating && isPackageAt(chosen, curve, best)}
    <Notice tone="good" title="The best package is the one to install">
      <p>
        The results and the reports use it{adoptedUsd === undefined
          ? ''
          : ', and list the measures that were declined for it'}.
      </p>
      <div class="actions">
        <a class="button" href={resolve(resultsLink(audit.id))}>See the package</a>
        {@render leave()}
      </div>
    </Notice>
  {:else if nearest?.best === best && nearest.of === audit.document}
    {@const { changes, chosen: near } = nearest.adoption}
    {@const lacked = lackedBy(near, wanted)}
    <Notice tone="caution" title="The program's rules do not give exactly this package">
      {#if lacked.length > 0}
        <p>
          With the other measures declined, these are still not selected{result.adjusted
            ? ', since savings are adjusted to the bills'
            : ''}:
        </p>
        <Bullets lines={lacked} />
      {/if}
      <p>
        The nearest package costs the program {dollars(near.programCostUsd)} and saves {dollars(
          near.savingsUsdPerYear
        )} a year.
      </p>
      {#if changes.length > 0}
        <div class="actions">
          <button class="button" onclick={() => audit.edit(changes)}>Adopt the nearest</button>
        </div>
      {/if}
    </Notice>
  {:else if audit.isFinal}
    <p class="note">To adopt another package, reopen the audit on the reports page.</p>
  {:else}
    <div class="actions">
      <button class="button primary" disabled={isBusy || audit.isCalculating} onclick={start}>
        {isBusy ? 'Adopting…' : 'Adopt the best package'}
      </button>
      {@render leave()}
    </div>
    <p class="note">
      {#if adoptedUsd !== undefined}A package for a limit of {dollars(adoptedUsd)} is adopted now.{/if}
      Adopting declines the measures that the best package leaves out, so that the results and the reports use it.
      Check first that your program allows a measure to be skipped.
    </p>
  {/if}
</div>

<style>
  p + .actions {
    margin-top: var(--space-2);
  }
</style>
