<!-- The actual weather that an audit holds, and the two ways to add some. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import X from '@lucide/svelte/icons/x';
  import type { NormalizedFuel } from '$lib/engine/bills/normalize.js';
  import { lastDateOf, OPEN_METEO, withRecords, type ActualWeather } from '$lib/engine/weather/actual.js';
  import type { Climate } from '$lib/engine/weather/climate.js';
  import { dateText } from '$lib/report/format.js';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import { withEngine } from '../../workers/engine.js';
  import { messageOf } from '../../error-message.js';
  import { bytesOf } from '../../files.js';
  import FileButton from '../../kit/FileButton.svelte';
  import Notice from '../../kit/Notice.svelte';
  import { Task } from '../../task.svelte.js';

  let { fuels, climate }: { fuels: readonly NormalizedFuel[]; climate: Climate } = $props();
  const audit = getOpenAudit();
  const task = new Task();
  const records = $derived(audit.document.actualWeather ?? []);
  const isWhole = $derived(fuels.every(({ weather }) => weather === 'actual'));
  const isTypical = $derived(fuels.every(({ weather }) => weather === 'typical'));

  const keep = (kept: ActualWeather) => audit.set(['actualWeather'], kept.length > 0 ? kept : undefined);

  async function download() {
    const record = await (await import('./download.js')).downloadActualWeather(climate, fuels);
    keep(withRecords(records, [record]));
  }

  async function read(file: File) {
    try {
      const bytes = await bytesOf(file);
      return await withEngine((engine) => engine.readActualWeather(bytes, file.name));
    } catch (error) {
      throw new Error(`${file.name}: ${messageOf(error)}`, { cause: error });
    }
  }

  async function add(files: File[]) {
    const added = await Promise.all(files.map(read));
    keep(withRecords(records, added.flat()));
  }
</script>

{#if isWhole}
  <Notice tone="good" title="Actual weather"><p>Every day of the bills has its own temperature.</p></Notice>
{:else}
  <Notice tone="neutral" title={isTypical ? 'Typical weather' : 'Partly typical weather'}>
    <p>
      {isTypical && records.length > 0
        ? "The actual weather below is for other dates than the bills'."
        : `The audit has no actual weather for ${isTypical ? 'the' : 'some of the'} bills' dates.`}
      Add it to correct for a mild or harsh year.
    </p>
  </Notice>
{/if}
{#if records.length > 0}
  <ul aria-label="Actual weather">
    {#each records as record (record)}
      {@const dates = `${dateText(record.start)} to ${dateText(lastDateOf(record))}`}
      <li>
        <div>
          <strong>{record.place}</strong>
          <p class="note">{dates}{record.source === 'epw' ? ', from an EPW file' : ''}</p>
          {#if record.source === 'openMeteo'}
            <a href={OPEN_METEO.address} target="_blank" rel="external noreferrer">
              {OPEN_METEO.credit} (CC BY 4.0)
            </a>
          {/if}
        </div>
        {#if !audit.isFinal}
          <button
            type="button"
            class="button quiet screen-only"
            aria-label="Remove the weather of {dates}"
            onclick={() => keep(records.filter((other) => other !== record))}
          >
            <X size={20} />
          </button>
        {/if}
      </li>
    {/each}
  </ul>
{/if}
{#if !audit.isFinal && !isWhole}
  <div class="actions screen-only">
    <button type="button" class="button" disabled={task.isBusy} onclick={() => task.run(download)}>
      <Download size={20} />Download actual weather
    </button>
    <FileButton label="Add an actual-year EPW" multiple onfiles={(files) => task.run(() => add(files))} />
  </div>
  <p class="note screen-only" aria-live="polite">
    {task.isBusy
      ? 'Getting the weather…'
      : "A download comes from Open-Meteo, which is sent only the weather station's position and the dates."}
  </p>
{/if}
{#if task.error}
  <div role="alert">
    <Notice tone="error" title="No weather was added"><p>{messageOf(task.error)}</p></Notice>
  </div>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    overflow-wrap: anywhere;
  }
  li + li {
    margin-top: var(--space-2);
  }
  a {
    display: inline-flex;
    align-items: center;
    min-height: var(--touch);
    font-size: var(--text-small);
  }
  .actions > :global(.button) {
    flex-grow: 1;
  }
</style>
