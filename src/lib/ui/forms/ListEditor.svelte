<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { MOST_LIST_ITEMS } from '$lib/engine/spec/builders.js';
  import { itemName } from '$lib/engine/spec/resolve.js';
  import type { Fields, ListSpec, Path } from '$lib/engine/spec/spec.js';
  import { itemsAt } from '$lib/storage/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import Notice from '../kit/Notice.svelte';
  import { focusWhenSought } from './focus.js';
  import FormFold from './FormFold.svelte';
  import { fieldsInUse, summaryOf } from './layout.js';
  import { newItem } from './new-item.js';
  import RemoveButton from './RemoveButton.svelte';

  let { spec, path, form }: { spec: ListSpec; path: Path; form: Snippet<[Fields, Path]> } = $props();
  const audit = getOpenAudit();
  const items = $derived(itemsAt(audit.document, path));
  const findings = $derived(audit.findings.filter((finding) => samePath(finding.path, path)));

  function add() {
    const item = newItem(audit.document, path);
    audit.edit([{ op: 'add', path, item }]);
    audit.sought = [...path, item.id];
  }
</script>

<div class="stack tight">
  {#each findings as { severity, message } (message)}
    <Notice tone={severity === 'question' ? 'caution' : 'error'}><p>{message}</p></Notice>
  {/each}
  {#each items as item, index (item.id)}
    {@const itemPath = [...path, item.id]}
    {@const name = itemName(spec, { name: item.name }, index)}
    <FormFold
      title={name}
      summary={summaryOf(
        fieldsInUse(spec.fields, itemPath, audit.resolution.audit),
        item,
        audit.resolution.choices
      )}
      holds={[itemPath]}
      startsOpen={items.length === 1}
      onButton={focusWhenSought(audit, itemPath)}
    >
      {@render form(spec.fields, itemPath)}
      <RemoveButton list={path} {item} {name} />
    </FormFold>
  {/each}
  {#if items.length < MOST_LIST_ITEMS}
    <button class="button" onclick={add} {@attach focusWhenSought(audit, path)}>
      <Plus size={20} />Add {spec.itemLabel.toLowerCase()}
    </button>
  {/if}
</div>

<style>
  button {
    min-height: 3.5rem;
    border-color: var(--action);
    border-radius: var(--radius);
    background: none;
    color: var(--action);
  }
</style>
