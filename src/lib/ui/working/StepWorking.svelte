<script lang="ts">
  import type { MeasureWorking } from '$lib/engine/explain.js';
  import { componentComparison, constantComparison, energyComparison } from '$lib/report/topics/energy.js';
  import Bullets from '../kit/Bullets.svelte';
  import ComparisonTable from '../kit/ComparisonTable.svelte';
  import Fold from '../kit/Fold.svelte';
  import Panel from '../kit/Panel.svelte';
  import MaterialsTable from '../results/MaterialsTable.svelte';
  import MonthlyWorking from './MonthlyWorking.svelte';
  import SavingsWorking from './SavingsWorking.svelte';

  let { step, exampleMoney }: { step: MeasureWorking; exampleMoney: boolean } = $props();
  const { before, after } = $derived(step);
</script>

<Panel
  title="From the saving to the SIR"
  note="The present-value factor adds up, for each year of the measure's life, the fuel's price index ÷ (1 + discount rate) to the power of that year."
  {exampleMoney}
>
  <SavingsWorking {step} />
  {#if step.materials.length > 0}
    <h3>The cost</h3>
    <MaterialsTable materials={step.materials} />
  {/if}
</Panel>

<Panel
  title="1. Heat loss by component"
  note="“Before” is the building as it stood when this measure was weighed, with any measures ahead of it installed. Infiltration is the year's mean."
>
  <ComparisonTable
    label="UA by component"
    heading="UA, Btu/h·°F"
    rows={componentComparison(before, after, 'uaBtuPerHrF')}
  />
  <Fold title="Sun let in by each component" look="plain" printed>
    <ComparisonTable
      label="Solar aperture by component"
      heading="Solar aperture, ft²"
      rows={componentComparison(before, after, 'solarApertureFt2')}
    />
  </Fold>
</Panel>

<Panel title="2. Gains, set points and efficiencies">
  <ComparisonTable label="Constants" heading="Figure" rows={constantComparison(before, after)} />
</Panel>

<Panel title="3. Loads, month by month">
  <div class="note"><Bullets lines={before.rules.loads} /></div>
  <MonthlyWorking {before} {after} />
</Panel>

<Panel title="4. Fuel used" note={before.rules.fuel}>
  <ComparisonTable label="Energy" heading="MMBtu a year" rows={energyComparison(before, after)} />
</Panel>
