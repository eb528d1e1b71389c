<!-- One of the reports' tables, as the results page draws tables. -->
<script lang="ts">
  import { cellOf, type Table as TableBlock } from '$lib/report/document.js';
  import Table from './Table.svelte';
  import CellText from './CellText.svelte';

  let { table }: { table: TableBlock } = $props();
  const { label, columns, rows } = $derived(table);
</script>

<Table {label}>
  <thead>
    <tr>
      {#each columns as column, index (index)}
        <th scope="col" class={{ words: !column.numeric }}>{column.label}</th>
      {/each}
    </tr>
  </thead>
  <tbody>
    {#each rows.filter((row) => 'cells' in row) as { cells, total }, index (index)}
      <tr class={{ total }}>
        {#each cells as cell, column (column)}
          {#if column === 0}
            <th scope="row"><CellText cell={cellOf(cell)} /></th>
          {:else}
            <td class={{ words: !columns[column]?.numeric }}><CellText cell={cellOf(cell)} /></td>
          {/if}
        {/each}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  tr > .words.words {
    text-align: left;
  }
  td.words {
    min-width: 12rem;
  }
</style>
