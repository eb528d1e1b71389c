<!-- Figures before and after, with those that changed standing out. -->
<script lang="ts">
  import { differs, figureText } from '$lib/report/format.js';
  import type { ComparisonRow } from '$lib/report/topics/energy.js';
  import Table from './Table.svelte';

  type Props = { label: string; heading: string; rows: readonly ComparisonRow[] };
  let { label, heading, rows }: Props = $props();

  function changeText({ before, after, decimals }: ComparisonRow): string {
    if (before === undefined || after === undefined || !differs(before, after, decimals)) return '';
    return `${after > before ? '+' : '-'}${figureText(Math.abs(after - before), decimals)}`;
  }
</script>

<Table {label} columns={[heading, 'Before', 'After', 'Change']}>
  <tbody>
    {#each rows as row, index (index)}
      <tr class={{ total: row.isTotal }}>
        <th scope="row">{row.label}{row.unit && `, ${row.unit}`}</th>
        <td>{figureText(row.before, row.decimals)}</td>
        <td class={{ changed: differs(row.before, row.after, row.decimals) }}>
          {figureText(row.after, row.decimals)}
        </td>
        <td>{changeText(row)}</td>
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  td {
    width: 16%;
  }
</style>
