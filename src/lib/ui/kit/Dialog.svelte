<!-- A question whose body scrolls above its buttons. It is open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  type Props = { title: string; onclose: () => void; children: Snippet; actions?: Snippet; closer?: string };
  let { title, onclose, children, actions, closer = 'Cancel' }: Props = $props();
  const id = $props.id();
</script>

<dialog class="dialog" aria-labelledby={id} {onclose} {@attach (dialog) => dialog.showModal()}>
  <h2 {id}>{title}</h2>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
  <div class="body stack" tabindex="0">{@render children()}</div>
  <form method="dialog" class="actions end">
    <button class="button">{closer}</button>
    {@render actions?.()}
  </form>
</dialog>

<style>
  dialog[open] {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
    /* WebKit would let it scroll sideways by the body's negative margin. */
    overflow-x: hidden;
    --dialog-width: 44rem;
  }
  h2 {
    overflow-wrap: anywhere;
  }
  .body {
    grid-auto-rows: max-content;
    margin-inline: calc(-1 * var(--space-1));
    padding: var(--space-1);
    overflow-y: auto;
    outline: 0;
  }
  @media (width < 44rem) {
    dialog[open] {
      padding: var(--space-4);
    }
    form > :global(.button) {
      flex-grow: 1;
      padding-inline: var(--space-3);
    }
  }
</style>
