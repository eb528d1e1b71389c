<script lang="ts">
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import type { Path, SeriesSpec } from '$lib/engine/spec/spec.js';
  import { draft } from './draft.svelte.js';
  import Field from './Field.svelte';
  import { numberText, parseSeries } from './parse-number.js';

  let { spec, path }: { spec: SeriesSpec; path: Path } = $props();
  const entry = draft<number[]>(() => ({ path, spec }), {
    read: (text) => parseSeries(text) ?? { doubt: 'is not a list of numbers' },
    write: (values) => values.map(numberText).join(', ')
  });
</script>

<Field {spec} {path} wide>
  {#snippet children(control)}
    <!-- A number and its separator take two characters or more, so this keeps within the format's limit. -->
    <textarea {...control} class="control" rows="3" maxlength={2 * MOST_LIST_ITEMS} bind:value={entry.text}
    ></textarea>
  {/snippet}
</Field>
