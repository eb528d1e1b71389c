<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';

  const ICONS = { good: CircleCheck, neutral: Info, caution: TriangleAlert, error: CircleAlert };

  type Props = { tone: keyof typeof ICONS; title?: string; children: Snippet; action?: Snippet };
  let { tone, title, children, action }: Props = $props();
  const Icon = $derived(ICONS[tone]);
</script>

<div class="notice {tone}">
  <Icon size={22} color="var(--tone)" />
  <div class="text">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {@render action?.()}
</div>

<style>
  .notice {
    display: flex;
    align-items: start;
    gap: var(--space-3);
    padding: var(--space-3) var(--space-4);
    border: 1px solid var(--tone);
    border-radius: var(--radius);
    background: var(--tone-tint);
    break-inside: avoid;
  }
  .text {
    display: grid;
    flex: 1;
    gap: var(--space-1);
    overflow-wrap: anywhere;
  }
  .text :global(p) {
    white-space: pre-line;
  }
</style>
