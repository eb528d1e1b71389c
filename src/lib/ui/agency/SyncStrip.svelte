<!-- Under an audit's bar. Its height never changes, so that a sync moves nothing under the auditor's finger. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { syncLink } from '../links.js';
  import { counted } from '../wording.js';
  import { session } from './session.svelte.js';
  import SyncTags from './SyncTags.svelte';

  const audit = getOpenAudit();
</script>

{#if session.current || audit.conflicts.length > 0}
  <aside class="screen-only" aria-label="Sync">
    <div>
      {#if audit.conflicts.length > 0}
        <span class="tag error">{counted(audit.conflicts.length, 'conflict')}</span>
      {/if}
      <SyncTags id={audit.id} />
    </div>
    <a class="link" href={resolve(syncLink(audit.id))}>Sync and review<ChevronRight size={20} /></a>
  </aside>
{/if}

<style>
  aside {
    display: flex;
    gap: var(--space-2);
    padding-inline: var(--space-3);
    border-bottom: 1px solid var(--rule);
    background: var(--surface);
  }
  div {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-content: safe center;
    gap: 2px var(--space-2);
    height: var(--touch);
    overflow: hidden;
  }
  a {
    font-size: var(--text-small);
    text-decoration: none;
  }
  @media (width < 44rem) {
    div {
      height: 3.25rem;
    }
  }
</style>
