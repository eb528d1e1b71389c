<!-- What surrounds every control: its label, whether it is needed or assumed, its findings and its help. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { createAttachmentKey } from 'svelte/attachments';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Assumption, Finding } from '$lib/engine/spec/resolve.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import { focusWhenSought } from './focus.js';

  type Props = {
    spec: { label: string; help?: string; unit?: string };
    path: Path;
    wide?: boolean;
    /** Given the attributes for the control, and what is assumed while it is blank. */
    children: Snippet<[HTMLAttributes<HTMLElement>, Assumption | undefined]>;
  };
  let { spec, path, wide = false, children }: Props = $props();
  const id = $props.id();
  const audit = getOpenAudit();
  const focusKey = createAttachmentKey();

  const findings = $derived(audit.findings.filter((finding) => samePath(finding.path, path)));
  const assumption = $derived(audit.resolution.assumptions.find((each) => samePath(each.path, path)));
  const state = $derived(
    audit.unreadableAt(path) ? 'invalid' : (findings[0]?.severity ?? (assumption && 'assumed'))
  );
  const focus = $derived(focusWhenSought(audit, path));

  /** Beside the field, a message need not name the component. */
  const shortened = ({ label, message }: Finding) =>
    label.endsWith(`: ${spec.label}`) ? spec.label + message.slice(label.length) : message;
  const messages = $derived(
    findings.map(shortened).filter((message) => message !== `${spec.label} is missing.`)
  );
</script>

<div class={['field', { wide }]}>
  <div class="heading">
    <label for={id}>
      {spec.label}{#if spec.unit}<span class="visually-hidden">{` (${spec.unit})`}</span>{/if}
    </label>
    <span id="{id}-state">
      {#if state === 'missing'}<span class="tag error">Needed</span>
      {:else if state === 'assumed'}<span class="tag neutral">Assumed</span>{/if}
    </span>
  </div>
  {@render children(
    {
      id,
      'data-state': state,
      'aria-invalid': state === 'invalid',
      'aria-describedby': `${id}-state ${id}-notes`,
      [focusKey]: focus
    },
    assumption
  )}
  <div id="{id}-notes">
    <div aria-live="polite">
      {#each messages as message, index (index)}
        <p class={['finding', state === 'question' ? 'caution' : 'error']}>{message}</p>
      {/each}
    </div>
    {#if spec.help}<p class="note">{spec.help}</p>{/if}
  </div>
</div>

<style>
  /* Labels, controls and notes line up along a row, however the labels wrap. */
  .field {
    display: grid;
    grid-row: span 3;
    grid-template-columns: minmax(0, 1fr);
    grid-template-rows: subgrid;
    row-gap: var(--space-1);
  }
  .wide {
    grid-column: 1 / -1;
  }
  .heading {
    position: relative;
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: var(--space-2);
  }
  label {
    font-weight: 600;
  }
  .finding {
    color: var(--tone);
    font-size: var(--text-small);
    font-weight: 600;
  }
</style>
