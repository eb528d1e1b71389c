<!-- Each fuel's bills, split into base load, heating and cooling. -->
<script lang="ts">
  import type { Audit } from '$lib/engine/audit/audit.js';
  import type { NormalizedFuel } from '$lib/engine/bills/normalize.js';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import { withEngine } from '../../workers/engine.js';
  import { latestOnly } from '../../workers/latest.js';
  import { messageOf } from '../../error-message.js';
  import Notice from '../../kit/Notice.svelte';
  import Panel from '../../kit/Panel.svelte';
  import ActualWeather from './ActualWeather.svelte';
  import FuelFit from './FuelFit.svelte';

  const audit = getOpenAudit();
  const { climate } = $derived(audit.resolution);
  let outcome = $state.raw<{ fuels: readonly NormalizedFuel[]; failure?: string }>();

  const fit = latestOnly(
    (document: Audit) =>
      withEngine((engine) => engine.fitBills(document)).then(
        (fuels) => ({ fuels }),
        (error: unknown) => ({ fuels: [], failure: messageOf(error) })
      ),
    (latest) => (outcome = latest)
  );
  $effect(() => fit(audit.document));
</script>

<Panel
  title="Base load, heating and cooling"
  note="The bills, fitted to the weather and carried over to a typical year."
>
  {#if !climate}<p>Choose a weather station, under Job and weather, to see the split.</p>
  {:else if !outcome}<p class="note">Fitting the bills…</p>
  {:else if outcome.failure}
    <Notice tone="error" title="The bills cannot be fitted"><p>{outcome.failure}</p></Notice>
  {:else if outcome.fuels.length === 0}<p>The split is shown once a meter and its bills are filled in.</p>
  {:else}
    <ActualWeather fuels={outcome.fuels} {climate} />
    {#each outcome.fuels as normalized (normalized.fuel)}<FuelFit {normalized} />{/each}
  {/if}
</Panel>
