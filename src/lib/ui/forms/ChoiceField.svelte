<!-- One of a fixed set of options, or of the things that a reference may point to. -->
<script lang="ts">
  import type { ChoiceSpec, Path, ReferenceSpec } from '$lib/engine/spec/spec.js';
  import { valueAt } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Field from './Field.svelte';

  let { spec, path }: { spec: ChoiceSpec | ReferenceSpec; path: Path } = $props();
  const audit = getOpenAudit();
  const value = $derived((audit.entered(path) as string | undefined) ?? '');
  const options = $derived(
    spec.kind === 'choice' ? Object.entries(spec.options) : [...(audit.resolution.choices[spec.to] ?? [])]
  );
  const inForce = $derived(options.find(([option]) => option === valueAt(audit.resolution.audit, path))?.[1]);
  const prompt = $derived(
    options.length === 0 ? 'None entered yet' : spec.required ? 'Choose…' : (inForce ?? 'Not entered')
  );
</script>

<Field {spec} {path}>
  {#snippet children(control, assumption)}
    <select
      {...control}
      class={['control', { blank: value === '' }]}
      bind:value={() => value, (chosen) => audit.set(path, chosen || undefined)}
    >
      <!-- While it is blank, the list would otherwise offer the assumed value twice. -->
      <option value="" hidden={value === ''}>
        {value === '' ? (assumption?.text ?? prompt) : 'Leave blank'}
      </option>
      {#each options as [option, label] (option)}<option value={option}>{label}</option>{/each}
      {#if value !== '' && !options.some(([option]) => option === value)}<option {value}>
          Not in this audit
        </option>{/if}
    </select>
  {/snippet}
</Field>
