<!-- A measure and what it applies to, as a link to its working if it has any. -->
<script lang="ts">
  import { resolve } from '$app/paths';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { workingLink } from '../links.js';

  /** Kept on one line, which would otherwise break at the hyphen. */
  const R_VALUE = /(R-\d+)/;

  type Props = {
    measure: { id?: string; label: string; components: readonly string[] };
    asEntered?: boolean;
    hasWorking?: boolean;
  };
  let { measure, asEntered = false, hasWorking = true }: Props = $props();
  const audit = getOpenAudit();
</script>

{#snippet name()}
  <strong>
    {#each measure.label.split(R_VALUE) as piece, index (index)}<span class={{ whole: index % 2 }}>
        {piece}
      </span>{/each}
  </strong>
  {#if measure.components.length > 0}<span class="note">{measure.components.join(', ')}</span>{/if}
{/snippet}

{#if hasWorking && measure.id !== undefined}
  <a href={resolve(workingLink(audit.id, measure.id, asEntered))}>
    <span class="visually-hidden">Show the working:</span>
    {@render name()}
  </a>
{:else}
  <div>{@render name()}</div>
{/if}

<style>
  a,
  div {
    display: grid;
    align-content: center;
    min-width: 7.5rem;
    overflow-wrap: anywhere;
    text-decoration: none;
  }
  .whole {
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
  @media screen {
    a {
      min-height: var(--touch);
    }
    a strong {
      text-decoration: underline;
    }
  }
</style>
