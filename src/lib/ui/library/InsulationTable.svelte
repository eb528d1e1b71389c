<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { librarySpec } from '$lib/engine/library/library-spec.js';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import type { FieldSpec, Fields } from '$lib/engine/spec/spec.js';
  import { materialLabels, TABLES } from '$lib/formats/library/tables.js';
  import { newId } from '$lib/storage/ids.js';
  import Table from '../kit/Table.svelte';
  import { counted } from '../wording.js';
  import Entry from './Entry.svelte';
  import { getOpenLibrary } from './open-library.svelte.js';
  import RemoveCell from './RemoveCell.svelte';

  const PATH = ['library', 'insulation'];
  const KEYS = ['name', 'use', 'basis', 'r'] as const;
  const FIELDS: Fields = librarySpec.fields.insulation.fields;
  const { columns } = TABLES.insulation;

  const library = getOpenLibrary();
  const materials = $derived(library.document.insulation ?? []);
  const labels = $derived(materialLabels(library.document));
</script>

<p class="note">{FIELDS.use?.help}</p>
<Table label="Insulation materials" columns={[...KEYS.map((key) => columns[key]), 'Remove']} dense>
  <tbody>
    {#each materials as material (material.id)}
      {@const title = labels.get(material.id) ?? ''}
      {@const costs =
        library.document.costs?.filter(({ insulationId }) => insulationId === material.id) ?? []}
      <tr>
        {#each KEYS as key (key)}
          <td>
            <Entry
              spec={FIELDS[key] as FieldSpec}
              path={[...PATH, material.id, key]}
              cell="{title}: {columns[key]}"
            />
          </td>
        {/each}
        <RemoveCell
          {title}
          along={costs.length > 0 ? `its ${counted(costs.length, 'cost')}` : undefined}
          changes={[
            ...costs.map((item) => ({ op: 'remove' as const, path: ['library', 'costs'], item })),
            { op: 'remove', path: PATH, item: material }
          ]}
        />
      </tr>
    {/each}
  </tbody>
</Table>
{#if materials.length < MOST_LIST_ITEMS}
  <div class="actions">
    <button class="button" onclick={() => library.edit([{ op: 'add', path: PATH, item: { id: newId() } }])}>
      <Plus size={20} />Add a material
    </button>
  </div>
{/if}
