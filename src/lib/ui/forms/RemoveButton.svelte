<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Path } from '$lib/engine/spec/spec.js';
  import type { Item } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Bullets from '../kit/Bullets.svelte';
  import Confirm from '../kit/Confirm.svelte';
  import { referrersTo, type Referrer } from './referrers.js';

  let { list, item, name }: { list: Path; item: Item; name: string } = $props();
  const audit = getOpenAudit();
  /** Set while the question is open. */
  let referrers = $state.raw<Referrer[]>();

  function remove(orphans: readonly Referrer[]) {
    audit.sought = list;
    audit.edit([
      ...orphans.map(({ path }) => ({ op: 'set' as const, path, value: undefined })),
      { op: 'remove', path: list, item }
    ]);
  }
</script>

<button
  class="button quiet error"
  aria-label="Remove {name}"
  onclick={() => (referrers = referrersTo({ id: item.id, name }, audit.document, audit.resolution.choices))}
>
  <Trash size={20} />Remove
</button>
{#if referrers}
  {@const orphans = referrers}
  <Confirm
    title="Remove {name}?"
    verb="Remove"
    onconfirm={() => remove(orphans)}
    onclose={() => (referrers = undefined)}
  >
    <p>Undo brings it back, until you leave this audit. Any photos of it stay, with the job.</p>
    {#if orphans.length > 0}
      <p>These refer to it. They stay in the audit, and you will need to choose again for each:</p>
      <Bullets lines={orphans.map(({ owner }) => owner)} />
    {/if}
  </Confirm>
{/if}
