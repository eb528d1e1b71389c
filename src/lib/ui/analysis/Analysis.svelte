<!-- Has the worker analyze the open audit, with progress where that takes simulations, and shows what it finds. -->
<script lang="ts" generics="Finding">
  import type { Snippet } from 'svelte';
  import type { Audit } from '$lib/engine/audit/audit.js';
  import type { Progress } from '$lib/engine/rehearsal.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import SimulationProgress from '../audit/SimulationProgress.svelte';
  import type { Watcher } from '../workers/calculate.js';
  import { withEngine } from '../workers/engine.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';

  type Props = {
    /** Gives undefined if it was stopped. */
    analyze: (audit: Audit, goesOn: Watcher) => Promise<Finding | undefined>;
    /** The audit as it is to be analyzed. An edit that leaves this the same does not start the analysis again. */
    subjectOf?: (audit: Audit) => Audit;
    children: Snippet<[Finding]>;
  };
  let { analyze, subjectOf = (document) => document, children }: Props = $props();
  const audit = getOpenAudit();
  const subjectText = $derived(JSON.stringify(subjectOf(audit.document)));
  let outcome = $state.raw<{ readonly finding: Finding | undefined } | { readonly failure: string }>();
  let progress = $state.raw<Progress>();
  let current: { isStopping: boolean } | undefined;

  async function start(): Promise<void> {
    const document = JSON.parse(subjectText) as Audit;
    const run = (current = { isStopping: false });
    [outcome, progress] = [undefined, undefined];
    const goesOn: Watcher = (reached) => {
      if (run === current) progress = reached;
      return run === current && !run.isStopping;
    };
    try {
      const inputs = document.final
        ? subjectOf((await withEngine((engine) => engine.recordOf(document))).inputs)
        : document;
      const finding = await analyze(inputs, goesOn);
      if (run === current) outcome = { finding };
    } catch (error) {
      if (run === current) outcome = { failure: messageOf(error) };
    }
  }

  $effect(() => {
    void start();
    return () => (current = undefined);
  });
</script>

{#snippet again()}<button class="button" onclick={start}>Calculate</button>{/snippet}

{#if !outcome}
  <div class="card empty" role="status">
    {#if progress}
      <SimulationProgress {progress} onstop={() => current && (current.isStopping = true)} />
    {:else}
      <p>Calculating…</p>
    {/if}
  </div>
{:else if 'failure' in outcome}
  <Notice tone="error" title="This could not be worked out" action={again}><p>{outcome.failure}</p></Notice>
{:else if outcome.finding === undefined}
  <Notice tone="neutral" title="The calculation was stopped" action={again}>
    <p>It goes on from where it stopped.</p>
  </Notice>
{:else}
  {#if audit.isFinal}
    <p class="note">Worked out now from the finalized inputs. It is not part of the finalized record.</p>
  {/if}
  {@render children(outcome.finding)}
{/if}
