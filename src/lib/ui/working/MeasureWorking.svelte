<script lang="ts">
  import type { MeasureWorking } from '$lib/engine/explain.js';
  import type { Outcome } from '$lib/engine/outcome.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { messageOf } from '../error-message.js';
  import Notice from '../kit/Notice.svelte';
  import Toggles from '../kit/Toggles.svelte';
  import { explain } from './explain.js';
  import StepWorking from './StepWorking.svelte';

  type Props = { measure: string; toBills: Outcome['toBills']; exampleMoney: boolean };
  let { measure, toBills, exampleMoney }: Props = $props();
  const audit = getOpenAudit();
  let position = $state('0');

  const explained = $derived(explain(audit.document, measure, toBills));

  const partsOf = ({ components }: MeasureWorking) => components.join(', ');
</script>

{#await explained}
  <p class="card empty" role="status">Calculating…</p>
{:then explanation}
  {@const steps = 'steps' in explanation ? explanation.steps : []}
  {@const step = steps[Number(position)] ?? steps[0]}
  {#if 'whyNot' in explanation}
    <Notice tone="caution" title="The working of this finalized audit cannot be shown">
      <p>{explanation.whyNot}</p>
    </Notice>
  {:else if step}
    <div class="stack tight">
      <h2>{step.label}{toBills ? `, ${toBills} to the bills` : ''}</h2>
      <p>{partsOf(step)}</p>
      {#if steps.length > 1}
        <p class="note">
          This line of the package is the sum of {steps.length} parts, each weighed on its own.
        </p>
        <Toggles
          label="Part shown"
          options={Object.fromEntries(steps.map(partsOf).entries())}
          bind:chosen={position}
        />
      {/if}
    </div>
    <StepWorking {step} {exampleMoney} />
  {:else}
    <Notice tone="caution" title="There is no working for this measure">
      <p>It is not among those weighed for the audit as it now stands. Choose one from the results.</p>
    </Notice>
  {/if}
{:catch error}
  <Notice tone="error" title="The working could not be shown"><p>{messageOf(error)}</p></Notice>
{/await}
