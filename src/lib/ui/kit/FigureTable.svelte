<!-- One of the reports' tables, as a screen draws it. -->
<script lang="ts" generics="Subject">
  import type { Snippet } from 'svelte';
  import { sum } from '$lib/engine/numbers.js';
  import { cellOf, type Cell, type Line, type Table as TableBlock } from '$lib/report/document.js';
  import CellText from './CellText.svelte';
  import Table from './Table.svelte';

  type Props = {
    table: TableBlock<Subject>;
    /** Draws the first cell of each line that is about something. */
    name?: Snippet<[Subject, Cell]>;
  };
  let { table, name }: Props = $props();
  const { label, columns, rows } = $derived(table);
  const whole = $derived(sum(columns, ({ share }) => share));
  const groups = $derived.by(() => {
    const found: { heading?: string; lines: Line<Subject>[] }[] = [];
    for (const row of rows) {
      if ('heading' in row) found.push({ heading: row.heading, lines: [] });
      else if (found.length === 0) found.push({ lines: [row] });
      else found.at(-1)?.lines.push(row);
    }
    return found;
  });
</script>

<Table {label}>
  <thead>
    <tr>
      {#each columns as { label, numeric, share }, index (index)}
        <th scope="col" class={{ words: !numeric }} style:width="{(100 * share) / whole}%">
          {label}
        </th>
      {/each}
    </tr>
  </thead>
  {#each groups as { heading, lines }, group (group)}
    <tbody>
      {#if heading}<tr><th scope="rowgroup" colspan={columns.length}>{heading}</th></tr>{/if}
      {#each lines as { cells, total, about }, index (index)}
        <tr class={{ total }}>
          {#each cells.map(cellOf) as cell, column (column)}
            {#if column > 0}
              <td class={{ words: !columns[column]?.numeric, changed: cell.changed }}><CellText {cell} /></td>
            {:else}
              <th scope="row">
                {#if name && about}{@render name(about, cell)}{:else}<CellText {cell} />{/if}
              </th>
            {/if}
          {/each}
        </tr>
      {/each}
    </tbody>
  {/each}
</Table>

<style>
  tr > .words.words {
    text-align: left;
  }
  td.words {
    min-width: 10rem;
    font-size: var(--text-small);
  }
  td:not(.words) > :global(:first-child) {
    white-space: nowrap;
  }
</style>
