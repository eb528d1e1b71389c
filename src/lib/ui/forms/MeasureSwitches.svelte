<!-- The library's switches are keyed by the kind of measure, so they are offered as a fixed set. -->
<script lang="ts">
  import { HOUSE_MEASURES } from '$lib/engine/measures/house/measures.js';
  import { MULTIFAMILY_MEASURES } from '$lib/engine/measures/multifamily/measures.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Checkbox from './Checkbox.svelte';

  let { path }: { path: Path } = $props();
  const audit = getOpenAudit();
  const measures = audit.isMultifamily ? MULTIFAMILY_MEASURES : HOUSE_MEASURES;

  function turn(kind: string, name: string, on: boolean) {
    audit.edit([
      { op: 'add', path, item: { id: kind, name } },
      { op: 'set', path: [...path, kind, 'off'], value: !on }
    ]);
  }
</script>

<p class="note">Only the measures that are checked are evaluated.</p>
<div class="field-grid">
  {#each measures as { kind, label } (kind)}
    <Checkbox
      {label}
      disabled={audit.isFinal}
      bind:checked={() => audit.entered([...path, kind, 'off']) !== true, (on) => turn(kind, label, on)}
    />
  {/each}
</div>

<style>
  div {
    row-gap: 0;
  }
</style>
