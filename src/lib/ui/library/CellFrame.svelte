<!-- What surrounds a control in a table, whose headings stand in for its label. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type FieldFrame from '../forms/FieldFrame.svelte';

  type Props = Pick<ComponentProps<typeof FieldFrame>, 'state' | 'children'> & {
    label: string;
    message?: string;
  };
  let { label, state, message, children }: Props = $props();
  const id = $props.id();
</script>

<div>
  {@render children({
    'aria-label': label,
    'aria-describedby': id,
    'aria-invalid': state === 'invalid',
    'data-state': state
  })}
  <p {id} class={state === 'question' ? 'caution' : 'error'} aria-live="polite">{message}</p>
</div>

<style>
  div {
    min-width: 4.75rem;
  }
  div :global(.control) {
    min-height: var(--touch);
    padding-block: 0;
    font-size: 1rem;
    font-weight: 400;
  }
  div :global(input[inputmode]) {
    width: 4.75rem;
    flex: 1;
    padding-inline: var(--space-2);
    text-align: right;
  }
  div:has(:global(select, input:not([inputmode]))) {
    min-width: 9.5rem;
  }
  p {
    color: var(--tone);
    font-size: var(--text-tiny);
    font-weight: 600;
    text-align: left;
    white-space: normal;
  }
</style>
