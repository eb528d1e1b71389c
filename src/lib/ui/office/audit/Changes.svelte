<!-- What one revision changed. -->
<script lang="ts">
  import { call } from '../../agency/call.js';
  import Table from '../../kit/Table.svelte';
  import { counted } from '../../wording.js';
  import Loaded from '../Loaded.svelte';
  import { Remote } from '../../remote.svelte.js';

  const FIRST_ROWS = 20;

  let { auditId, revisionId }: { auditId: string; revisionId: string } = $props();
  const revision = new Remote(() => call('revision', { params: { auditId, revisionId } }));
  let showsAll = $state(false);
</script>

<Loaded remote={revision}>
  {#snippet children({ changes })}
    {#if changes.length > 0}
      <div>
        <Table label="Changes" columns={['What', 'Before', 'After']}>
          <tbody>
            {#each showsAll ? changes : changes.slice(0, FIRST_ROWS) as { label, before, after }, index (index)}
              <tr>
                <th scope="row">{label}</th>
                <td>{before}</td>
                <td><strong>{after}</strong></td>
              </tr>
            {/each}
          </tbody>
        </Table>
      </div>
      {#if !showsAll && changes.length > FIRST_ROWS}
        <button class="button" onclick={() => (showsAll = true)}>
          Show all {counted(changes.length, 'change')}
        </button>
      {/if}
    {:else}<p>No field changed. Submitting an audit makes such a revision.</p>{/if}
  {/snippet}
</Loaded>

<style>
  /* What hides the table's scroll shadow must match the fold behind it. */
  div {
    --surface: var(--paper);
  }
  td {
    width: 30%;
    white-space: pre-line;
  }
</style>
