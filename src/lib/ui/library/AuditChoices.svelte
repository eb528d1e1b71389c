<!-- A searchable list of audits, the last edited first, each shown by the caller's snippet. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { AuditSummary } from '$lib/storage/database.js';
  import { matching, sorted } from '$lib/storage/summary.js';
  import SearchBox from '../home/SearchBox.svelte';
  import { counted } from '../wording.js';

  const MOST_SHOWN = 50;

  type Props = {
    audits: readonly AuditSummary[];
    row: Snippet<[AuditSummary, string]>;
    above?: Snippet<[AuditSummary[]]>;
  };
  let { audits, row, above }: Props = $props();
  let query = $state('');
  const found = $derived(sorted(matching(audits, query), 'newest'));

  const detailOf = ({ client, address, libraryName }: AuditSummary) =>
    [client, address, libraryName && `Has ${libraryName}`].filter(Boolean).join(' · ');
</script>

<SearchBox bind:query />
{#if found.length > 1}{@render above?.(found)}{/if}
<ul class="stack tight">
  {#each found.slice(0, MOST_SHOWN) as audit (audit.id)}<li>{@render row(audit, detailOf(audit))}</li>{/each}
</ul>
{#if found.length === 0}<p class="note">No audit matches.</p>
{:else if found.length > MOST_SHOWN}<p class="note">
    And {counted(found.length - MOST_SHOWN, 'more audit')}: search to see them.
  </p>{/if}
