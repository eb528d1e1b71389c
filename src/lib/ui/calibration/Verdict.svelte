<!-- Whether the bills are explained, and if not, what to look for. -->
<script lang="ts">
  import type { Calibration } from '$lib/engine/calibration/types.js';
  import { verdictTitle } from '$lib/report/topics/calibration.js';
  import Bullets from '../kit/Bullets.svelte';
  import Notice from '../kit/Notice.svelte';

  type Props = { calibration: Calibration };
  let { calibration }: Props = $props();
</script>

<Notice tone={calibration.explainsBills ? 'good' : 'caution'} title={verdictTitle(calibration)}>
  <p>{calibration.summary}</p>
  {#if calibration.causes.length > 0}
    <strong>What to look for</strong>
    <Bullets lines={calibration.causes} />
  {/if}
</Notice>
