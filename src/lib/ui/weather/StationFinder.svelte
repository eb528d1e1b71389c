<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy, untrack } from 'svelte';
  import { online } from 'svelte/reactivity/window';
  import type { Climate } from '$lib/engine/weather/climate.js';
  import { fixed } from '$lib/report/format.js';
  import { stationKey } from '$lib/storage/database.js';
  import { isTmy3 } from '$lib/sync/station-names.js';
  import { call } from '../agency/call.js';
  import Rows from '../kit/Rows.svelte';
  import { db } from '../device.svelte.js';
  import FieldFrame from '../forms/FieldFrame.svelte';
  import Dialog from '../kit/Dialog.svelte';
  import Notice from '../kit/Notice.svelte';
  import { live } from '../live.svelte.js';
  import { Remote } from '../remote.svelte.js';
  import { Task } from '../task.svelte.js';
  import { counted } from '../wording.js';
  import {
    choicesOf,
    downloadStation,
    heldStations,
    isUnfinished,
    OFFLINE,
    searchHeld,
    whyNotDownloaded,
    type Choice
  } from './stations.js';

  const TYPING_PAUSE_MS = 300;
  const SPEC = {
    label: 'ZIP code or place',
    help: "NEAT's own stations are found by city or file name, not by ZIP code."
  };

  type Props = {
    /** What to search for at first. */
    start?: string;
    /** Without it, stations are only downloaded. */
    onchoose?: (fileName: string, climate: Climate) => void;
    onclose: () => void;
  };
  let { start = '', onchoose, onclose }: Props = $props();

  let typed = $state(untrack(() => start));
  let search = $state(untrack(() => start.trim()));
  $effect(() => {
    const text = typed.trim();
    const pause = setTimeout(() => (search = text), TYPING_PAUSE_MS);
    return () => clearTimeout(pause);
  });

  const held = live(heldStations);
  const here = new Remote(() => searchHeld(held.value ?? [], search));
  const offered = new Remote(async () => {
    // Read so that the search is made again when the connection returns.
    void online.current;
    return isUnfinished(search) ? undefined : call('findStations', { query: { search } });
  });
  const answer = $derived(offered.isLoading ? undefined : offered.value);
  const choices = $derived(choicesOf(held.value ?? [], here.value?.stations ?? [], answer?.stations ?? []));
  const notes = $derived(answer?.notes ?? here.value?.notes ?? []);
  const failures = $derived.by(() => {
    if (isUnfinished(search)) return online.current === false ? [OFFLINE] : [];
    return offered.error && !offered.isLoading ? [whyNotDownloaded(offered.error)] : (answer?.failures ?? []);
  });
  const status = $derived.by(() => {
    if (offered.isLoading && !isUnfinished(search)) return 'Searching…';
    if (isUnfinished(search)) return `${counted(choices.length, 'station')} on this device.`;
    if (choices.length > 0) return `${counted(choices.length, 'station')} found.`;
    if (failures.length > 0) return 'No station on this device fits the search.';
    return notes.length > 0 ? '' : 'No station has that name. Try a ZIP code.';
  });

  const task = new Task();
  let taken = $state.raw<Choice>();
  let isOpen = true;
  onDestroy(() => (isOpen = false));

  function take(choice: Choice) {
    taken = choice;
    return task.run(async () => {
      const own = choice.isHeld ? await db.stations.get(stationKey(choice.fileName)) : undefined;
      const { fileName, climate } = own ?? (await downloadStation(choice.fileName));
      if (!onchoose || !isOpen) return;
      onchoose(fileName, climate);
      onclose();
    });
  }

  /** The file's name tells an actual year, or an older one, from the TMY3 of the same place. */
  function wordsFor({ name, fileName, miles, isHourly, origin }: Choice): [string, string] {
    const facts = [
      ...(miles === undefined ? [] : [`${fixed(miles)} mi`]),
      isHourly ? 'Hourly' : 'Monthly',
      origin
    ];
    return [name, facts.join(' · ') + (isTmy3(fileName) || fileName === name ? '' : `\n${fileName}`)];
  }
</script>

<Dialog title="Find a weather station" closer="Close" {onclose}>
  <div class="field-grid">
    <FieldFrame spec={SPEC} wide>
      {#snippet children(control)}
        <!-- svelte-ignore a11y_autofocus (with nothing to search for, typing is all that there is to do) -->
        <input
          {...control}
          class="control"
          type="search"
          autocomplete="off"
          maxlength="200"
          autofocus={!start}
          bind:value={typed}
        />
      {/snippet}
    </FieldFrame>
  </div>
  <div class="results stack tight">
    <div class="stack tight" role="status">
      {#each failures as failure (failure)}
        <Notice tone="caution"><p>{failure}</p></Notice>
      {/each}
      {#if failures.length > 0 && !isUnfinished(search)}
        <div class="actions"><button class="button" onclick={offered.reload}>Search again</button></div>
      {/if}
      {#each notes as note (note)}<Notice tone="neutral"><p>{note}</p></Notice>{/each}
      <p class="note">{status}</p>
    </div>
    {#if task.error}
      <div role="alert" {@attach (alert) => alert.scrollIntoView({ block: 'nearest' })}>
        <Notice tone="error" title="{taken?.name} was not downloaded">
          <p>{whyNotDownloaded(task.error)}</p>
        </Notice>
      </div>
    {/if}
    <Rows label="Stations" items={choices} words={wordsFor}>
      {#snippet action(choice)}
        {#if onchoose || !choice.isHeld}
          {@const isTaken = task.isBusy && taken?.id === choice.id}
          {@const verb = choice.isHeld ? 'Use' : isTaken ? 'Downloading…' : 'Download'}
          <button
            class="button"
            aria-label="{verb} {choice.name}"
            disabled={task.isBusy}
            onclick={() => take(choice)}
          >
            {#if !choice.isHeld}<Download size={20} />{/if}<span class={{ long: !choice.isHeld }}>
              {verb}
            </span>
          </button>
        {/if}
      {/snippet}
    </Rows>
  </div>
</Dialog>

<style>
  /* The dialog keeps its size, so that the field stays under the finger as results come and go. */
  .results {
    align-content: start;
    min-height: 70dvh;
  }
  @media (width < 30rem) {
    .long {
      display: none;
    }
  }
</style>
