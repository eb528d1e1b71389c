<script lang="ts">
  import type { Snippet } from 'svelte';
  import { itemName } from '$lib/engine/spec/resolve.js';
  import type { Fields, ListSpec, Path } from '$lib/engine/spec/spec.js';
  import type { Item } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Outcome from '../safety/Outcome.svelte';
  import DuplicateButtons from './DuplicateButtons.svelte';
  import { focusWhenSought } from './focus.js';
  import FormFold from './FormFold.svelte';
  import { inUse, placed } from './layout.js';
  import RemoveButton from './RemoveButton.svelte';
  import { itemSummary } from './summaries.js';

  type Props = {
    spec: ListSpec;
    list: Path;
    item: Item;
    index: number;
    startsOpen: boolean;
    form: Snippet<[Fields, Path]>;
  };
  let { spec, list, item, index, startsOpen, form }: Props = $props();
  const audit = getOpenAudit();
  const id = $derived(item.id);
  const path = $derived([...list, id]);
  const fields = $derived(placed(spec.fields, path));
  const name = $derived(itemName(spec, { name: item.name }, index));
  const summary = $derived(
    itemSummary(inUse(fields, path, audit.resolution.audit), item, audit.resolution.choices)
  );
</script>

<FormFold title={name} {summary} holds={[path]} {startsOpen} onButton={focusWhenSought(audit, path)}>
  {@render form(spec.fields, path)}
  <Outcome {path} />
  {#if !audit.isFinal}
    <div class="actions end">
      <DuplicateButtons {list} {item} {name} />
      <RemoveButton {list} {item} {name} />
    </div>
  {/if}
</FormFold>
