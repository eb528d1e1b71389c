<script lang="ts">
  import { MODEL_LABELS } from '$lib/engine/audit/audit.js';
  import type { AuditResult } from '$lib/engine/result.js';
  import type { SecondOpinion } from '$lib/engine/second-opinion.js';
  import { energyRows } from '$lib/report/topics/energy.js';
  import { counted, fixed, NO_FIGURE, sirText } from '$lib/report/format.js';
  import Bullets from '../kit/Bullets.svelte';
  import Fold from '../kit/Fold.svelte';
  import Panel from '../kit/Panel.svelte';
  import Table from '../kit/Table.svelte';
  import MeasureName from '../results/MeasureName.svelte';

  let { opinion, result }: { opinion: SecondOpinion; result: AuditResult } = $props();
  const { models, measures } = $derived(opinion);
  const disputed = $derived(measures.filter(({ isDisputed }) => isDisputed));
  const groups = $derived(
    Object.entries({
      'The models disagree': disputed,
      'The models agree': measures.filter(({ isDisputed }) => !isDisputed)
    }).filter(([, held]) => held.length > 0)
  );
  const warned = $derived(models.filter(({ warnings }) => warnings.length > 0));
</script>

{#if result.calibration}
  <p class="note">These are for the house as entered, since a calibration fits one model only.</p>
{/if}

{#snippet heading(first: string)}
  <thead>
    <tr>
      <th scope="col">{first}</th>
      {#each models as { model } (model)}
        <th scope="col" class="model">
          {#if model === result.model}<span class="tag good">In use</span><br />{/if}
          {MODEL_LABELS[model]}
        </th>
      {/each}
    </tr>
  </thead>
{/snippet}

<Panel
  title="The house as it stands"
  note="A load is the heat to be added or removed; the other lines are fuel used."
>
  <Table label="Energy on each model">
    {@render heading('MMBtu a year')}
    <tbody>
      {#each energyRows(...models.map(({ before }) => before)) as { label, mmBtu } (label)}
        <tr>
          <th scope="row">{label}</th>
          {#each mmBtu as value, column (column)}<td>{fixed(value, 1)}</td>{/each}
        </tr>
      {/each}
    </tbody>
  </Table>
</Panel>

<Panel
  title="SIR on each model"
  note="{disputed.length > 0
    ? `The models disagree on ${counted(disputed.length, 'measure')}`
    : 'The models agree on every measure'}; an SIR in bold reaches the minimum of {result.minimumSir}. Each weighs a measure with those ahead of it installed{result.adjusted
    ? ', and none is adjusted to the bills'
    : ''}. A dash means that it was not weighed."
  exampleMoney={result.usesExamples}
>
  <Table label="SIR on each model">
    {@render heading('Measure')}
    {#each groups as [title, held] (title)}
      <tbody>
        <tr><th scope="rowgroup" colspan={models.length + 1}>{title}</th></tr>
        {#each held as measure (measure.id)}
          <tr>
            <th scope="row"><MeasureName {measure} hasWorking={false} /></th>
            {#each measure.verdicts as verdict, column (column)}
              <td class={{ passes: verdict?.passes }}>
                {verdict ? sirText(verdict.sir) : NO_FIGURE}
                {#if verdict && measure.isDisputed}
                  <br /><span class={['tag', verdict.passes ? 'good' : 'error']}>
                    {verdict.passes ? 'Passes' : 'Fails'}
                  </span>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    {/each}
  </Table>
</Panel>

{#if warned.length > 0}
  <Fold
    title="What each model leaves out or assumes"
    summary={counted(warned.flatMap(({ warnings }) => warnings).length, 'warning')}
    printed
  >
    {#each warned as { model, warnings } (model)}
      <div class="stack tight">
        <h3>{MODEL_LABELS[model]}</h3>
        <Bullets lines={warnings} />
      </div>
    {/each}
  </Fold>
{/if}

<style>
  .model {
    width: 15%;
  }
  .passes {
    font-weight: 700;
  }
</style>
