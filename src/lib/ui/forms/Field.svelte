<!-- A field of the open audit, with what the audit has to say about it. -->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import { createAttachmentKey } from 'svelte/attachments';
  import type { HTMLAttributes } from 'svelte/elements';
  import type { Assumption, Finding } from '$lib/engine/spec/resolve.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import { samePath } from '../audit/sections.js';
  import FieldFrame from './FieldFrame.svelte';
  import { focusWhenSought } from './focus.js';
  import { steadyList } from './steady.js';

  type Props = Pick<ComponentProps<typeof FieldFrame>, 'spec' | 'wide' | 'understood'> & {
    path: Path;
    /** Given the attributes for the control, and what is assumed while it is blank. */
    children: Snippet<[HTMLAttributes<HTMLElement> & { disabled: boolean }, Assumption | undefined]>;
  };
  let { spec, path, wide, understood, children: control }: Props = $props();
  const audit = getOpenAudit();
  const focusKey = createAttachmentKey();

  const findings = $derived.by(
    steadyList(() => audit.findings.filter((finding) => samePath(finding.path, path)))
  );
  const assumption = $derived(audit.resolution.assumptions.find((each) => samePath(each.path, path)));
  const state = $derived(
    findings.length > 0 && audit.unreadableAt(path)
      ? 'invalid'
      : (findings[0]?.severity ?? (assumption && 'assumed'))
  );
  const focus = $derived(focusWhenSought(audit, path));

  /** Beside the field, a message need not name the component. */
  const shortened = ({ label, message }: Finding) =>
    label.endsWith(`: ${spec.label}`) ? spec.label + message.slice(label.length) : message;
  const messages = $derived(
    findings.map(shortened).filter((message) => message !== `${spec.label} is missing.`)
  );
</script>

<FieldFrame {spec} {state} {messages} {understood} {wide}>
  {#snippet children(attributes)}
    {@render control({ ...attributes, disabled: audit.isFinal, [focusKey]: focus }, assumption)}
  {/snippet}
</FieldFrame>
