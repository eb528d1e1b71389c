<!-- The library's switches are keyed by the kind of measure, so they are offered as a fixed set. -->
<script lang="ts">
  import { HOUSE_MEASURES } from '$lib/engine/measures/house/measures.js';
  import { MULTIFAMILY_MEASURES } from '$lib/engine/measures/multifamily/measures.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { switchChanges } from '../library/switch-changes.js';
  import Checkbox from './Checkbox.svelte';

  const audit = getOpenAudit();
  const measures = audit.isMultifamily ? MULTIFAMILY_MEASURES : HOUSE_MEASURES;
</script>

<p class="note">Only the measures that are checked are evaluated.</p>
<div class="field-grid" style:row-gap="0">
  {#each measures as { kind, label } (kind)}
    <Checkbox
      {label}
      disabled={audit.isFinal}
      bind:checked={
        () => audit.entered(['library', 'measures', kind, 'off']) !== true,
        (on) => audit.edit(switchChanges(kind, label, on))
      }
    />
  {/each}
</div>
