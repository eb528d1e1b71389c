<!-- One value of the open library: under its label, or as a table's cell if `cell` names it. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import type { FieldSpec, Path } from '$lib/engine/spec/spec.js';
  import { assumedFor } from '$lib/formats/library/tables.js';
  import FieldFrame from '../forms/FieldFrame.svelte';
  import NumberInput from '../forms/NumberInput.svelte';
  import { numberText } from '../forms/parse-number.js';
  import { parseQuantity } from '../forms/parse-quantity.js';
  import CellFrame from './CellFrame.svelte';
  import { NumberDraft } from './number-draft.svelte.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  type Props = {
    spec: FieldSpec;
    path: Path;
    cell?: string;
    options?: readonly (readonly [string, string])[];
    blank?: string;
  };
  let { spec, path, cell, options, blank }: Props = $props();
  const library = getOpenLibrary();
  const value = $derived(library.entered(path));
  const assumed = $derived(value === undefined ? assumedFor(spec) : undefined);
  const draft = new NumberDraft({
    get: () => value as number | undefined,
    set: (number) => library.set(path, number),
    read: (text) => parseQuantity(text, spec.kind === 'number' ? spec.unit : undefined)
  });
  const finding = $derived(library.findingsWithin(path)[0]);
  const state = $derived(
    draft.doubt ? 'invalid' : (finding?.severity ?? (assumed === undefined ? undefined : 'assumed'))
  );
  const message = $derived(draft.doubt ?? (finding && `This${finding.message.slice(finding.label.length)}`));
  const choices = $derived(options ?? (spec.kind === 'choice' ? Object.entries(spec.options) : undefined));
  const text = () => (value as string | undefined) ?? '';
  const setText = (typed: string) => library.set(path, typed || undefined);
</script>

{#snippet control(attributes: HTMLAttributes<HTMLElement>)}
  {#if spec.kind === 'number'}
    <NumberInput
      spec={cell ? { ...spec, unit: undefined } : spec}
      control={{ ...attributes, onfocusout: () => draft.end() }}
      placeholder={assumed === undefined ? undefined : numberText(Number(assumed))}
      bind:text={draft.text}
    />
  {:else if choices}
    <select {...attributes} class={['control', { blank: value === undefined }]} bind:value={text, setText}>
      <option value="">
        {blank ?? choices.find(([option]) => option === assumedFor(spec))?.[1] ?? 'Choose…'}
      </option>
      {#each choices as [option, label] (option)}<option value={option}>{label}</option>{/each}
    </select>
  {:else}
    <input
      {...attributes}
      class="control"
      autocomplete="off"
      maxlength={MOST_TEXT_CHARACTERS}
      bind:value={text, setText}
    />
  {/if}
{/snippet}

{#if cell}
  <CellFrame label={cell} {state} {message} children={control} />
{:else}
  <FieldFrame
    {spec}
    {state}
    messages={message ? [message] : []}
    wide={spec.kind === 'text'}
    children={control}
  />
{/if}
