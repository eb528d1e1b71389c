<!-- A spending limit, slid or typed. -->
<script lang="ts">
  import { decisions } from '$lib/engine/audit/job.js';
  import { dollars } from '$lib/report/format.js';
  import { numberText, parseNumber } from '../forms/parse-number.js';
  import PlainField from '../kit/PlainField.svelte';

  const [, MOST_USD] = decisions.fields.forLimitUsd.limits;

  type Props = { limitUsd: number; mostUsd: number; stepUsd: number; onchange: (usd: number) => void };
  let { limitUsd, mostUsd, stepUsd, onchange }: Props = $props();
  /** Stands in the field, as it was typed, until the slider moves. */
  let typed = $state<string>();

  function usdIn(text: string): number | undefined {
    const usd = parseNumber(text.replace(/^\s*\$/, ''))?.value;
    return usd !== undefined && usd >= 0 && usd <= MOST_USD ? usd : undefined;
  }

  function type(text: string): void {
    typed = text;
    const usd = usdIn(text);
    if (usd !== undefined) onchange(usd);
  }

  function slide(usd: number): void {
    typed = undefined;
    onchange(usd);
  }
</script>

<div class="limit screen-only">
  <input
    type="range"
    aria-label="Spending limit"
    aria-valuetext={dollars(limitUsd)}
    min="0"
    max={mostUsd}
    step={stepUsd}
    value={limitUsd}
    oninput={({ currentTarget }) => slide(currentTarget.valueAsNumber)}
  />
  <PlainField
    label="Limit, $"
    fault={typed && usdIn(typed) === undefined ? 'Enter dollars, from 0 to a billion.' : undefined}
  >
    {#snippet control(attributes)}
      <input
        {...attributes}
        inputmode="decimal"
        autocomplete="off"
        value={typed ?? numberText(limitUsd)}
        oninput={({ currentTarget }) => type(currentTarget.value)}
      />
    {/snippet}
  </PlainField>
</div>

<style>
  .limit {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 8rem;
    align-items: start;
    gap: var(--space-4);
  }
  [type='range'] {
    height: var(--control);
    margin-top: 1.65rem;
    accent-color: var(--action);
  }
</style>
