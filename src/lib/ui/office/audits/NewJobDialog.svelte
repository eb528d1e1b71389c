<script lang="ts">
  import { goto } from '$app/navigation';
  import { resolve } from '$app/paths';
  import { job } from '$lib/engine/audit/job.js';
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import { newId } from '$lib/storage/ids.js';
  import { call } from '../../agency/call.js';
  import PlainField from '../../kit/PlainField.svelte';
  import { officeAuditLink } from '../../links.js';
  import ActionDialog from '../ActionDialog.svelte';
  import AuditorField from '../AuditorField.svelte';
  import { getOffice } from '../office.js';

  const INPUT_TYPES = {
    clientName: 'text',
    street: 'text',
    city: 'text',
    state: 'text',
    zipCode: 'text',
    phone: 'tel',
    email: 'email',
    jobNumber: 'text',
    visitDate: 'date'
  };
  type Key = keyof typeof INPUT_TYPES;
  const KEYS = Object.keys(INPUT_TYPES) as Key[];
  const FAULTS: Partial<Record<Key, string>> = {
    email: 'This is not an email address.',
    visitDate: 'Give the month, day and year, or none of them.'
  };

  let { onclose }: { onclose: () => void } = $props();
  const office = getOffice();
  // Trying again after a lost answer then makes no second job.
  const id = newId();
  let name = $state('');
  let assigneeId = $state('');
  const details = $state<Partial<Record<Key | 'notes', string>>>({});
  const inputs = $state<Partial<Record<Key, HTMLInputElement>>>({});
  let isChecked = $state(false);
  let atFault = $state<Key[]>([]);

  function check() {
    isChecked = true;
    atFault = KEYS.filter((key) => !inputs[key]?.validity.valid);
    return Boolean(name.trim() && assigneeId) && atFault.length === 0;
  }

  async function create() {
    const given = Object.entries(details).flatMap(([key, text]) =>
      text?.trim() ? [[key, text.trim()]] : []
    );
    await call('createJob', {
      body: {
        id,
        name,
        assigneeId,
        job: { agencyName: office.account.agencyName, ...Object.fromEntries(given) }
      }
    });
    await goto(resolve(officeAuditLink(id)));
  }
</script>

<div class="wide">
  <ActionDialog title="New job" verb="Create the job" {check} action={create} {onclose}>
    <div class="field-grid">
      <PlainField
        label="Job name"
        help="As it appears in lists of audits."
        fault={isChecked && !name.trim() ? 'Give the job a name.' : undefined}
      >
        {#snippet control(attributes)}
          <input {...attributes} maxlength="200" autocomplete="off" bind:value={name} />
        {/snippet}
      </PlainField>
      <AuditorField bind:value={assigneeId} {isChecked} />
    </div>
    <h3>Client and visit <span class="note">Optional: the auditor can fill these in.</span></h3>
    <div class="field-grid">
      {#each KEYS as key (key)}
        <PlainField label={job.fields[key].label} fault={atFault.includes(key) ? FAULTS[key] : undefined}>
          {#snippet control(attributes)}
            <input
              {...attributes}
              type={INPUT_TYPES[key]}
              inputmode={key === 'zipCode' ? 'numeric' : undefined}
              maxlength={MOST_TEXT_CHARACTERS}
              autocomplete="off"
              bind:this={inputs[key]}
              bind:value={details[key]}
            />
          {/snippet}
        </PlainField>
      {/each}
    </div>
    <PlainField label={job.fields.notes.label}>
      {#snippet control(attributes)}
        <textarea {...attributes} rows="2" maxlength={MOST_TEXT_CHARACTERS} bind:value={details.notes}
        ></textarea>
      {/snippet}
    </PlainField>
  </ActionDialog>
</div>

<style>
  .wide {
    display: contents;
  }
  .wide :global(dialog.dialog) {
    --dialog-width: 52rem;
  }
  .field-grid {
    grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr));
    align-items: start;
    row-gap: var(--space-2);
  }
  h3 .note {
    display: block;
  }
</style>
