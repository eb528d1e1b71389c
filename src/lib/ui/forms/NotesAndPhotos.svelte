<!-- Folded away at the foot of a component, and open on the job. -->
<script lang="ts">
  import type { Path } from '$lib/engine/spec/spec.js';
  import { getOpenAudit } from '../audit/open-audit.svelte.js';
  import Photos from '../photos/Photos.svelte';
  import { isJob, photosAt, takesPhotos } from '../photos/subjects.js';
  import { counted } from '../wording.js';
  import FieldGrid from './FieldGrid.svelte';
  import FormFold from './FormFold.svelte';
  import type { Placed } from './layout.js';

  let { path, notes, outermost }: { path: Path; notes: Placed | undefined; outermost: boolean } = $props();
  const audit = getOpenAudit();
  const fields = $derived(notes ? [notes] : []);
  const count = $derived(photosAt(audit.resolution.audit, path).length);
  const summary = $derived(
    [count > 0 && counted(count, 'photo'), notes && audit.entered(notes.path)].filter(Boolean).join(' · ')
  );
</script>

{#if takesPhotos(audit.resolution.audit, path)}
  <FormFold
    title={notes ? 'Notes and photos' : 'Photos'}
    {summary}
    holds={fields.map((field) => field.path)}
    look={outermost ? 'card' : 'plain'}
    startsOpen={isJob(path)}
  >
    {#if notes}<FieldGrid {fields} framed={false} />{/if}
    <Photos {path} />
  </FormFold>
{:else if notes}<FieldGrid {fields} framed={outermost} />{/if}
