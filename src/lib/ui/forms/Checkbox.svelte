<script lang="ts">
  import type { Attachment } from 'svelte/attachments';

  type Props = {
    label: string;
    help?: string;
    checked: boolean;
    disabled?: boolean;
    onInput?: Attachment<HTMLElement>;
  };
  let { label, help, checked = $bindable(), disabled = false, onInput }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label>
    <input type="checkbox" aria-describedby={help && id} {disabled} bind:checked {@attach onInput} />{label}
  </label>
  {#if help}<p {id} class="note">{help}</p>{/if}
</div>

<style>
  label {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: var(--control);
    font-weight: 600;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 1.75rem;
    height: 1.75rem;
    accent-color: var(--action);
  }
  p {
    margin: calc(-1 * var(--space-2)) 0 0 calc(1.75rem + var(--space-3));
  }
</style>
