<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { currentSaveState } from '../device.svelte.js';
  import { resultsLink, sectionLink } from '../links.js';
  import { auditTitle } from '../wording.js';
  import { getOpenAudit } from './open-audit.svelte.js';
  import RunningPackage from './RunningPackage.svelte';

  const SAVE_TEXT = { saved: 'Saved on this device', saving: 'Saving…', failed: 'Not saved' };

  const audit = getOpenAudit();
  let lastSection: string | undefined;
  const formsLink = $derived.by(() => {
    lastSection = page.params.section ?? lastSection;
    return sectionLink(audit.id, lastSection);
  });
</script>

<header class="app-bar">
  <a class="button quiet" href={resolve('/')} aria-label="All audits"><ArrowLeft /></a>
  <div class="title">
    <strong>{auditTitle(audit.document.name)}</strong>
    <span>{SAVE_TEXT[currentSaveState().kind]}</span>
  </div>
  <RunningPackage />
  <a class="button highlight" href={resolve(page.params.section ? resultsLink(audit.id) : formsLink)}>
    {page.params.section ? 'Results' : 'Edit'}
  </a>
</header>

<style>
  header {
    padding-left: var(--space-1);
  }
  .title {
    display: grid;
    flex: 1;
    min-width: 0;
    margin-left: calc(-1 * var(--space-2));
  }
  .title > * {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    color: var(--on-brand-soft);
    font-size: var(--text-tiny);
  }
  .highlight {
    width: 6rem;
  }
  @media (width < 44rem) {
    header {
      flex-wrap: wrap;
      row-gap: var(--space-1);
      padding-right: var(--space-3);
    }
  }
</style>
