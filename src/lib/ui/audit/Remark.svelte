<!-- Says for a moment what has just been done. It takes no taps, so it is never in the way. -->
<script lang="ts">
  import { getOpenAudit } from './open-audit.svelte.js';

  const SHOWN_MS = 6000;
  const audit = getOpenAudit();

  $effect(() => {
    if (!audit.remark) return;
    const timer = setTimeout(() => (audit.remark = undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  });
</script>

<div class="screen-only" aria-live="polite">
  {#if audit.remark}<p>{audit.remark.text}</p>{/if}
</div>

<style>
  div {
    position: absolute;
    inset: 100% var(--space-4) auto;
    display: flex;
    justify-content: end;
    pointer-events: none;
  }
  p {
    margin-top: var(--space-2);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--radius);
    background: var(--ink);
    color: var(--on-brand);
    font-weight: 600;
    box-shadow: var(--shadow);
    overflow-wrap: anywhere;
  }
</style>
