<!-- How much of a measure's cost comes from outside the program, and from whom. -->
<script lang="ts">
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import { dollars, neededText } from '$lib/report/format.js';
  import { numberText } from '../forms/parse-number.js';
  import type { Decidable } from './decide.js';
  import PlainField from '../kit/PlainField.svelte';

  type Props = {
    part: Decidable['parts'][number];
    ruledOutBy: Decidable['ruledOutBy'];
    fault: string | undefined;
    amount: string;
    paidBy: string;
  };
  let { part, ruledOutBy, fault, amount = $bindable(), paidBy = $bindable() }: Props = $props();
  const neededUsd = $derived(ruledOutBy ? null : part.buyDownNeededUsd);
  const advice = $derived.by(() => {
    if (ruledOutBy) return `No buy-down brings it in while ${ruledOutBy} is in the package.`;
    if (neededUsd === 0) return 'It reaches the minimum SIR without a buy-down.';
    return neededUsd
      ? `It needs ${neededText(neededUsd)} to reach the minimum SIR.`
      : 'It has no SIR to raise.';
  });
</script>

<PlainField label="Buy-down, $" help="It costs {dollars(part.costUsd)}. {advice}" {fault}>
  {#snippet control(attributes)}
    <div>
      <input {...attributes} inputmode="decimal" autocomplete="off" bind:value={amount} />
      {#if neededUsd}
        <button type="button" class="button" onclick={() => (amount = numberText(Math.ceil(neededUsd)))}>
          Use {neededText(neededUsd)}
        </button>
      {/if}
    </div>
  {/snippet}
</PlainField>
<PlainField label="Paid by" help="Such as the owner or a utility. It is printed in the reports.">
  {#snippet control(attributes)}
    <input {...attributes} autocomplete="off" maxlength={MOST_TEXT_CHARACTERS} bind:value={paidBy} />
  {/snippet}
</PlainField>

<style>
  div {
    display: flex;
    gap: var(--space-2);
  }
  div input {
    min-width: 0;
  }
  button {
    flex: none;
  }
</style>
