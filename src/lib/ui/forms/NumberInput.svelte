<!-- A box for a number: its unit, a numeric keypad, and the keys that its unit calls for. -->
<script lang="ts">
  import type { HTMLAttributes } from 'svelte/elements';
  import type { NumberInfo } from '$lib/engine/spec/spec.js';
  import KeyStrip, { type Key } from './KeyStrip.svelte';

  const LENGTH: readonly Key[] = ['feet', 'inches', 'space', 'fraction'];
  const KEYS_BY_UNIT: Readonly<Record<string, readonly Key[]>> = {
    ft: LENGTH,
    in: LENGTH,
    'ft²': ['times', ...LENGTH]
  };

  type Props = { spec: NumberInfo; control: HTMLAttributes<HTMLElement>; placeholder?: string; text: string };
  let { spec, control, placeholder, text = $bindable() }: Props = $props();
  const keys = $derived(spec.limits[0] < 0 ? (['minus'] as const) : KEYS_BY_UNIT[spec.unit ?? '']);
  let focused = $state<HTMLInputElement>();
</script>

<div style:--unit-length={spec.unit?.length ?? 0}>
  <input
    {...control}
    class="control"
    inputmode={spec.whole ? 'numeric' : 'decimal'}
    enterkeyhint="next"
    autocomplete="off"
    spellcheck="false"
    {placeholder}
    onfocus={({ currentTarget }) => (focused = currentTarget)}
    onblur={() => (focused = undefined)}
    bind:value={text}
  />
  {#if spec.unit}<span aria-hidden="true">{spec.unit}</span>{/if}
  {#if focused && keys}<KeyStrip {keys} input={focused} />{/if}
</div>

<style>
  div {
    position: relative;
    display: flex;
    align-items: center;
  }
  input {
    padding-right: calc(var(--unit-length) * 1ch + var(--space-4));
    font-variant-numeric: tabular-nums;
  }
  span {
    position: absolute;
    right: var(--space-3);
    color: var(--ink-soft);
    pointer-events: none;
  }
</style>
