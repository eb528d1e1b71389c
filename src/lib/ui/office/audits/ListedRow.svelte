<script lang="ts">
  import { resolve } from '$app/paths';
  import type { ListedAudit } from '$lib/sync/api/office.js';
  import StandingLine from '../../home/StandingLine.svelte';
  import { officeAuditLink } from '../../links.js';
  import { when } from '../../when.js';
  import { auditTitle } from '../../wording.js';
  import { assigneeText, getOffice } from '../office.js';
  import StatusTags from '../StatusTags.svelte';

  let { audit }: { audit: ListedAudit } = $props();
  const office = getOffice();
  const job = $derived([audit.jobNumber, audit.client, audit.address].filter(Boolean).join(' · '));
</script>

<li>
  <a class="card" href={resolve(officeAuditLink(audit.id))}>
    <span class="actions">
      <strong class="title">{auditTitle(audit.name)}</strong>
      <StatusTags {audit} />
    </span>
    {#if job}<span>{job}</span>{/if}
    <span class="note">
      {assigneeText(office.people, audit.assigneeId)} · Changed {when(audit.updatedAt)}
    </span>
    {#if audit.figures}
      <span class="actions"><StandingLine standing={{ kind: 'package', ...audit.figures }} /></span>
    {/if}
  </a>
</li>

<style>
  a {
    display: grid;
    gap: var(--space-1);
    padding-block: var(--space-3);
    overflow-wrap: anywhere;
    color: inherit;
    text-decoration: none;
  }
  .title {
    flex: 1 1 10rem;
    color: var(--action);
    font-size: var(--text-medium);
  }
</style>
