<script lang="ts">
  import type { Audit } from '$lib/engine/audit/audit.js';
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import { pathWithin, type Stroke } from '$lib/report/signature.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import { inputsBehind } from '../results/decide.js';
  import PlainField from '../kit/PlainField.svelte';
  import FormDialog from '../kit/FormDialog.svelte';
  import { today } from '../today.js';
  import FreezeWarnings from './FreezeWarnings.svelte';
  import SignaturePad from './SignaturePad.svelte';

  let { onsign, onclose }: { onsign: (signature: Audit['signature']) => void; onclose: () => void } =
    $props();
  const audit = getOpenAudit();
  let name = $state(inputsBehind(audit.document).job?.clientName ?? '');
  let strokes = $state.raw<readonly Stroke[]>([]);
  let typed = $state(false);
  let tried = $state(false);

  const path = $derived(typed ? undefined : pathWithin(MOST_TEXT_CHARACTERS, strokes));
  const nameFault = $derived(name.trim() ? undefined : 'Enter the name of the person who signs.');
  const padFault = $derived.by(() => {
    if (typed || path) return undefined;
    return strokes.length > 0
      ? 'This drawing is too large to keep. Clear it and sign again.'
      : 'Sign in the box, or choose to sign with the typed name.';
  });

  function sign(): boolean {
    tried = true;
    if (nameFault || padFault) return false;
    onsign({ name: name.trim(), date: today(), ...(path && { strokes: path }) });
    return true;
  }
</script>

<FormDialog title="Sign the client summary" onsubmit={sign} {onclose}>
  <!-- svelte-ignore a11y_autofocus (a name that is filled in would take the focus, and its keyboard would hide the pad) -->
  <p tabindex="-1" autofocus={name !== ''}>
    By signing, the client confirms that the summary was received and explained.
    {#if !audit.isFinal}Signing also finalizes the audit, so that the work cannot change afterward.{/if}
  </p>
  {#if !audit.isFinal}<FreezeWarnings />{/if}
  <PlainField label="Signed by" fault={tried ? nameFault : undefined}>
    {#snippet control(attributes)}
      <!-- svelte-ignore a11y_autofocus (with no name yet, typing it comes first) -->
      <input
        {...attributes}
        autofocus={name === ''}
        autocomplete="off"
        maxlength="200"
        required
        bind:value={name}
      />
    {/snippet}
  </PlainField>
  {#if !typed}<SignaturePad bind:strokes />{/if}
  <div class="actions">
    <Checkbox label="Sign with the typed name instead" bind:checked={typed} />
    {#if !typed}<button type="button" class="button" onclick={() => (strokes = [])}>Clear</button>{/if}
  </div>
  {#if tried && padFault}<p class="fault" role="alert">{padFault}</p>{/if}
  {#snippet actions()}
    <button class="button primary">{audit.isFinal ? 'Save the signature' : 'Sign and finalize'}</button>
  {/snippet}
</FormDialog>

<style>
  p {
    outline: 0;
  }
  div {
    justify-content: space-between;
  }
  .fault {
    color: var(--error);
    font-weight: 600;
  }
</style>
