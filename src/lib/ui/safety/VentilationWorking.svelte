<!-- The fan that the house needs before and after air sealing, with the arithmetic. -->
<script lang="ts">
  import { rounded } from '$lib/engine/numbers.js';
  import type { Ventilation, VentilationState } from '$lib/engine/safety/ventilation.js';
  import { fixed, NO_FIGURE } from '$lib/report/format.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Table from '../kit/Table.svelte';

  let { ventilation }: { ventilation: Ventilation } = $props();
  const audit = getOpenAudit();
  const { building, safety, library } = $derived(audit.resolution.audit);
  const { totalCfm, exhaustDeficitCfm, weatherFactor, before, after, fanBelowCfm50 } = $derived(ventilation);
  const people = $derived(rounded((totalCfm - 0.03 * building.floorAreaFt2) / 7.5));
</script>

{#snippet row(label: string, how: string, figure: (state: VentilationState) => string, total = false)}
  <tr class={{ total }}>
    <th scope="row">{label}<span class="note">{how}</span></th>
    <td>{before ? figure(before) : NO_FIGURE}</td>
    <td>{figure(after)}</td>
  </tr>
{/snippet}

<Table label="Ventilation" columns={['Air flow, cfm', 'Before sealing', 'After sealing']}>
  <tbody>
    {@render row('Blower door', 'At 50 Pa (CFM50)', ({ cfm50 }) => fixed(cfm50))}
    {@render row(
      'Fresh air needed',
      `0.03 × ${fixed(building.floorAreaFt2)} ft² + 7.5 × ${people} people`,
      () => fixed(totalCfm, 1)
    )}
    {@render row(
      'Plus missing exhaust',
      `¼ × ${rounded(exhaustDeficitCfm)} cfm that kitchens and bathrooms lack`,
      () => fixed(exhaustDeficitCfm / 4, 1)
    )}
    {@render row(
      'Less air that leaks in',
      `0.052 × CFM50 × ${rounded(weatherFactor, 3)} × (${rounded(safety.ventilation.heightFt, 2)} ft ÷ 8.2)^0.4`,
      ({ infiltrationCfm }) => fixed(infiltrationCfm, 1)
    )}
    {@render row(
      'Left for a fan',
      `None is needed up to ${library.safety.exemptFanCfm} cfm`,
      ({ fanCfm }) => fixed(fanCfm, 1),
      true
    )}
  </tbody>
</Table>
<p class="note">
  {#if fanBelowCfm50 > 0}This house needs a fan once it is tighter than {fixed(fanBelowCfm50)} CFM50.{/if}
  {#if !before}It was not measured before sealing.{/if}
  <strong>{ventilation.cautions.join(' ')}</strong>
</p>
