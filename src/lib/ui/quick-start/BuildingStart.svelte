<!-- Makes the floors, envelope and equipment of a rectangular multifamily building. -->
<script lang="ts">
  import { applyChanges } from '$lib/engine/audit/changes.js';
  import { heights } from '$lib/engine/audit/multifamily/layout.js';
  import {
    CORRIDORS,
    FOUNDATIONS,
    HALLWAY_WIDTH_FT,
    HALLWAYS,
    HEATING,
    HOT_WATER,
    isEnclosed,
    ROOFS,
    WALLS,
    type Block
  } from '$lib/engine/audit/multifamily/quick-start/block.js';
  import { WINDOW_SHARE } from '$lib/engine/audit/multifamily/quick-start/envelope.js';
  import { buildingOf } from '$lib/engine/audit/multifamily/quick-start/quick-start.js';
  import { bearingDeg, COMPASS, type CompassPoint } from '$lib/engine/audit/quick-start.js';
  import { resolveAudit } from '$lib/engine/review.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { drawable } from '../building/drawable.js';
  import Drawing from '../building/Drawing.svelte';
  import NumberField from '../forms/NumberField.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import Panel from '../kit/Panel.svelte';
  import { buildingPlanOf } from './building-plan.js';
  import MeasurementField from './MeasurementField.svelte';
  import OptionField from '../forms/OptionField.svelte';
  import { areSound } from './sound.js';

  /** These are the building's own fields, so there is no second value to overwrite them with. */
  const HEIGHTS = (['floorsAboveGrade', 'floorHeightFt'] as const).map((key) => ({
    spec: heights[key],
    path: ['multifamily', key]
  }));
  const SIDE = { unit: 'ft', limits: [12, 1000] } as const;
  const CHOICES = [
    { key: 'foundation', label: 'Foundation', options: FOUNDATIONS },
    { key: 'roof', label: 'Roof', options: ROOFS },
    { key: 'walls', label: 'Outside walls', options: WALLS },
    { key: 'heating', label: 'Heating', options: HEATING, help: 'Boilers and furnaces start out on gas.' },
    { key: 'hotWater', label: 'Hot water', options: HOT_WATER }
  ] as const;

  const audit = getOpenAudit();
  const sizes = $state<Partial<Pick<Block, 'lengthFt' | 'widthFt' | 'unitsPerFloor'>>>({});
  const measured = (key: keyof typeof sizes) => (value: number | undefined) =>
    Object.assign(sizes, { [key]: value });
  let front = $state<CompassPoint | ''>('');
  const chosen = $state({
    corridor: '',
    hallway: 'heated',
    foundation: 'slab',
    roof: 'flat',
    walls: 'siding',
    heating: 'hotWaterBoiler',
    hotWater: 'central'
  });

  const plan = $derived.by(() => {
    const { floorsAboveGrade: stories, floorHeightFt } = audit.resolution.audit.multifamily;
    if (!areSound(audit, HEIGHTS) || !stories || !chosen.corridor) return undefined;
    if (!sizes.lengthFt || !sizes.widthFt || !sizes.unitsPerFloor) return undefined;
    return buildingPlanOf(audit.document, {
      ...buildingOf({ ...sizes, ...chosen, stories, floorHeightFt } as Block),
      ...(front && { frontAzimuthDeg: bearingDeg(front) })
    });
  });
  const preview = $derived(plan && drawable(resolveAudit(applyChanges(audit.document, plan.changes))));
  const guesses = $derived([
    `Windows are taken to fill ${100 * WINDOW_SHARE}% of the walls; count them as you go`,
    ...(isEnclosed(chosen.corridor) ? [`The hallway is taken to be ${HALLWAY_WIDTH_FT} ft wide`] : []),
    'Insulation and equipment ratings are left for you to enter'
  ]);

  function create() {
    if (!plan) return;
    audit.edit(plan.changes);
    audit.say('The building is made. Check each part as you come to it.');
  }
</script>

<Panel
  title="Quick start"
  note="For a building that is roughly a rectangle. You can change every part afterward."
>
  <form class="field-grid" onsubmit={(event) => event.preventDefault()}>
    {#each HEIGHTS as { spec, path } (path)}<NumberField {spec} {path} />{/each}
    <MeasurementField
      spec={{ label: 'Units on a floor', help: 'Of a typical floor.', limits: [1, 200], whole: true }}
      onchange={measured('unitsPerFloor')}
    />
    <OptionField
      label="Corridor"
      help="A single-loaded one runs along the back, and a walkway along the front."
      options={CORRIDORS}
      blank="Choose…"
      bind:value={chosen.corridor}
    />
    <MeasurementField
      spec={{ ...SIDE, label: 'Length', help: 'Along the front, which runs the way the corridor does.' }}
      onchange={measured('lengthFt')}
    />
    <MeasurementField
      spec={{ ...SIDE, label: 'Width', help: 'From front to back, without an open walkway.' }}
      onchange={measured('widthFt')}
    />
    <OptionField label="Front faces" options={COMPASS} blank="As drawn" bind:value={front} />
    {#each CHOICES as { key, ...choice } (key)}<OptionField {...choice} bind:value={chosen[key]} />{/each}
    {#if isEnclosed(chosen.corridor)}<OptionField
        label="Hallway"
        options={HALLWAYS}
        bind:value={chosen.hallway}
      />{/if}
  </form>
  {#if plan}
    <div class="preview stack">
      {#if preview}<Drawing building={preview} />{/if}
      <Bullets lines={[...plan.lines, ...guesses]} />
    </div>
  {/if}
  <div class="actions">
    <button class="button primary" disabled={!plan} onclick={create}>Create the building</button>
    {#if !plan}<p class="note">It needs the floors, units, corridor, length and width.</p>{/if}
  </div>
</Panel>

<style>
  .preview {
    padding-top: var(--space-4);
    border-top: 1px solid var(--rule);
  }
</style>
