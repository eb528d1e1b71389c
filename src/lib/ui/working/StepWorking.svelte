<script lang="ts">
  import type { MeasureWorking } from '$lib/engine/explain.js';
  import { comparisonTable } from '$lib/report/topics/comparison.js';
  import { energyTable } from '$lib/report/topics/energy.js';
  import Bullets from '../kit/Bullets.svelte';
  import FigureTable from '../kit/FigureTable.svelte';
  import Fold from '../kit/Fold.svelte';
  import Panel from '../kit/Panel.svelte';
  import MaterialsTable from '../results/MaterialsTable.svelte';
  import { componentComparison, constantComparison } from './comparisons.js';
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
  <FigureTable
    table={comparisonTable(
      'UA by component',
      'UA, Btu/h·°F',
      componentComparison(before, after, 'uaBtuPerHrF')
    )}
  />
  <Fold title="Sun let in by each component" look="plain" printed>
    <FigureTable
      table={comparisonTable(
        'Solar aperture by component',
        'Solar aperture, ft²',
        componentComparison(before, after, 'solarApertureFt2')
      )}
    />
  </Fold>
</Panel>

<Panel title="2. Gains, set points and efficiencies">
  <FigureTable table={comparisonTable('Constants', 'Figure', constantComparison(before, after))} />
</Panel>

<Panel title="3. Loads, month by month">
  <div class="note"><Bullets lines={before.rules.loads} /></div>
  <MonthlyWorking {before} {after} />
</Panel>

<Panel title="4. Fuel used" note={before.rules.fuel}>
  <FigureTable table={energyTable(before, after)} />
</Panel>
