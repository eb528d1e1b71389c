<!-- A choice that is not a field of the audit. With a `blank`, it may be left unmade. -->
<script lang="ts">
  import FieldFrame from './FieldFrame.svelte';

  type Props = {
    label: string;
    help?: string;
    options: Readonly<Record<string, string>>;
    value: string;
    blank?: string;
  };
  let { label, help, options, value = $bindable(), blank }: Props = $props();
</script>

<FieldFrame spec={{ label, help }}>
  {#snippet children(control)}
    <select {...control} class={['control', { blank: !value }]} bind:value>
      {#if blank}<option value="">{blank}</option>{/if}
      {#each Object.entries(options) as [option, text] (option)}<option value={option}>{text}</option>{/each}
    </select>
  {/snippet}
</FieldFrame>
