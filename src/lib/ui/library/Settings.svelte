<!-- The plain fields of one group of the open library. -->
<script lang="ts">
  import { applies, type Values } from '$lib/engine/spec/spec.js';
  import { SETTINGS } from '$lib/formats/library/tables.js';
  import Checkbox from '../forms/Checkbox.svelte';
  import Entry from './Entry.svelte';
  import { getOpenLibrary } from './open-library.svelte.js';

  let { section }: { section: string } = $props();
  const library = getOpenLibrary();
  const settings = $derived(SETTINGS.filter((setting) => setting.section === section));
</script>

<div class="field-grid">
  {#each settings as { spec, path: inner } (inner)}
    {@const path = ['library', ...inner]}
    {#if spec.kind === 'flag'}
      <div class="flag">
        <Checkbox
          label={spec.label}
          help={spec.help}
          bind:checked={() => library.entered(path) === true, (checked) => library.set(path, checked)}
        />
      </div>
    {:else if applies(spec, (library.entered(path.slice(0, -1)) ?? {}) as Values)}<Entry {spec} {path} />{/if}
  {/each}
</div>

<style>
  .flag {
    grid-column: 1 / -1;
  }
</style>
