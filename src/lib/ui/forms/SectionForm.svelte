<!-- A section's form, generated from the specs. Groups and lists nest to any depth. -->
<script lang="ts">
  import type { Fields, Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath, type Section } from '../audit/sections.js';
  import FieldGrid from './FieldGrid.svelte';
  import FormFold from './FormFold.svelte';
  import {
    containerAt,
    fieldsInUse,
    PART_TITLES,
    runsOf,
    type ContainerSpec,
    type Placed
  } from './layout.js';
  import ListEditor from './ListEditor.svelte';
  import MeasureSwitches from './MeasureSwitches.svelte';

  let { section }: { section: Section } = $props();
  const audit = getOpenAudit();
</script>

{#snippet container(spec: ContainerSpec, path: Path, outermost: boolean)}
  {#if samePath(path, ['library', 'measures'])}<MeasureSwitches {path} />
  {:else if spec.kind === 'list'}<ListEditor {spec} {path} {form} />
  {:else}{@render form(spec.fields, path, outermost)}{/if}
{/snippet}

{#snippet runs(fields: readonly Placed[], outermost: boolean)}
  {#each runsOf(fields) as run (run.key)}
    {#if run.fields.length > 0}<FieldGrid fields={run.fields} framed={outermost} />{/if}
    {#if run.container}
      {@const { spec, path } = run.container}
      <!-- The library's settings are seldom changed in a house, and its lists are long. -->
      <FormFold
        title={spec.label}
        holds={[path]}
        look={outermost ? 'card' : 'plain'}
        startsOpen={spec.kind === 'list' && path[0] !== 'library'}
      >
        {@render container(spec, path, false)}
      </FormFold>
    {/if}
  {/each}
{/snippet}

{#snippet form(fields: Fields, path: Path, outermost = false)}
  {@const inUse = fieldsInUse(fields, path, audit.resolution.audit)}
  {@render runs(
    inUse.filter(({ spec }) => (spec.part ?? 'main') === 'main'),
    outermost
  )}
  {#each Object.entries(PART_TITLES) as [part, title] (part)}
    {@const held = inUse.filter(({ spec }) => spec.part === part)}
    {@const entered = held.filter((field) => audit.entered(field.path) !== undefined)}
    {#if held.length > 0}
      <FormFold
        {title}
        summary={entered.map(({ spec }) => spec.label).join(' · ')}
        holds={held.map((field) => field.path)}
        look={outermost ? 'card' : 'plain'}
        startsOpen={outermost}
      >
        {@render runs(held, false)}
      </FormFold>
    {/if}
  {/each}
{/snippet}

{#each section.paths as path (path)}
  {@const spec = containerAt(path)}
  {#if section.paths.length > 1}<h2>{spec.label}</h2>{/if}
  {@render container(spec, path, true)}
{/each}
