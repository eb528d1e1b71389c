<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { measureTitle } from '$lib/report/format.js';

  type Props = { measure: { label: string; components: readonly string[] }; onclick: () => void };
  let { measure, onclick }: Props = $props();
  const label = $derived(`Decline or change the cost: ${measureTitle(measure.label, measure.components)}`);
</script>

<button class="button screen-only" aria-label={label} title={label} {onclick}><Pencil size={18} /></button>

<style>
  button {
    min-height: var(--touch);
    padding: 0;
    border-color: var(--rule);
    color: var(--action);
  }
</style>
