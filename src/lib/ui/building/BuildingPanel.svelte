<script lang="ts">
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Panel from '../kit/Panel.svelte';
  import { drawable } from './drawable.js';
  import Drawing from './Drawing.svelte';

  const audit = getOpenAudit();
  const building = $derived(drawable(audit.resolution));
</script>

<Panel
  title="The building as entered"
  note="Check it for a missed unit or a wrong side. Sides are named as you face the front from outside."
>
  {#if building}<Drawing {building} />
  {:else}<p>It is drawn once the floors are counted, and no height or area is impossible.</p>{/if}
</Panel>
