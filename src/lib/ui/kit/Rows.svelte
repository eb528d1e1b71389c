<!-- A list of things, each with a title, a line about it and something to do. -->
<script lang="ts" generics="Item extends { id: string }">
  import type { Snippet } from 'svelte';

  const PAGE_ROWS = 10;

  type Props = {
    label: string;
    items: readonly Item[];
    words: (item: Item) => [title: string, note: string];
    action: Snippet<[Item, string]>;
  };
  let { label, items, words, action }: Props = $props();
  let shown = $state(PAGE_ROWS);
</script>

<ul aria-label={label}>
  {#each items.slice(0, shown) as item (item.id)}
    {@const [title, note] = words(item)}
    <li>
      <div>
        <strong>{title}</strong>
        <p class="note">{note}</p>
      </div>
      {@render action(item, title)}
    </li>
  {/each}
</ul>
{#if items.length > shown}
  <button class="button" onclick={() => (shown += 4 * PAGE_ROWS)}>Show more</button>
{/if}

<style>
  li {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    padding-block: var(--space-2);
    border-top: 1px solid var(--rule);
  }
  li:last-child {
    padding-bottom: 0;
  }
  div {
    flex: 1;
    overflow-wrap: anywhere;
  }
  strong {
    font-weight: 600;
  }
  p {
    white-space: pre-line;
  }
</style>
