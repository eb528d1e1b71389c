<!-- Chooses which of the two packages the page sets out in full. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { resultsLink } from '../links.js';

  let { adjusted }: { adjusted: boolean } = $props();
  const audit = getOpenAudit();
</script>

<nav
  class="actions screen-only"
  aria-label="Package shown"
  data-sveltekit-noscroll
  data-sveltekit-keepfocus
  data-sveltekit-replacestate
>
  {#each [false, true] as choice (choice)}
    <a
      class={['button', { primary: choice === adjusted }]}
      aria-current={choice === adjusted}
      href={resolve(resultsLink(audit.id, choice))}
    >
      {choice ? 'Adjusted to the bills' : 'Unadjusted'}
    </a>
  {/each}
</nav>
