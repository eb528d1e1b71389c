<!-- A fold that shows what needs attention inside it, and opens when a field inside it is sought. -->
<script lang="ts">
  import { untrack, type ComponentProps } from 'svelte';
  import { leadsTo, type Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { attentionOf } from '../audit/progress.js';
  import Fold from '../kit/Fold.svelte';
  import { gravestOf } from '../safety/outcomes.js';

  type Props = Omit<ComponentProps<typeof Fold>, 'open' | 'badge'> & {
    holds: readonly Path[];
    startsOpen?: boolean;
  };
  let { holds, startsOpen = false, ...fold }: Props = $props();
  const audit = getOpenAudit();
  let open = $state(untrack(() => startsOpen));

  const inside = (path: Path) => holds.some((held) => leadsTo(held, path));
  const attention = $derived(attentionOf(audit.findings.filter(({ path }) => inside(path))));
  const outcome = $derived(gravestOf(audit.safety.findings.filter(({ path }) => inside(path))));

  $effect(() => {
    if (audit.sought && inside(audit.sought)) open = true;
  });
</script>

<Fold {...fold} bind:open>
  {#snippet badge()}
    {#if outcome}<span class="tag {outcome.tone}">{outcome.label}</span>{/if}
    {#if attention?.kind === 'needed'}<span class="tag error">{attention.count} needed</span>
    {:else if attention}<span class="tag caution">{attention.count} to check</span>{/if}
  {/snippet}
</Fold>
