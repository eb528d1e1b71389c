<script lang="ts">
  import { dequal } from 'dequal/lite';
  import { BUFFALO_STATION, builtInClimate } from '$lib/engine/weather/built-in.js';
  import { annualDegreeDays65, type Climate } from '$lib/engine/weather/climate.js';
  import { fixed } from '$lib/report/format.js';
  import { stationKey } from '$lib/storage/database.js';
  import { addStation, listStations } from '$lib/storage/stations.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { db } from '../device.svelte.js';
  import { withEngine } from '../workers/engine.js';
  import { bytesOf } from '../files.js';
  import Field from '../forms/Field.svelte';
  import Figures from '../kit/Figures.svelte';
  import FileButton from '../kit/FileButton.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { live } from '../live.svelte.js';
  import { Remote } from '../remote.svelte.js';
  import { attempt } from '../shell/attempt.svelte.js';
  import FindStationButton from './FindStationButton.svelte';

  const PATH = ['weather'];
  const SPEC = {
    label: 'Weather station',
    help: 'A station that you download or add (EPW, zipped EPW, TMY3 CSV or .WX) is kept for every audit, and shared with your agency if you sync.'
  };

  const audit = getOpenAudit();
  const stored = live(() => listStations(db));
  const builtIn = builtInClimate(BUFFALO_STATION);
  const stations = $derived([{ fileName: BUFFALO_STATION, name: builtIn?.name }, ...(stored.value ?? [])]);
  const climate = $derived(audit.resolution.climate);
  const { weather, job } = $derived(audit.document);

  const climateIn = async (fileName: string) =>
    builtInClimate(fileName) ?? (await db.stations.get(stationKey(fileName)))?.climate;

  /** The file that has the audit's climate. Blank for one that came inside the audit's own file. */
  const chosen = new Remote(async () => {
    const own = climate;
    for (const { fileName } of stations.filter(({ name }) => name === own?.name))
      if (dequal(await climateIn(fileName), own)) return fileName;
    return '';
  });

  const use = (station: string, climate: Climate) => audit.set(PATH, { station, climate });

  const choose = (fileName: string) =>
    attempt('The station was not chosen', async () => {
      const found = await climateIn(fileName);
      if (found) use(fileName, found);
    });

  async function add(file: File) {
    const bytes = await bytesOf(file);
    const read = await withEngine((engine) => engine.readClimate(bytes, file.name));
    await addStation(db, file.name, read);
    use(file.name, read);
  }
</script>

<Panel title="Weather">
  {#if weather?.station && !climate}
    {#await import('./AwaitedWeather.svelte') then { default: AwaitedWeather }}<AwaitedWeather
        id={audit.id}
      />{/await}
  {/if}
  <div class="field-grid">
    <Field spec={SPEC} path={PATH} wide>
      {#snippet children(control)}
        <div class="actions">
          <select
            {...control}
            class={['control', { blank: !climate }]}
            bind:value={() => chosen.value ?? '', choose}
          >
            {#if !chosen.value}<option value="">
                {climate ? `${climate.name} (in this audit)` : 'Choose…'}
              </option>{/if}
            {#each stations as station (station.fileName)}
              <option value={station.fileName}>{station.name}</option>
            {/each}
          </select>
          {#if !audit.isFinal}
            <FindStationButton
              start={job?.zipCode || (!climate && weather?.place) || job?.city}
              onchoose={use}
            />
            <FileButton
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
        'Winter design temperature': `${fixed(climate.design.heatingF)} °F`
      }}
    />
    <p class="note">
      This station's data is {climate.year ? 'hourly' : 'monthly'}. Degree-days are at a base of 65 °F.
      Source: {climate.source}
    </p>
    {#each climate.notes as note, index (index)}<Notice tone="caution"><p>{note}</p></Notice>{/each}
  {/if}
</Panel>

<style>
  select {
    flex: 1 1 100%;
  }
  @media (width < 44rem) {
    .actions > :global(.button) {
      flex-grow: 1;
    }
  }
</style>
