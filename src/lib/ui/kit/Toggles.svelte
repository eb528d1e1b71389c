<!-- A row of buttons, of which one is pressed. -->
<script lang="ts" generics="Option extends string">
  type Props = { label: string; options: Readonly<Record<Option, string>>; chosen: Option; fills?: boolean };
  let { label, options, chosen = $bindable(), fills = false }: Props = $props();
</script>

<div class={['actions screen-only', { fills }]} role="group" aria-label={label}>
  {#each Object.keys(options) as Option[] as option (option)}
    <button
      type="button"
      class={['button', { primary: option === chosen }]}
      aria-pressed={option === chosen}
      onclick={() => (chosen = option)}
    >
      {options[option]}
    </button>
  {/each}
</div>

<style>
  .fills {
    flex-wrap: nowrap;
    align-items: stretch;
  }
  .fills button {
    flex: 1 1 0;
    padding-inline: var(--space-2);
    overflow-wrap: normal;
  }
</style>
