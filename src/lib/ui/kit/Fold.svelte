<!-- A heading that opens and closes what is under it. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import type { Snippet } from 'svelte';
  import type { Attachment } from 'svelte/attachments';

  type Props = {
    title: string;
    /** A line under the title while it is closed. */
    summary?: string;
    open?: boolean;
    /** Whether it goes on paper even while closed. */
    printed?: boolean;
    look?: 'card' | 'plain';
    badge?: Snippet;
    onButton?: Attachment<HTMLElement>;
    children: Snippet;
  };
  let {
    title,
    summary,
    open = $bindable(false),
    printed = false,
    look = 'card',
    badge,
    onButton,
    children
  }: Props = $props();
  const id = $props.id();
</script>

<div class={['fold', look, { open, 'screen-only': !open && !printed }]} role="group" aria-labelledby={id}>
  <button type="button" aria-expanded={open} onclick={() => (open = !open)} {@attach onButton}>
    <span class="chevron screen-only"><ChevronRight size={20} /></span>
    <span class="text">
      <strong {id}>{title}</strong>
      {#if summary && !open}<span class="summary screen-only">{summary}</span>{/if}
    </span>
    {@render badge?.()}
  </button>
  {#if open || printed}
    <div class={['body stack', { 'print-only': !open }]}>{@render children()}</div>
  {/if}
</div>

<style>
  .fold {
    padding: 0;
  }
  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    min-height: var(--touch);
    padding: var(--space-3) var(--space-4) var(--space-3) var(--space-3);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
  }
  .chevron {
    display: flex;
    color: var(--action);
  }
  .open > button .chevron {
    rotate: 90deg;
  }
  .text {
    display: grid;
    flex: 1;
  }
  .card > button {
    min-height: 3.5rem;
  }
  .card > button strong {
    font-size: var(--text-medium);
  }
  .summary {
    overflow: hidden;
    color: var(--ink-soft);
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .body {
    padding: var(--space-1) var(--space-4) var(--space-4);
  }
  .plain {
    border-radius: var(--radius);
    background: var(--paper);
  }
  @media print {
    .plain {
      background: none;
    }
    button,
    .card > button {
      min-height: 0;
      padding: 0 0 var(--space-2);
      break-after: avoid;
    }
    .body {
      padding: 0;
    }
  }
</style>
