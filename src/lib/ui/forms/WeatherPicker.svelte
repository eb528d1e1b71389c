<script lang="ts">
  import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
  import { annualDegreeDays65, type Climate } from '$lib/engine/weather/climate.js';
  import { fixed } from '$lib/report/format.js';
  import { addStation, listStations } from '$lib/storage/stations.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db } from '../device.svelte.js';
  import { withEngine } from '../engine/engine.js';
  import { bytesOf } from '../files.js';
  import Figures from '../kit/Figures.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { live } from '../live.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import Field from './Field.svelte';

  const PATH = ['weather'];
  const SPEC = {
    label: 'Weather station',
    help: 'A .WX file that you add is kept for every audit, and shared with your agency if you sync.'
  };

  const audit = getOpenAudit();
  const stored = live(() => listStations(db));
  const stations = $derived([
    { fileName: BUFFALO_STATION, climate: builtInClimate(BUFFALO_STATION) },
    ...(stored.value ?? [])
  ]);
  const climate = $derived(audit.resolution.climate);
  /** Blank for a climate that came inside the audit's own file. */
  const chosen = $derived.by(() => {
    const figures = JSON.stringify(climate);
    const same = stations.find(
      (station) => station.climate?.name === climate?.name && JSON.stringify(station.climate) === figures
    );
    return same?.fileName ?? '';
  });

  const use = (station: string, climate: Climate) => audit.set(PATH, { station, climate });

  function choose(fileName: string) {
    const station = stations.find((each) => each.fileName === fileName);
    if (station?.climate) use(fileName, station.climate);
  }

  async function add(file: File) {
    const bytes = await bytesOf(file);
    const read = await withEngine((engine) => engine.readClimate(bytes, file.name));
    await addStation(db, file.name, read);
    use(file.name, read);
  }
</script>

<Panel title="Weather">
  <div class="field-grid">
    <Field spec={SPEC} path={PATH} wide>
      {#snippet children(control)}
        <div class="actions">
          <select {...control} class={['control', { blank: !climate }]} bind:value={() => chosen, choose}>
            {#if chosen === ''}<option value="">
                {climate ? `${climate.name} (in this audit)` : 'Choose…'}
              </option>{/if}
            {#each stations as station (station.fileName)}
              <option value={station.fileName}>{station.climate?.name}</option>
            {/each}
          </select>
          {#if !audit.isFinal}<FileButton
              label="Add a weather file"
              onfiles={([file]) => file && attempt(`${file.name} was not imported`, () => add(file))}
            />{/if}
        </div>
      {/snippet}
    </Field>
  </div>
  {#if climate}
    <Figures
      figures={{
        'Heating degree-days': fixed(annualDegreeDays65(climate, 'heating')),
        'Cooling degree-days': fixed(annualDegreeDays65(climate, 'cooling')),
        'Winter design': `${fixed(climate.design.heatingF)} °F`
      }}
    />
    <p class="note">Degree-days are at a base of 65 °F. Source: {climate.source}</p>
    {#each climate.notes as note, index (index)}<Notice tone="caution"><p>{note}</p></Notice>{/each}
  {/if}
</Panel>

<style>
  select {
    flex: 1 1 14rem;
  }
</style>
