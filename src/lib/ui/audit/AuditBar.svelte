<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import { resolve } from '$app/paths';
  import { page } from '$app/state';
  import { currentSaveState, SAVE_TEXT } from '../device.svelte.js';
  import { reportsLink, resultsLink } from '../links.js';
  import { sectionLink } from '../section-link.js';
  import DeferralBanner from '../safety/DeferralBanner.svelte';
  import { auditTitle } from '../wording.js';
  import { getOpenAudit } from './open-audit.svelte.js';
  import Remark from './Remark.svelte';
  import RunningPackage from './RunningPackage.svelte';
  import UndoButtons from './UndoButtons.svelte';

  const audit = getOpenAudit();
  let lastSection = $state<string>();
  $effect(() => {
    if (page.params.section) lastSection = page.params.section;
  });
  const formsLink = $derived(sectionLink(audit.id, lastSection));
  const onForms = $derived(page.params.section !== undefined);
  const onReports = $derived(page.route.id?.includes('/reports') ?? false);

  /** The bar grows on a narrow screen and with a warning, and what sticks or scrolls under it must know. */
  let height = $state(0);
  $effect(() => {
    const { style } = document.documentElement;
    style.setProperty('--covered', `${height}px`);
    return () => style.removeProperty('--covered');
  });
</script>

<header bind:offsetHeight={height}>
  <div class="app-bar">
    <a class="button quiet" href={resolve('/')} aria-label="All audits"><ArrowLeft /></a>
    <div class="title">
      <strong>{auditTitle(audit.document.name)}</strong>
      <span>{audit.isFinal ? 'Finalized · ' : ''}{SAVE_TEXT[currentSaveState().kind]}</span>
    </div>
    <UndoButtons />
    <RunningPackage />
    <nav aria-label="This audit">
      {#if !onForms}<a class="button highlight" href={resolve(formsLink)}>Edit</a>{/if}
      {#if onForms || onReports}
        <a class={['button', onForms ? 'highlight' : 'outline']} href={resolve(resultsLink(audit.id))}>
          Results
        </a>
      {/if}
      {#if !onReports}<a class="button outline" href={resolve(reportsLink(audit.id))}> Reports </a>{/if}
    </nav>
  </div>
  <DeferralBanner />
  <Remark />
</header>

<style>
  @media screen {
    header {
      position: sticky;
      top: 0;
      z-index: 2;
    }
  }
  .app-bar {
    position: static;
    display: grid;
    grid-template: 'back title undo running pages' / auto minmax(0, 1fr) auto auto auto;
    gap: var(--space-1) var(--space-3);
    padding-left: var(--space-1);
  }
  .title {
    display: grid;
    grid-area: title;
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
  nav {
    display: flex;
    grid-area: pages;
    gap: var(--space-2);
  }
  nav a {
    width: 5.25rem;
    padding: 0;
  }
  .outline {
    border-color: var(--on-brand-soft);
    background: none;
    color: inherit;
  }
  @media (width < 64rem) {
    .app-bar {
      column-gap: var(--space-2);
      padding-right: var(--space-3);
    }
  }
  @media (width < 48rem) {
    .app-bar {
      grid-template:
        'back title pages pages'
        'running running running undo' / auto minmax(0, 1fr) 4.75rem auto;
      padding-bottom: var(--space-2);
    }
    nav {
      justify-content: end;
    }
  }
</style>
