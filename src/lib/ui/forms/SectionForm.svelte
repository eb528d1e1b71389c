<script lang="ts">
  import type { Fields, Path } from '$lib/engine/spec/spec.js';
  import type { Section } from '../audit/sections.js';
  import Form from './Form.svelte';
  import { containerAt } from './layout.js';
  import ListEditor from './ListEditor.svelte';

  let { section }: { section: Section } = $props();
</script>

{#snippet form(fields: Fields, path: Path)}<Form {fields} {path} />{/snippet}

{#each section.paths as path (path)}
  {@const spec = containerAt(path)}
  {#if section.paths.length > 1 && spec.label !== section.title}<h2>{spec.label}</h2>{/if}
  {#if spec.help}<p class="note">{spec.help}</p>{/if}
  {#if spec.kind === 'list'}<ListEditor {spec} {path} {form} />
  {:else}<Form fields={spec.fields} {path} outermost />{/if}
{/each}
