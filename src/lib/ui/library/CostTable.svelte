<script lang="ts">
  import { INSULATION_USES, librarySpec } from '$lib/engine/library/library-spec.js';
  import { HOUSE_MEASURES } from '$lib/engine/measures/house-measures.js';
  import { MOST_LIST_ITEMS } from '$lib/engine/spec/builders.js';
  import { isOn, materialLabels, measureOf, TABLES } from '$lib/formats/library/tables.js';
  import { newId } from '$lib/storage/ids.js';
  import Table from '../kit/Table.svelte';
  import { costTitle } from './differences.js';
  import Entry from './Entry.svelte';
  import { getOpenLibrary } from './open-library.svelte.js';
  import RemoveCell from './RemoveCell.svelte';

  const PATH = ['library', 'costs'];
  const FIGURES = ['lifeYears', 'materialUsdPerUnit', 'laborUsdPerUnit', 'fixedUsd'] as const;
  /** The others are priced in the audit, or from the costs of these. */
  const PRICED = HOUSE_MEASURES.filter(({ exampleCosts }) => exampleCosts.length > 0);
  const { fields } = librarySpec.fields.costs;
  const { columns } = TABLES.costs;

  const library = getOpenLibrary();
  const labels = $derived(materialLabels(library.document));
  const rank = ({ measure }: { measure?: string }) =>
    HOUSE_MEASURES.findIndex(({ kind }) => kind === measure);
  const costs = $derived((library.document.costs ?? []).toSorted((a, b) => rank(a) - rank(b)));
  let addedId = $state<string>();

  /** An insulation measure's kind begins as its use does, as atticR38 and atticInsulation do. */
  function materialsFor(kind = '', chosen: string | undefined) {
    const use = Object.keys(INSULATION_USES).findLast((key) =>
      kind.startsWith(key.replace('Insulation', ''))
    );
    return (library.document.insulation ?? [])
      .filter((material) => (use && material.use === use) || material.id === chosen)
      .map(({ id, name }) => [id, name ?? labels.get(id) ?? id] as const);
  }

  function add({ currentTarget: select }: { currentTarget: HTMLSelectElement }) {
    const measure = measureOf(select.value);
    select.value = '';
    if (!measure) return;
    addedId = newId();
    library.edit([
      { op: 'add', path: PATH, item: { id: addedId, name: measure.label, measure: measure.kind } }
    ]);
  }

  const focusFirst = (row: HTMLElement) => row.querySelector('input')?.focus();
</script>

<p class="note">
  Materials and labor are per unit. The fixed cost is added for each component. Costs at other capacities are
  interpolated.
</p>
<Table label="Measure costs" columns={['Measure', ...FIGURES.map((key) => columns[key]), 'Remove']} dense>
  <tbody>
    {#each costs as cost (cost.id)}
      {@const measure = measureOf(cost.measure)}
      {@const title = costTitle(cost, labels)}
      {@const materials = materialsFor(cost.measure, cost.insulationId)}
      <tr {@attach cost.id === addedId && focusFirst}>
        <th scope="row">
          {measure?.label ?? cost.measure}
          {#if measure}
            <span class="note">
              {measure.unit === 'each' ? 'each' : `per ${measure.unit}`}{isOn(library.document, measure.kind)
                ? ''
                : ' · turned off'}
            </span>
          {/if}
          {#if materials.length > 0 || cost.insulationId}
            <Entry
              spec={fields.insulationId}
              path={[...PATH, cost.id, 'insulationId']}
              cell="{title}: {columns.insulationId}"
              options={materials}
              blank="Any material"
            />
          {:else if [cost, ...(measure?.exampleCosts ?? [])].some((each) => each.capacityKBtuPerHr)}
            <span class="note">at this size, in kBtu/h:</span>
            <Entry
              spec={fields.capacityKBtuPerHr}
              path={[...PATH, cost.id, 'capacityKBtuPerHr']}
              cell="{title}: {columns.capacityKBtuPerHr}"
            />
          {/if}
        </th>
        {#each FIGURES as key (key)}
          <td><Entry spec={fields[key]} path={[...PATH, cost.id, key]} cell="{title}: {columns[key]}" /></td>
        {/each}
        <RemoveCell {title} changes={[{ op: 'remove', path: PATH, item: cost }]} />
      </tr>
    {/each}
  </tbody>
</Table>
{#if costs.length < MOST_LIST_ITEMS}
  <select class="control" aria-label="Add a cost" onchange={add}>
    <option value="">Add a cost for…</option>
    {#each PRICED as { kind, label } (kind)}<option value={kind}>{label}</option>{/each}
  </select>
{/if}

<style>
  tr > th[scope='row'] {
    position: sticky;
    left: 0;
    z-index: 1;
    width: 40%;
    background: var(--surface);
    font-size: var(--text-small);
    font-weight: 600;
  }
  td {
    vertical-align: bottom;
  }
  th .note {
    display: inline-block;
  }
  select {
    max-width: 22rem;
  }
</style>
