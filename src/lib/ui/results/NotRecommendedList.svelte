<script lang="ts">
  import type { NotRecommended } from '$lib/engine/result.js';
  import { whyNotText } from '$lib/report/topics/leveraging.js';
  import { dollars, neededText, sirText } from '$lib/report/format.js';
  import Fold from '../kit/Fold.svelte';
  import Table from '../kit/Table.svelte';
  import { counted } from '../wording.js';
  import type { Decidable } from './decide.js';
  import DecideButton from './DecideButton.svelte';
  import MeasureName from './MeasureName.svelte';

  type Props = {
    measures: readonly NotRecommended[];
    asEntered: boolean;
    ondecide: ((measure: Decidable) => void) | undefined;
  };
  let { measures, asEntered, ondecide }: Props = $props();
  const weighed = $derived(measures.filter(({ reason }) => reason === 'lowSir' || reason === 'rival'));
  const notApplicable = $derived(measures.filter(({ reason }) => reason === 'notApplicable'));
</script>

{#if weighed.length > 0}
  <Table
    label="Measures that were weighed"
    columns={['Measure and reason', 'Cost', 'Saves a year', 'SIR', 'Buy-down needed']}
  >
    <tbody>
      {#each weighed as measure, index (index)}
        {@const { id = '', label, components, costUsd = 0, buyDownNeededUsd, ruledOutBy } = measure}
        <tr>
          <th scope="row">
            <div class="line">
              <div class="with-reason"><MeasureName {measure} {asEntered} />{whyNotText(measure)}</div>
              {#if ondecide}<DecideButton
                  {measure}
                  onclick={() =>
                    ondecide({ label, ruledOutBy, parts: [{ id, components, costUsd, buyDownNeededUsd }] })}
                />{/if}
            </div>
          </th>
          <td>{dollars(costUsd)}</td>
          <td>{dollars(measure.savingsUsdPerYear ?? 0)}</td>
          <td>{sirText(measure.sir)}</td>
          <td>{neededText(buyDownNeededUsd)}</td>
        </tr>
      {/each}
    </tbody>
  </Table>
{:else}
  <p>No other measure was weighed.</p>
{/if}
{#if notApplicable.length > 0}
  <Fold title="Not applicable: {counted(notApplicable.length, 'measure')}" look="plain" printed>
    <ul>
      {#each notApplicable as measure, index (index)}
        <li class="with-reason"><MeasureName {measure} {asEntered} />{measure.explanation}</li>
      {/each}
    </ul>
  </Fold>
{/if}

<style>
  .line {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: center;
    gap: var(--space-1);
  }
  .with-reason {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(12rem, 100%), 1fr));
    align-items: center;
    gap: 0 var(--space-4);
    overflow-wrap: anywhere;
    font-size: var(--text-small);
  }
  th .with-reason > :global(*) {
    font-size: 1rem;
  }
  @media print {
    .with-reason {
      grid-template-columns: 13rem 1fr;
    }
    li.with-reason {
      grid-template-columns: 3fr 4fr;
      padding-block: 0.1rem;
    }
  }
  li {
    padding-block: var(--space-1);
    border-top: 1px solid var(--rule);
  }
</style>
