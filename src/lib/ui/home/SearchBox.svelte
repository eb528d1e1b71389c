<script lang="ts">
  import Search from '@lucide/svelte/icons/search';

  let { query = $bindable() }: { query: string } = $props();
</script>

<div>
  <Search size={20} />
  <input
    class="control"
    type="search"
    aria-label="Search audits"
    placeholder="Name, client, address or job number"
    autocomplete="off"
    bind:value={query}
  />
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex: 1 1 18rem;
    align-items: center;
  }
  div > :global(svg) {
    position: absolute;
    left: var(--space-3);
    color: var(--ink-soft);
    pointer-events: none;
  }
  input {
    padding-left: var(--touch);
  }
</style>
