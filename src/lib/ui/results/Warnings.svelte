<script lang="ts">
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Bullets from '../kit/Bullets.svelte';
  import Panel from '../kit/Panel.svelte';
  import FieldLinks from './FieldLinks.svelte';

  let { warnings }: { warnings: readonly string[] } = $props();
  const audit = getOpenAudit();
  const findings = $derived(audit.isFinal ? [] : audit.findings);
  /** The rest are about a field, and are shown as links to it. */
  const general = $derived([
    ...warnings.filter((warning) => !findings.some(({ message }) => message === warning)),
    ...audit.importWarnings.map((warning) => `On import: ${warning}`)
  ]);
</script>

{#if general.length + findings.length > 0}
  <Panel title="Warnings">
    {#if general.length > 0}<div><Bullets lines={general} /></div>{/if}
    {#if findings.length > 0}<FieldLinks lines={findings} />{/if}
  </Panel>
{/if}

<style>
  div {
    overflow-wrap: anywhere;
  }
</style>
