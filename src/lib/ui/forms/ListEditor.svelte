<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Snippet } from 'svelte';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import type { Fields, ListSpec, Path } from '$lib/engine/spec/spec.js';
  import { itemsAt } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import Notice from '../kit/Notice.svelte';
  import { focusWhenSought } from './focus.js';
  import ListItem from './ListItem.svelte';
  import { newItem } from './new-item.js';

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
    <ListItem {spec} list={path} {item} {index} startsOpen={items.length === 1} {form} />
  {/each}
  {#if audit.isFinal}
    {#if items.length === 0}<p class="note">None entered.</p>{/if}
  {:else if items.length < MOST_LIST_ITEMS}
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
