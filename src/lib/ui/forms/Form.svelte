<!-- The form of a group or a list item, generated from the specs. Groups and lists nest to any depth. -->
<script lang="ts">
  import type { Fields, Path, Values } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import BillList from '../bills/typing/BillList.svelte';
  import FieldGrid from './FieldGrid.svelte';
  import Form from './Form.svelte';
  import FormFold from './FormFold.svelte';
  import { inUse, partTitlesAt, placed, runsOf, type Placed } from './layout.js';
  import ListEditor from './ListEditor.svelte';
  import MeasureSwitches from './MeasureSwitches.svelte';
  import NotesAndPhotos from './NotesAndPhotos.svelte';
  import { steadyList } from './steady.js';
  import { partSummary } from './summaries.js';

  let { fields, path, outermost = false }: { fields: Fields; path: Path; outermost?: boolean } = $props();
  const audit = getOpenAudit();
  const all = $derived(placed(fields, path));
  const shown = $derived.by(steadyList(() => inUse(all, path, audit.resolution.audit)));
  const entered = $derived((audit.entered(path) ?? {}) as Values);
  const notes = $derived(shown.find(({ key }) => key === 'notes'));
  const main = $derived(shown.filter((field) => field !== notes && (field.spec.part ?? 'main') === 'main'));
</script>

{#snippet itemForm(fields: Fields, path: Path)}<Form {fields} {path} />{/snippet}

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
        {#if samePath(path, ['library', 'measures'])}<MeasureSwitches />
        {:else if path[0] === 'bills' && path[3] === 'periods'}<BillList {path} />
        {:else if spec.kind === 'list'}<ListEditor {spec} {path} form={itemForm} />
        {:else}<Form fields={spec.fields} {path} />{/if}
      </FormFold>
    {/if}
  {/each}
{/snippet}

{@render runs(main, outermost)}
{#each Object.entries(partTitlesAt(path)) as [part, title] (part)}
  {@const held = shown.filter(({ spec }) => spec.part === part)}
  {#if held.length > 0}
    <FormFold
      {title}
      summary={partSummary(held, entered, audit.resolution.choices)}
      holds={held.map((field) => field.path)}
      look={outermost ? 'card' : 'plain'}
      startsOpen={outermost && part !== 'detail'}
    >
      {@render runs(held, false)}
    </FormFold>
  {/if}
{/each}
<NotesAndPhotos {path} {notes} {outermost} />
