<script lang="ts">
  import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
  import Notice from '../../kit/Notice.svelte';

  let { library }: { library: LibraryDocument } = $props();
  const marked = $derived(
    [library.examplePrices && 'fuel prices', library.exampleCosts && 'measure costs']
      .filter(Boolean)
      .join(' and ')
  );
</script>

{#if marked}
  <Notice tone="caution" title="Its {marked} are still marked as examples">
    <p>Every result and report that uses it says so. Do not spend money on those figures.</p>
  </Notice>
{/if}
