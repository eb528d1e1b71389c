<script lang="ts">
  import type { FlagSpec, Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Checkbox from './Checkbox.svelte';
  import { focusWhenSought } from './focus.js';

  let { spec, path }: { spec: FlagSpec; path: Path } = $props();
  const audit = getOpenAudit();
</script>

<div>
  <Checkbox
    label={spec.label}
    help={spec.help}
    onInput={focusWhenSought(audit, path)}
    bind:checked={() => audit.entered(path) === true, (checked) => audit.set(path, checked)}
  />
</div>

<style>
  /* Level with the controls beside it, not with their labels. */
  div {
    display: grid;
    grid-row: span 3;
    grid-template-rows: subgrid;
    row-gap: var(--space-1);
  }
  div > :global(*) {
    grid-row: 2 / span 2;
  }
</style>
