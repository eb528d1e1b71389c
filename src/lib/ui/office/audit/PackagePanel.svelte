<script lang="ts">
  import { GROUP_LABELS } from '$lib/engine/result.js';
  import { dollars, fixed, NO_FIGURE, sirText } from '$lib/report/format.js';
  import type { Recomputed } from '$lib/sync/api/office.js';
  import Bullets from '../../kit/Bullets.svelte';
  import Figures from '../../kit/Figures.svelte';
  import Notice from '../../kit/Notice.svelte';
  import Panel from '../../kit/Panel.svelte';
  import Table from '../../kit/Table.svelte';

  let { recomputed }: { recomputed: Recomputed } = $props();
  const { figures, measures, cautions } = $derived(recomputed);
  const isLeveraged = $derived(Boolean(figures?.buyDownUsd));
  const columns = $derived([
    'Measure',
    'Cost',
    'Saves a year',
    'SIR',
    ...(isLeveraged ? ['Buy-down', 'Program SIR'] : [])
  ]);
</script>

<Panel
  title="Package"
  note="Worked out by the server from the audit's inputs. No figure here comes from a tablet."
  exampleMoney={figures?.usesExamples}
>
  {#if figures}
    <Figures
      figures={{
        Cost: dollars(figures.costUsd),
        'Saves a year': dollars(figures.savingsUsdPerYear),
        'MMBtu saved a year': fixed(figures.savingsMMBtuPerYear, 1),
        SIR: sirText(figures.sir)
      }}
    />
    {#if figures.dwellingUnits > 1 || isLeveraged}
      <Figures
        figures={{
          'Dwelling units': fixed(figures.dwellingUnits),
          'Program cost': dollars(figures.costUsd - figures.buyDownUsd)
        }}
      />
    {/if}
  {/if}
  {#if cautions.length > 0}
    <Notice tone="caution" title={figures ? 'Cautions' : cautions[0]}>
      <Bullets lines={figures ? cautions : cautions.slice(1)} />
    </Notice>
  {/if}
  {#if measures.length > 0}
    <Table label="Package" {columns}>
      {#each Object.entries(GROUP_LABELS) as [group, title] (group)}
        {@const lines = measures.filter((line) => line.group === group)}
        {#if lines.length > 0}
          <tbody>
            <tr><th scope="rowgroup" colspan={columns.length}>{title}</th></tr>
            {#each lines as line, index (index)}
              {@const saves = line.savingsUsdPerYear !== 0}
              <tr>
                <th scope="row">
                  {line.label}
                  {#if line.required && group === 'energy'}<span class="tag neutral">Required</span>{/if}<span
                    class="note"
                  >
                    {line.components.join(', ')}
                  </span>
                </th>
                <td>{dollars(line.costUsd)}</td>
                <td>{saves ? dollars(line.savingsUsdPerYear) : NO_FIGURE}</td>
                <td><strong>{saves ? sirText(line.sir) : NO_FIGURE}</strong></td>
                {#if isLeveraged}<td>{dollars(line.buyDownUsd)}</td><td>
                    {sirText(line.programSir) || NO_FIGURE}
                  </td>{/if}
              </tr>
            {/each}
          </tbody>
        {/if}
      {/each}
    </Table>
  {:else if figures}
    <p>No measure pays for itself.</p>
  {/if}
</Panel>

<style>
  th {
    overflow-wrap: anywhere;
  }
</style>
