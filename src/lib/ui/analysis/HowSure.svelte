<script lang="ts">
  import { resolve } from '$app/paths';
  import type { AuditResult } from '$lib/engine/result.js';
  import type { Uncertainty } from '$lib/engine/uncertainty/analysis.js';
  import { counted, fixed, sirText } from '$lib/report/format.js';
  import { chanceText, inputsTable, isFragile } from '$lib/report/topics/uncertainty.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Fold from '../kit/Fold.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import Table from '../kit/Table.svelte';
  import { fieldLink } from '../links.js';
  import FigureTable from '../kit/FigureTable.svelte';
  import MeasureName from '../results/MeasureName.svelte';
  import SirRange from './SirRange.svelte';

  let { uncertainty, result }: { uncertainty: Uncertainty; result: AuditResult } = $props();
  const audit = getOpenAudit();
  const { inputs, measures, notes, samples, worthMeasuring } = $derived(uncertainty);
  const groups = $derived(
    Object.entries({
      'In the package': measures.filter(({ isInPackage }) => isInPackage),
      'Not recommended': measures.filter(({ isInPackage }) => !isInPackage)
    }).filter(([, held]) => held.length > 0)
  );
  const pathOf = (inputId: string) => inputs.find(({ id }) => id === inputId)?.targets[0]?.path ?? [];
</script>

<Notice tone="neutral">
  {#each notes as note (note)}<p>{note}</p>{/each}
  {#if result.adjusted}<p>These SIRs are not adjusted to the bills.</p>{/if}
</Notice>

{#if worthMeasuring.length > 0}
  <Panel
    title="Worth measuring before you leave"
    note="The first is the most likely to change what you recommend."
  >
    <ol>
      {#each worthMeasuring as input (input.id)}
        <li>
          <a class="link" href={resolve(fieldLink(audit.id, pathOf(input.id)))}>{input.label}</a>
          <p>{input.advice}</p>
          <p class="note">Bears most on: {input.measures.join('; ')}.</p>
        </li>
      {/each}
    </ol>
  </Panel>
{/if}

<Panel
  title="Each measure's chance of passing"
  note="From {fixed(
    samples
  )} versions of the house. A bar holds nine of ten of them, its dot is the audit's SIR, and the line is the minimum of {result.minimumSir}. Fragile means that the verdict goes the other way in at least one of ten."
  exampleMoney={result.usesExamples}
>
  {#if measures.length === 0}
    <p>No measure with a cost was weighed.</p>
  {:else}
    <Table label="Chance of passing" columns={['Measure', 'SIR', 'Range of SIR', 'Chance']}>
      {#each groups as [title, held] (title)}
        <tbody>
          <tr><th scope="rowgroup" colspan="4">{title}</th></tr>
          {#each held as measure (measure.id)}
            <tr>
              <th scope="row"><MeasureName {measure} hasWorking={false} /></th>
              <td>{sirText(measure.sir)}</td>
              <td class="range"><SirRange {measure} minimumSir={result.minimumSir} /></td>
              <td class="chance">
                <strong>{chanceText(measure.chanceOfPassing)}</strong>
                {#if isFragile(measure)}<br /><span class="tag caution">Fragile</span>{/if}
              </td>
            </tr>
          {/each}
        </tbody>
      {/each}
    </Table>
  {/if}
</Panel>

<Fold title="The ranges that were sampled" summary={counted(inputs.length, 'uncertain input')} printed>
  <p class="note">
    Each range is taken to hold the true value nine times in ten. They are Sillbox's judgment, not measured
    statistics. The fields on one line move together.
  </p>
  <FigureTable table={inputsTable(inputs)} />
</Fold>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr));
    gap: var(--space-2);
    counter-reset: place;
  }
  li {
    padding: 0 var(--space-4) var(--space-3);
    border-radius: var(--radius);
    background: var(--good-tint);
    counter-increment: place;
  }
  li a {
    display: block;
    padding-block: var(--space-3) var(--space-2);
  }
  li a::before {
    content: counter(place) '.\a0';
  }
  li .note {
    margin-top: var(--space-2);
  }
  @media (width < 30rem) {
    .chance {
      white-space: normal;
    }
  }
  .range {
    width: 36%;
  }
</style>
