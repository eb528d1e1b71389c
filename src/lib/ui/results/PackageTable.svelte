<script lang="ts">
  import { GROUP_LABELS, type Package } from '$lib/engine/result.js';
  import { BOUGHT_DOWN, calculatedCostOf, COST_OVERRIDDEN } from '$lib/report/topics/decisions.js';
  import { dollars, fixed, NO_FIGURE, paybackText, sirText } from '$lib/report/format.js';
  import Table from '../kit/Table.svelte';
  import type { Decidable } from './decide.js';
  import DecideButton from './DecideButton.svelte';
  import MeasureName from './MeasureName.svelte';

  type Props = { chosen: Package; asEntered: boolean; ondecide: ((measure: Decidable) => void) | undefined };
  let { chosen, asEntered, ondecide }: Props = $props();
  const COLUMNS = ['Measure', 'Cost', 'Saves a year', 'SIR', 'Cumulative SIR', 'Payback', 'MMBtu a year'];
</script>

<Table label="Package" columns={COLUMNS}>
  {#each Object.entries(GROUP_LABELS) as [group, title] (group)}
    <tbody>
      <tr><th scope="rowgroup" colspan={COLUMNS.length}>{title}</th></tr>
      {#each chosen.measures.filter((line) => line.group === group) as line (line.id)}
        {@const saves = line.savings.length > 0}
        <tr>
          <th scope="row">
            <div class="line">
              <span class="note">{chosen.measures.indexOf(line) + 1}</span>
              <div>
                <MeasureName measure={line} {asEntered} hasWorking={saves} />
                {#if line.required && group === 'energy'}<span class="tag neutral">Required</span>{/if}
                {#if calculatedCostOf(line) !== undefined}<span class="tag caution">
                    {COST_OVERRIDDEN}
                  </span>{/if}
                {#if line.buyDownUsd > 0}<span class="tag neutral">{BOUGHT_DOWN}</span>{/if}
              </div>
              {#if ondecide}<DecideButton measure={line} onclick={() => ondecide(line)} />{/if}
            </div>
          </th>
          <td>{dollars(line.costUsd)}</td>
          <td>{saves ? dollars(line.savingsUsdPerYear) : NO_FIGURE}</td>
          <td><strong>{saves ? sirText(line.sir) : NO_FIGURE}</strong></td>
          <td>{sirText(line.cumulativeSir) || NO_FIGURE}</td>
          <td>{paybackText(line.paybackYears)}</td>
          <td>{saves ? fixed(line.savingsMMBtuPerYear, 1) : NO_FIGURE}</td>
        </tr>
      {:else}
        <tr>
          <td class="note" colspan={COLUMNS.length}>
            {group === 'energy' ? 'No measure pays for itself.' : 'None.'}
          </td>
        </tr>
      {/each}
    </tbody>
  {/each}
  <tbody>
    <tr class="total">
      <th scope="row">Whole package</th>
      <td>{dollars(chosen.costUsd)}</td>
      <td>{dollars(chosen.savingsUsdPerYear)}</td>
      <td>{sirText(chosen.sir)}</td>
      <td></td>
      <td>{paybackText(chosen.paybackYears)}</td>
      <td>{fixed(chosen.savingsMMBtuPerYear, 1)}</td>
    </tr>
  </tbody>
</Table>

<style>
  .line > .note {
    white-space: nowrap;
  }
  .line {
    display: grid;
    grid-template-columns: 1.25rem 1fr auto;
    align-items: center;
    gap: var(--space-1);
  }
</style>
