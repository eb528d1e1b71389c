<script lang="ts">
  import { MOST_TEXT_CHARACTERS } from '$lib/engine/limits.js';
  import type { Path, TextSpec } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Field from './Field.svelte';

  const INPUT_TYPES = { date: 'date', phone: 'tel', email: 'email', digits: 'text' };

  let { spec, path, roomy }: { spec: TextSpec; path: Path; roomy: boolean } = $props();
  const audit = getOpenAudit();
  const text = {
    get value() {
      return (audit.entered(path) as string | undefined) ?? '';
    },
    set value(value) {
      audit.type(path, value || undefined);
    }
  };
</script>

<Field {spec} {path} wide={spec.format === 'long' || roomy}>
  {#snippet children(control, assumption)}
    {@const shared = {
      ...control,
      class: 'control',
      maxlength: MOST_TEXT_CHARACTERS,
      placeholder: assumption?.text
    }}
    {#if spec.format === 'long'}
      <textarea {...shared} rows="4" bind:value={text.value}></textarea>
    {:else}
      <input
        {...shared}
        type={spec.format ? INPUT_TYPES[spec.format] : 'text'}
        inputmode={spec.format === 'digits' ? 'numeric' : undefined}
        enterkeyhint="next"
        autocomplete="off"
        bind:value={text.value}
      />
    {/if}
  {/snippet}
</Field>
