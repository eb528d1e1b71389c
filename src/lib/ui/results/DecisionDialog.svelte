<!-- Declines a measure, puts another cost in place of the calculated one, or buys it down. -->
<script lang="ts">
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import type { DecisionLine } from '$lib/report/topics/decisions.js';
  import { dollars, measureTitle } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { numberText } from '../forms/parse-number.js';
  import FormDialog from '../kit/FormDialog.svelte';
  import PlainField from '../kit/PlainField.svelte';
  import Toggles from '../kit/Toggles.svelte';
  import { EXAMPLE_MONEY } from '../wording.js';
  import BuyDownFields from './BuyDownFields.svelte';
  import { deciding, readBuyDown, readCost, takingBack, type Decidable } from './decide.js';

  type Kind = DecisionLine['kind'];
  type Props = { measure: Decidable; opensOn: Kind; exampleMoney: boolean; onclose: () => void };
  let { measure, opensOn, exampleMoney, onclose }: Props = $props();
  const audit = getOpenAudit();
  const ALL = -1;
  const CHOICES = { declined: 'Decline it', cost: 'Override its cost', buyDown: 'Buy it down' };
  const SAVING = { declined: 'Decline the measure', cost: 'Save the cost', buyDown: 'Save the buy-down' };

  let dialog: FormDialog;
  let kind = $derived(opensOn);
  const declining = $derived(kind === 'declined');
  let picked = $state(ALL);
  let tried = $state(false);
  // An amount is for one part, so there is no "all" to choose then.
  const position = $derived(declining && measure.parts.length > 1 ? picked : Math.max(0, picked));
  const part = $derived(measure.parts[position]);
  const earlier = $derived(audit.document.decisions?.find(({ id }) => id === part?.id));
  const calculatedUsd = $derived(part?.calculatedCostUsd ?? (earlier?.costUsd ? undefined : part?.costUsd));
  let costText = $derived(earlier?.costUsd === undefined ? '' : numberText(earlier.costUsd));
  let typedReason = $state<string>();
  const reason = $derived(typedReason ?? (declining ? '' : (earlier?.reason ?? '')));
  const cost = $derived(readCost(costText));
  let amount = $derived(earlier?.buyDownUsd === undefined ? '' : numberText(earlier.buyDownUsd));
  let paidBy = $derived(earlier?.buyDownPaidBy ?? '');
  const buyDown = $derived(readBuyDown(amount, part?.costUsd ?? 0));
  const isSet = $derived(!declining && earlier?.[kind === 'cost' ? 'costUsd' : 'buyDownUsd'] !== undefined);

  function entered() {
    if (kind === 'buyDown')
      return 'fault' in buyDown ? undefined : { ...buyDown, buyDownPaidBy: paidBy.trim() || undefined };
    if (declining ? reason.trim() === '' : 'fault' in cost) return undefined;
    return { ...(declining ? { declined: true } : cost), reason: reason.trim() || undefined };
  }

  function save(): boolean {
    tried = true;
    const fields = entered();
    if (!fields) return false;
    audit.edit(
      (part ? [part] : measure.parts).flatMap(({ id, components }) =>
        deciding(id, {
          name: measureTitle(measure.label, components).slice(0, MOST_TEXT_CHARACTERS),
          ...fields
        })
      )
    );
    return true;
  }

  function choose(choice: Kind) {
    [kind, tried] = [choice, false];
  }
</script>

<FormDialog
  bind:this={dialog}
  title={measureTitle(measure.label, measure.parts.length === 1 ? (part?.components ?? []) : [])}
  onsubmit={save}
  {onclose}
>
  <Toggles label="What to change" options={CHOICES} bind:chosen={() => kind, choose} fills />
  {#if measure.parts.length > 1}
    <PlainField label="Applies to">
      {#snippet control(attributes)}
        <select {...attributes} bind:value={() => position, (value) => (picked = value)}>
          {#if declining}<option value={ALL}>All of them</option>{/if}
          {#each measure.parts as { id, components }, index (id)}
            <option value={index}>{components.join(', ')}</option>
          {/each}
        </select>
      {/snippet}
    </PlainField>
  {/if}
  {#if kind === 'cost'}
    <PlainField
      label="Cost, $"
      help={calculatedUsd === undefined
        ? 'Materials and labor.'
        : `The calculated cost is ${dollars(calculatedUsd, 2)}.${exampleMoney ? ` ${EXAMPLE_MONEY}.` : ''}`}
      fault={tried && 'fault' in cost ? cost.fault : undefined}
    >
      {#snippet control(attributes)}
        <input {...attributes} inputmode="decimal" autocomplete="off" bind:value={costText} />
      {/snippet}
    </PlainField>
  {/if}
  {#if kind === 'buyDown' && part}
    <BuyDownFields
      {part}
      ruledOutBy={measure.ruledOutBy}
      fault={tried && 'fault' in buyDown ? buyDown.fault : undefined}
      bind:amount
      bind:paidBy
    />
  {:else}
    <PlainField
      label="Reason"
      help="{declining ? 'Required' : 'Optional'}. It is printed in the audit report."
      fault={tried && declining && reason.trim() === '' ? 'Give the reason for declining it.' : undefined}
    >
      {#snippet control(attributes)}
        <textarea
          {...attributes}
          rows="2"
          maxlength={MOST_TEXT_CHARACTERS}
          required={declining}
          bind:value={() => reason, (value) => (typedReason = value)}></textarea>
      {/snippet}
    </PlainField>
  {/if}
  <p class="note">The package is selected again, so other measures may come or go.</p>
  {#snippet actions()}
    {#if earlier && isSet}
      <button
        type="button"
        class="button"
        onclick={() => {
          audit.edit(takingBack(earlier, kind));
          dialog.close();
        }}
      >
        {kind === 'cost' ? 'Use the calculated cost' : 'Remove the buy-down'}
      </button>
    {/if}
    <button class={['button', declining ? 'destructive' : 'primary']}>
      {SAVING[kind]}
    </button>
  {/snippet}
</FormDialog>
