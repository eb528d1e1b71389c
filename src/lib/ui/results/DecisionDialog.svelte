<!-- Declines a measure, or puts another cost in place of the calculated one. -->
<script lang="ts">
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/spec/builders.js';
  import { dollars, measureTitle } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { numberText } from '../forms/parse-number.js';
  import { EXAMPLE_MONEY } from '../wording.js';
  import { deciding, readCost, takingBack, type Decidable } from './decide.js';
  import DialogField from './DialogField.svelte';
  import FormDialog from './FormDialog.svelte';

  type Props = { measure: Decidable; exampleMoney: boolean; onclose: () => void };
  let { measure, exampleMoney, onclose }: Props = $props();
  const audit = getOpenAudit();
  const ALL = -1;

  let dialog: FormDialog;
  let declining = $state(true);
  let picked = $state(ALL);
  let tried = $state(false);
  // A cost is for one part, so there is no "all" to choose then.
  const position = $derived(declining && measure.parts.length > 1 ? picked : Math.max(0, picked));
  const part = $derived(measure.parts[position]);
  const earlier = $derived(audit.document.decisions?.find(({ id }) => id === part?.id));
  const calculatedUsd = $derived(part?.calculatedCostUsd ?? (earlier?.costUsd ? undefined : part?.costUsd));
  let costText = $derived(earlier?.costUsd === undefined ? '' : numberText(earlier.costUsd));
  let typedReason = $state<string>();
  const reason = $derived(typedReason ?? (declining ? '' : (earlier?.reason ?? '')));
  const cost = $derived(readCost(costText));

  function save(): boolean {
    tried = true;
    if (declining ? reason.trim() === '' : 'fault' in cost) return false;
    const fields = { ...(declining ? { declined: true } : cost), reason: reason.trim() || undefined };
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

  function choose(declines: boolean) {
    [declining, tried] = [declines, false];
  }
</script>

<FormDialog
  bind:this={dialog}
  title={measureTitle(measure.label, measure.parts.length === 1 ? (part?.components ?? []) : [])}
  onsubmit={save}
  {onclose}
>
  <div role="group" aria-label="What to change">
    {#each [true, false] as choice (choice)}
      <button
        type="button"
        class={['button', { primary: choice === declining }]}
        aria-pressed={choice === declining}
        onclick={() => choose(choice)}
      >
        {choice ? 'Decline it' : 'Override its cost'}
      </button>
    {/each}
  </div>
  {#if measure.parts.length > 1}
    <DialogField label="Applies to">
      {#snippet control(attributes)}
        <select {...attributes} bind:value={() => position, (value) => (picked = value)}>
          {#if declining}<option value={ALL}>All of them</option>{/if}
          {#each measure.parts as { id, components }, index (id)}
            <option value={index}>{components.join(', ')}</option>
          {/each}
        </select>
      {/snippet}
    </DialogField>
  {/if}
  {#if !declining}
    <DialogField
      label="Cost, $"
      help={calculatedUsd === undefined
        ? 'Materials and labor.'
        : `The calculated cost is ${dollars(calculatedUsd, 2)}.${exampleMoney ? ` ${EXAMPLE_MONEY}.` : ''}`}
      fault={tried && 'fault' in cost ? cost.fault : undefined}
    >
      {#snippet control(attributes)}
        <input {...attributes} inputmode="decimal" autocomplete="off" bind:value={costText} />
      {/snippet}
    </DialogField>
  {/if}
  <DialogField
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
  </DialogField>
  <p class="note">The package is selected again, so other measures may come or go.</p>
  {#snippet actions()}
    {#if !declining && earlier?.costUsd !== undefined}
      <button
        type="button"
        class="button"
        onclick={() => {
          audit.edit(takingBack(earlier));
          dialog.close();
        }}
      >
        Use the calculated cost
      </button>
    {/if}
    <button class={['button', declining ? 'destructive' : 'primary']}>
      {declining ? 'Decline the measure' : 'Save the cost'}
    </button>
  {/snippet}
</FormDialog>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--space-2);
  }
</style>
