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
    padding-block: var(--space-1);
    font-weight: 600;
    cursor: pointer;
  }
  input {
    flex: none;
    width: 1.75rem;
    height: 1.75rem;
    accent-color: var(--action);
  }
  /* The browser's own disabled box is too faint to read. */
  input:disabled {
    border: 1.5px solid var(--edge);
    border-radius: var(--radius-small);
    background: var(--paper);
    opacity: 1;
    appearance: none;
  }
  input:disabled:checked {
    background-image: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 24 24' fill='none' stroke='%23131c19' stroke-width='3'%3E%3Cpath d='m5 12 5 5 9-10'/%3E%3C/svg%3E");
  }
  p {
    margin: 0 0 0 calc(1.75rem + var(--space-3));
  }
</style>
