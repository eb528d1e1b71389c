<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Progress } from './progress.js';

  let { progress }: { progress: Progress } = $props();
  const meaning = $derived(
    'count' in progress
      ? `${progress.count} ${progress.kind === 'needed' ? 'needed' : 'to check'}`
      : {
          complete: 'complete',
          empty: 'nothing entered',
          begun: 'some checks not made',
          deferred: 'job deferred'
        }[progress.kind]
  );
</script>

<span class="mark is-{progress.kind}" role="img" aria-label={meaning} title={meaning}>
  {#if progress.kind === 'complete'}<Check size={15} strokeWidth={3.5} />
  {:else if progress.kind === 'needed'}{progress.count}
  {:else if progress.kind === 'check'}?
  {:else if progress.kind === 'deferred'}!{/if}
</span>

<style>
  .mark {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 1.5rem;
    height: 1.5rem;
    border-radius: 1rem;
    font-size: var(--text-tiny);
    font-weight: 700;
  }
  .is-complete {
    background: var(--good);
    color: var(--on-brand);
  }
  .is-needed,
  .is-deferred {
    background: var(--error);
    color: var(--on-brand);
  }
  .is-check {
    background: var(--highlight);
    color: var(--ink);
  }
  .is-begun {
    border: 1.5px solid var(--good);
    background: linear-gradient(to right, var(--good) 50%, transparent 50%);
  }
  .is-empty {
    border: 1.5px dashed var(--edge);
  }
</style>
