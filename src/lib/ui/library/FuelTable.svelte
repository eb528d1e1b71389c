<script lang="ts">
  import { FUEL_LABELS, FUEL_UNITS, FUELS } from '$lib/engine/fuels.js';
  import { librarySpec } from '$lib/engine/library/library-spec.js';
  import Table from '../kit/Table.svelte';
  import Entry from './Entry.svelte';

  const fuels = librarySpec.fields.fuels.fields;
</script>

<p class="note">{fuels.naturalGas.fields.priceUsdPerUnit.help}</p>
<Table label="Fuel prices" columns={['Fuel', 'Price ($)', 'Heat content (MMBtu)']}>
  <tbody>
    {#each FUELS as fuel (fuel)}
      <tr>
        <th scope="row">{FUEL_LABELS[fuel]}<span class="note">per {FUEL_UNITS[fuel]}</span></th>
        {#each ['priceUsdPerUnit', 'heatContentMMBtuPerUnit'] as const as key (key)}
          {@const spec = fuels[fuel].fields[key]}
          <td>
            <Entry {spec} path={['library', 'fuels', fuel, key]} cell="{FUEL_LABELS[fuel]}: {spec.label}" />
          </td>
        {/each}
      </tr>
    {/each}
  </tbody>
</Table>

<style>
  td {
    width: 33%;
  }
</style>
