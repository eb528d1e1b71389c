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
    disabled={audit.isFinal}
    onInput={focusWhenSought(audit, path)}
    bind:checked={() => audit.entered(path) === true, (checked) => audit.set(path, checked)}
  />
</div>

<style>
  div {
    grid-column: 1 / -1;
  }
</style>
