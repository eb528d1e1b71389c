<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import type { Item } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { duplicate, openingsIn } from './duplicate.js';

  let { list, item, name }: { list: Path; item: Item; name: string } = $props();
  const audit = getOpenAudit();

  function copy(withOpenings: boolean) {
    const made = duplicate(audit.document, list, item, withOpenings);
    if (!made) return audit.say(`Not duplicated: a list holds at most ${MOST_LIST_ITEMS} entries.`);
    audit.edit(made.changes);
    audit.sought = made.path;
  }
</script>

<button class="button quiet good" aria-label="Duplicate {name}" onclick={() => copy(false)}>
  <Copy size={20} />Duplicate
</button>
{#if openingsIn(audit.document, list, item).length > 0}
  <button
    class="button quiet good"
    aria-label="Duplicate with windows and doors: {name}"
    onclick={() => copy(true)}
  >
    <Copy size={20} />With windows and doors
  </button>
{/if}
