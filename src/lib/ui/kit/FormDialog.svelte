<!-- A dialog with a form. It is open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  type Props = {
    title: string;
    /** Returns whether it is done, so that the dialog can close. */
    onsubmit: () => boolean;
    onclose: () => void;
    children: Snippet;
    actions: Snippet;
  };
  let { title, onsubmit, onclose, children, actions }: Props = $props();
  const id = $props.id();
  let dialog: HTMLDialogElement;

  /** Closed this way, it gives the focus back to whatever opened it. */
  export function close() {
    dialog.close();
  }
</script>

<dialog class="dialog" aria-labelledby={id} {onclose} bind:this={dialog} {@attach (self) => self.showModal()}>
  <form method="dialog" class="stack" novalidate onsubmit={(event) => onsubmit() || event.preventDefault()}>
    <h2 {id}>{title}</h2>
    {@render children()}
    <div class="actions end">
      <button type="button" class="button" onclick={close}>Cancel</button>
      {@render actions()}
    </div>
  </form>
</dialog>

<style>
  dialog {
    --dialog-width: 38rem;
    overflow-wrap: anywhere;
  }
</style>
