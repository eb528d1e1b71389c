<!-- Stays under the bar on every page of an audit, for as long as a finding stops the job. -->
<script lang="ts">
  import OctagonAlert from '@lucide/svelte/icons/octagon-alert';
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { fieldLink } from '../links.js';

  const audit = getOpenAudit();
  const reasons = $derived(audit.safety.findings.filter(({ outcome }) => outcome === 'defer'));
  const danger = $derived(reasons.find(({ id }) => id === 'ambientCo'));
</script>

{#if reasons[0]}
  <div role="alert">
    <a href={resolve(fieldLink(audit.id, (danger ?? reasons[0]).path))}>
      <OctagonAlert size={28} />
      {#if danger}<span><strong>{danger.title}:</strong> {danger.message}</span>
      {:else}
        <span class="reasons">
          <strong>The job is deferred:</strong>
          {reasons.map(({ title }) => title).join(' · ')}
        </span>
      {/if}
    </a>
  </div>
{/if}

<style>
  a {
    display: flex;
    align-items: center;
    gap: var(--space-3);
    min-height: var(--control);
    padding: var(--space-2) var(--space-4);
    background: var(--error);
    color: var(--on-brand);
    font-weight: 600;
    line-height: 1.25;
    text-decoration: none;
    outline-offset: -4px;
    --focus: var(--highlight);
  }
  .reasons {
    max-height: 2lh;
    overflow: hidden;
    overflow-wrap: anywhere;
  }
  @media (width < 44rem) {
    a {
      font-size: var(--text-small);
    }
  }
</style>
