<script lang="ts">
  import { sum } from '$lib/engine/numbers.js';
  import { cellOf, type Table as TableBlock } from '$lib/report/document.js';
  import Table from '../kit/Table.svelte';
  import CellText from '../kit/CellText.svelte';

  let { table }: { table: TableBlock } = $props();
  const { label, columns, rows, ticks } = $derived(table);
  const whole = $derived(sum(columns, ({ share }) => share));
</script>

<div class={['paper-table', { ticks, 'keep-together': rows.length < 10 }]} style:--columns={columns.length}>
  <Table {label}>
    <thead>
      <tr>
        {#each columns as column, index (index)}
          <th scope="col" class={{ numeric: column.numeric }} style:width="{(100 * column.share) / whole}%">
            {column.label}
          </th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as row, index (index)}
        {#if 'heading' in row}
          <tr><th scope="rowgroup" colspan={columns.length}>{row.heading}</th></tr>
        {:else}
          <tr class={{ total: row.total }}>
            {#each row.cells as cell, column (column)}
              {#if column === 0}
                <th scope="row"><CellText cell={cellOf(cell)} /></th>
              {:else}
                <td class={{ numeric: columns[column]?.numeric }}><CellText cell={cellOf(cell)} /></td>
              {/if}
            {/each}
          </tr>
        {/if}
      {/each}
    </tbody>
  </Table>
</div>
