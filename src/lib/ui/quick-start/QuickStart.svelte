<!-- Makes the walls, attic and foundation of a rectangular house. -->
<script lang="ts">
  import { houseSpec } from '$lib/engine/audit/house-spec.js';
  import { COMPASS, shellOf, type Box } from '$lib/engine/audit/quick-start.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import NumberField from '../forms/NumberField.svelte';
  import Bullets from '../kit/Bullets.svelte';
  import Panel from '../kit/Panel.svelte';
  import Footprint from './Footprint.svelte';
  import MeasurementField from './MeasurementField.svelte';
  import OptionField from '../forms/OptionField.svelte';
  import { planOf } from './plan.js';
  import { areSound } from './sound.js';

  const { foundations, walls } = houseSpec.fields;
  /** These are the house's own fields, so there is no second value to overwrite them with. */
  const HEIGHTS = (['stories', 'ceilingHeightFt'] as const).map((key) => ({
    spec: houseSpec.fields[key],
    path: ['building', key]
  }));
  const SIDE = { unit: 'ft', limits: [4, 300] } as const;
  const CHOICES = [
    { key: 'front', label: 'Front faces', options: COMPASS, help: 'Looking out of the front door.' },
    { key: 'foundation', ...foundations.fields.type, label: 'Foundation' },
    { key: 'siding', ...walls.fields.siding, help: 'Optional. It goes on all four walls.' }
  ] as const;

  const audit = getOpenAudit();
  let lengthFt = $state<number>();
  let widthFt = $state<number>();
  const chosen = $state({ front: '', foundation: '', siding: '' });

  const box = $derived.by(() => {
    const { stories, ceilingHeightFt } = audit.resolution.audit.building;
    if (!areSound(audit, HEIGHTS) || !lengthFt || !widthFt || !chosen.front || !chosen.foundation)
      return undefined;
    return {
      lengthFt,
      widthFt,
      stories,
      ceilingHeightFt,
      ...chosen,
      siding: chosen.siding || undefined
    } as Box;
  });
  const shell = $derived(box && shellOf(box));
  const plan = $derived(shell && planOf(audit.document, shell));

  function create() {
    if (!plan) return;
    audit.edit(plan.changes);
    audit.say('The shell is made. Check each part as you come to it.');
  }
</script>

<Panel
  title="Quick start"
  note="For a house that is roughly a rectangle. You can change every part afterward."
>
  <form class="field-grid" onsubmit={(event) => event.preventDefault()}>
    <MeasurementField
      spec={{ ...SIDE, label: 'Length', help: `Along the front, as in 37 or 36'6".` }}
      onchange={(feet) => (lengthFt = feet)}
    />
    <MeasurementField
      spec={{ ...SIDE, label: 'Width', help: 'From front to back.' }}
      onchange={(feet) => (widthFt = feet)}
    />
    {#each HEIGHTS as { spec, path } (path)}<NumberField {spec} {path} />{/each}
    {#each CHOICES as spec (spec.key)}
      <OptionField
        label={spec.label}
        help={spec.help}
        options={spec.options}
        blank="Choose…"
        bind:value={chosen[spec.key]}
      />
    {/each}
  </form>
  {#if box && shell && plan}
    <div class="preview">
      <Footprint {box} {shell} />
      <div class="stack tight">
        <Bullets lines={plan.lines} />
        {#if !Number.isInteger(box.stories)}
          <p class="note">
            A part story is counted as wall. For a finished attic, enter its parts under Attics and take them
            off the walls.
          </p>
        {/if}
      </div>
    </div>
  {/if}
  <div class="actions">
    <button class="button primary" disabled={!plan} onclick={create}>Create the shell</button>
    {#if !plan}<p class="note">It needs the length, width, front and foundation.</p>{/if}
  </div>
</Panel>

<style>
  .preview {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: center;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--paper);
  }
  .stack {
    flex: 1 1 16rem;
  }
</style>
