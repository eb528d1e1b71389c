<!-- From the fuel that a measure saves to its SIR, one multiplication at a time. -->
<script lang="ts">
  import type { Saving } from '$lib/engine/economics/appraisal.js';
  import { programSirOf } from '$lib/engine/economics/leveraging.js';
  import type { MeasureWorking } from '$lib/engine/explain.js';
  import type { Performance } from '$lib/engine/models/model.js';
  import { dollars, figureText, fixed, NO_FIGURE, quantityText, sirText } from '$lib/report/format.js';
  import { useLabel } from '$lib/report/topics/energy.js';
  import Table from '../kit/Table.svelte';

  let { step }: { step: MeasureWorking } = $props();

  const used = ({ energy }: Performance, { fuel, endUse }: Saving) =>
    figureText(energy.find((use) => use.fuel === fuel && use.endUse === endUse)?.annualMMBtu, 3);

  const billFactor = ({ endUse }: Saving) =>
    endUse === 'heating' || endUse === 'cooling' ? step.billFactors?.[endUse] : 1;

  type Line = { label: string; of: (saving: Saving) => string; total?: string };
  const lines: Line[] = $derived([
    { label: 'Used before, MMBtu a year', of: (saving) => used(step.before, saving) },
    { label: '− Used after, MMBtu a year', of: (saving) => used(step.after, saving) },
    ...(step.billFactors
      ? [{ label: '× Billed over predicted use', of: (saving: Saving) => figureText(billFactor(saving), 3) }]
      : []),
    {
      label: '= Saved, MMBtu a year',
      of: (saving) => fixed(saving.mmBtuPerYear, 3),
      total: fixed(step.savingsMMBtuPerYear, 3)
    },
    { label: '× Price of one MMBtu', of: (saving) => dollars(saving.usdPerMMBtu, 2) },
    {
      label: '= Saved in the first year',
      of: (saving) => dollars(saving.usdPerYear, 2),
      total: dollars(step.savingsUsdPerYear, 2)
    },
    {
      label: `× Present-value factor, ${quantityText(step.lifeYears, 'years')} at ${step.discountRatePercent}%`,
      of: (saving) => fixed(saving.presentValueFactor, 3)
    },
    {
      label: "= Saved over its life, in today's dollars",
      of: (saving) => dollars(saving.usdPerYear * saving.presentValueFactor, 2),
      total: dollars(step.lifetimeSavingsUsd, 2)
    }
  ]);
  const columns = $derived(step.savings.map(useLabel));
</script>

<Table label="Savings" columns={['Step', ...columns, 'Total']}>
  <tbody>
    {#each lines as { label, of, total } (label)}
      <tr>
        <th scope="row">{label}</th>
        {#each step.savings as saving, index (index)}<td>{of(saving)}</td>{/each}
        <td><strong>{total}</strong></td>
      </tr>
    {/each}
    <tr>
      <th scope="row" colspan={columns.length + 1}>÷ Cost</th><td>
        <strong>{dollars(step.costUsd, 2)}</strong>
      </td>
    </tr>
    <tr class="total"><th scope="row" colspan={columns.length + 1}>= SIR</th><td>{sirText(step.sir)}</td></tr>
    {#if step.buyDownUsd > 0}
      {@const programCostUsd = step.costUsd - step.buyDownUsd}
      <tr>
        <th scope="row" colspan={columns.length + 1}>
          Cost to the program, after a buy-down of {dollars(step.buyDownUsd, 2)}
        </th><td>{dollars(programCostUsd, 2)}</td>
      </tr>
      <tr class="total">
        <th scope="row" colspan={columns.length + 1}>Program SIR</th><td>
          {sirText(programSirOf(step.lifetimeSavingsUsd, programCostUsd)) || NO_FIGURE}
        </td>
      </tr>
    {/if}
  </tbody>
</Table>

<style>
  th {
    min-width: 8rem;
  }
</style>
