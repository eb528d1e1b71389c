<script lang="ts">
  import { MONTH_NAMES, type Monthly } from '$lib/engine/calendar.js';
  import type { Figure, Working } from '$lib/engine/models/model.js';
  import { total } from '$lib/engine/numbers.js';
  import { fixed } from '$lib/report/format.js';
  import { differs, pairedRows } from '$lib/report/topics/comparison.js';
  import Table from '../kit/Table.svelte';

  let { before, after }: { before: Working; after: Working } = $props();

  const COLUMNS = ['Month', ...MONTH_NAMES.map((name) => name.slice(0, 3))];
  /** Amounts, which add up over a year, as rates and temperatures do not. */
  const SUMMED_UNITS = ['MMBtu', '°F·h'];

  const yearText = ({ value, decimals }: Figure<Monthly>) => fixed(total(value), decimals);
</script>

{#snippet row(title: string, values: readonly number[], earlier: readonly number[], decimals: number)}
  <tr>
    <th scope="row">{title}</th>
    {#each values as value, month (month)}
      <td class={{ changed: differs(earlier[month], value, decimals) }}>{fixed(value, decimals)}</td>
    {/each}
  </tr>
{/snippet}

<Table label="Month by month" columns={COLUMNS} dense>
  {#each pairedRows(before.monthly, after.monthly, ({ label }) => label) as { either, right } (either.label)}
    {@const { label, unit, decimals } = either}
    {@const earlier = either.value}
    {@const later = (right ?? either).value}
    <tbody class="keep-together">
      <tr>
        <th scope="rowgroup" colspan={COLUMNS.length}>
          {label}, {unit}{#if SUMMED_UNITS.includes(unit)}<span>
              Year: {yearText(either)} before, {yearText(right ?? either)} after
            </span>{/if}
        </th>
      </tr>
      {#if later.some((value, month) => differs(earlier[month], value, decimals))}
        {@render row('Before', earlier, earlier, decimals)}
        {@render row('After', later, earlier, decimals)}
      {:else}
        {@render row('Both', earlier, earlier, decimals)}
      {/if}
    </tbody>
  {/each}
</Table>

<style>
  span {
    float: right;
  }
</style>
