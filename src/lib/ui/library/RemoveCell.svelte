<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { emptyAudit } from '$lib/engine/audit/audit.js';
  import { inverseOf, type Change } from '$lib/engine/audit/changes.js';
  import { announce } from '../shell/attempt.svelte.js';
  import { getOpenLibrary } from './open-library.svelte.js';

  /** `along` names what goes with it. */
  let { title, along, changes }: { title: string; along?: string; changes: readonly Change[] } = $props();
  const library = getOpenLibrary();

  function remove() {
    const inverse = inverseOf({ ...emptyAudit(), library: library.document }, changes);
    announce(`${title} was removed${along ? `, with ${along}` : ''}.`, () => library.edit(inverse));
    library.edit(changes);
  }
</script>

<td>
  <button class="button quiet error" title="Remove" aria-label="Remove {title}" onclick={remove}>
    <Trash size={20} />
  </button>
</td>

<style>
  td {
    width: var(--touch);
    padding-inline: 0;
  }
</style>
