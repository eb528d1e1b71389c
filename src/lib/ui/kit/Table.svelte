<!-- A table of figures, which scrolls sideways where the screen is too narrow for it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  type Props = { label: string; columns?: readonly string[]; dense?: boolean; children: Snippet };
  let { label, columns, dense = false, children }: Props = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
<div class="table-frame" role="group" aria-label={label} tabindex="0">
  <table aria-label={label} class={{ dense }}>
    {#if columns}
      <thead>
        <tr>
          {#each columns as column, index (index)}<th scope="col">{column}</th>{/each}
        </tr>
      </thead>
    {/if}
    {@render children()}
  </table>
</div>
