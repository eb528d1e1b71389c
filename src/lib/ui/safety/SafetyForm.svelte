<!-- The health and safety section: what can kill comes first. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { safetySpec } from '$lib/engine/safety/safety-spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Form from '../forms/Form.svelte';
  import Notice from '../kit/Notice.svelte';
  import Panel from '../kit/Panel.svelte';
  import { fieldLink } from '../links.js';
  import Outcome from './Outcome.svelte';
  import VentilationWorking from './VentilationWorking.svelte';

  const { combustion, ventilation, ...hazards } = safetySpec.fields;
  const VENTILATION = ['safety', 'ventilation'];
  const audit = getOpenAudit();
</script>

{#if !audit.safety.limitsConfirmed}
  <Notice tone="caution" title="Your agency has not confirmed these limits">
    <p>
      They come from summaries, not from the text of BPI-1200 or ASHRAE 62.2. Check them against your own
      standard before you rely on a pass.
    </p>
    <a class="link" href={resolve(fieldLink(audit.id, ['library', 'safety', 'confirmed']))}>
      Review and confirm the limits
    </a>
  </Notice>
{/if}

<h2>{combustion.label}</h2>
<Form fields={combustion.fields} path={['safety', 'combustion']} outermost />

<h2>{hazards.hazards.label}</h2>
<Form fields={hazards} path={['safety']} outermost />

{#if !audit.isMultifamily}
  <h2>{ventilation.label}</h2>
  <Form fields={ventilation.fields} path={VENTILATION} outermost />
  {#if audit.safety.ventilation}
    <Panel title="The fan that this house needs">
      <Outcome path={VENTILATION} />
      <VentilationWorking ventilation={audit.safety.ventilation} />
    </Panel>
  {:else if audit.entered([...VENTILATION, 'bedrooms']) !== undefined}
    <Notice tone="caution" title="The fan cannot be sized yet">
      <p>It needs the weather, the floor area, and nothing in red here or under Air leakage or Ducts.</p>
    </Notice>
  {/if}
{/if}
