<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Calibration } from '$lib/engine/calibration/types.js';
  import { CHANGES_LEAD, NO_CHANGES, refusedText } from '$lib/report/topics/calibration.js';
  import Panel from '../kit/Panel.svelte';
  import ChangeMoves from './ChangeMoves.svelte';

  let { calibration, actions }: { calibration: Calibration; actions?: Snippet } = $props();
</script>

<Panel title="Changes accepted from calibration" note={CHANGES_LEAD}>
  {#if calibration.changes.length > 0}
    <ul aria-label="Accepted changes">
      {#each calibration.changes as change (change.id)}
        <li>
          <h3>{change.label}</h3>
          <ChangeMoves {change} />
        </li>
      {/each}
    </ul>
  {:else}
    <p>{NO_CHANGES}</p>
  {/if}
  {#if calibration.refused.length > 0}<p>{refusedText(calibration)}</p>{/if}
  {#if actions}<div class="actions screen-only">{@render actions()}</div>{/if}
</Panel>

<style>
  li {
    padding-block: var(--space-2);
    border-top: 1px solid var(--rule);
    break-inside: avoid;
  }
</style>
