<script lang="ts">
  import { FUEL_LABELS } from '$lib/engine/fuels.js';
  import type { BillComparison } from '$lib/engine/result.js';
  import { figureText, fixed } from '$lib/report/format.js';
  import Panel from '../kit/Panel.svelte';
  import Table from '../kit/Table.svelte';

  let { meter }: { meter: BillComparison } = $props();
  const { name, fuel, endUse, unit, baseLoadPerMonth } = $derived(meter);
</script>

<Panel
  title="Bills beside the prediction: {name}"
  note="{FUEL_LABELS[fuel]} for {endUse}. A base load of {fixed(
    baseLoadPerMonth,
    1
  )} {unit} per 30 days is taken out of the bills."
>
  <Table
    label="Bills: {name}"
    columns={[
      'Period',
      'Days',
      `Billed, ${unit}`,
      `Predicted, ${unit}`,
      'Degree-days, billed',
      'Degree-days, typical'
    ]}
  >
    <tbody>
      {#each meter.periods as period, index (index)}
        <tr>
          <th scope="row"><span>{period.start} to {period.end}</span></th>
          <td>{period.days}</td>
          <td>{fixed(period.billed)}</td>
          <td>{fixed(period.predicted)}</td>
          <td>{figureText(period.billedDegreeDays)}</td>
          <td>{fixed(period.typicalDegreeDays)}</td>
        </tr>
      {/each}
      <tr class="total">
        <th scope="row" colspan="2">All bills</th>
        <td>{fixed(meter.billed)}</td>
        <td>{fixed(meter.predicted)}</td>
        <td colspan="2"></td>
      </tr>
    </tbody>
  </Table>
</Panel>

<style>
  span {
    white-space: nowrap;
  }
</style>
