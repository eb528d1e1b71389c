<script lang="ts">
  import { dollars, fixed, NO_FIGURE } from '$lib/report/format.js';
  import Panel from '../../kit/Panel.svelte';
  import Table from '../../kit/Table.svelte';
  import type { Sums } from './added.js';

  const COLUMNS = [
    'Audits',
    'In the sums',
    'On example prices',
    'Dwelling units',
    'Cost',
    'Leveraged',
    'Saves a year',
    'MMBtu a year'
  ];

  type Row = Sums & { label: string; note?: string };
  type Props = { title: string; heading: string; rows: readonly Row[]; all: Sums };
  let { title, heading, rows, all }: Props = $props();
</script>

{#snippet line(row: Row, total: boolean)}
  {@const sums = [
    fixed(row.dwellingUnits),
    dollars(row.costUsd),
    dollars(row.buyDownUsd),
    dollars(row.savingsUsdPerYear),
    fixed(row.savingsMMBtuPerYear, 1)
  ]}
  <tr class={{ total }}>
    <th scope="row">
      {row.label}
      {#if row.note}<span class="note">{row.note}</span>{/if}
    </th>
    {#each [row.audits, row.withFigures, row.onExamples] as count, index (index)}<td>
        {fixed(count)}
      </td>{/each}
    {#each sums as text, index (index)}<td>{row.withFigures > 0 ? text : NO_FIGURE}</td>{/each}
  </tr>
{/snippet}

<Panel {title} exampleMoney={all.onExamples > 0}>
  <Table label={title} columns={[heading, ...COLUMNS]} dense>
    <tbody>
      {#each rows as row, index (index)}{@render line(row, false)}{/each}
      {@render line({ label: 'Total', ...all }, true)}
    </tbody>
  </Table>
</Panel>

<style>
  th {
    width: 16%;
  }
</style>
