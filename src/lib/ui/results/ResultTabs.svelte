<!-- The ways to look at a result. -->
<script lang="ts" module>
  const TABS = {
    results: 'Package',
    calibration: 'Calibration',
    budget: 'Budget',
    'how-sure': 'How sure',
    'second-opinion': 'Second opinion'
  };
  export type Tab = keyof typeof TABS;
</script>

<script lang="ts">
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Tabs from '../kit/Tabs.svelte';
  import { sectionLink } from '../section-link.js';

  let { current }: { current: Tab } = $props();
  const audit = getOpenAudit();
  const tabs = audit.isMultifamily
    ? (['results', 'calibration', 'budget'] as const)
    : (Object.keys(TABS) as Tab[]);
</script>

<Tabs label="Views of the result">
  {#each tabs as tab (tab)}
    <a href={resolve(sectionLink(audit.id, tab))} aria-current={tab === current ? 'page' : undefined}>
      {TABS[tab]}
    </a>
  {/each}
</Tabs>
