<!-- Asks before something that cannot be taken back. It is open for as long as it is rendered. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  type Props = { title: string; verb: string; onconfirm: () => void; onclose: () => void; children: Snippet };
  let { title, verb, onconfirm, onclose, children }: Props = $props();
  const id = $props.id();
</script>

<dialog class="dialog" aria-labelledby={id} {onclose} {@attach (dialog) => dialog.showModal()}>
  <form method="dialog" class="stack">
    <h2 {id}>{title}</h2>
    {@render children()}
    <div class="actions end">
      <button class="button">Keep it</button>
      <button
        type="button"
        class="button destructive"
        onclick={() => {
          onconfirm();
          onclose();
        }}
      >
        {verb}
      </button>
    </div>
  </form>
</dialog>
