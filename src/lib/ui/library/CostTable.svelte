<script lang="ts">
  import type { Change } from '$lib/engine/audit/changes.js';
  import { isMultifamilyKind } from '$lib/engine/library/building-types.js';
  import { COSTING_UNITS, unitOfCost } from '$lib/engine/library/costing-units.js';
  import { INSULATION_USES, librarySpec } from '$lib/engine/library/library-spec.js';
  import { starterLibrary } from '$lib/engine/library/starter.js';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import { MEASURES } from '$lib/engine/measures/all-measures.js';
  import type { FieldSpec } from '$lib/engine/spec/spec.js';
  import { isOn, materialLabels, measureOf, TABLES } from '$lib/formats/library/tables.js';
  import { newId } from '$lib/storage/ids.js';
  import Notice from '../kit/Notice.svelte';
  import Table from '../kit/Table.svelte';
  import { costTitle } from './differences.js';
  import Entry from './Entry.svelte';
  import { getOpenLibrary } from './open-library.svelte.js';
  import RemoveCell from './RemoveCell.svelte';

  let { multifamily }: { multifamily: boolean } = $props();

  const PATH = ['library', 'costs'];
  const FIGURES = [
    'lifeYears',
    'materialUsdPerUnit',
    'laborUsdPerUnit',
    'otherUsdPerUnit',
    'fixedUsd'
  ] as const;
  const isListed = (kind: string | undefined) => isMultifamilyKind(kind) === multifamily;
  /** The others are priced in the audit, or from the costs of these. */
  const priced = $derived(
    MEASURES.filter(({ kind, exampleCosts }) => isListed(kind) && exampleCosts.length > 0)
  );
  const { fields } = librarySpec.fields.costs;
  const { columns } = TABLES.costs;

  const library = getOpenLibrary();
  const labels = $derived(materialLabels(library.document));
  const rank = ({ measure }: { measure?: string }) => MEASURES.findIndex(({ kind }) => kind === measure);
  const costs = $derived(
    (library.document.costs ?? [])
      .filter(({ measure }) => isListed(measure))
      .sort((a, b) => rank(a) - rank(b))
  );
  const figures = $derived(
    FIGURES.filter(
      (key) => key !== 'otherUsdPerUnit' || multifamily || costs.some((cost) => cost[key] !== undefined)
    )
  );
  const label = $derived(multifamily ? 'Multifamily costs' : 'Measure costs');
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
    const others = costs.filter((cost) => cost.measure === measure.kind).length;
    const name = multifamily && others > 0 ? `${measure.label} ${others + 1}` : measure.label;
    const { per } = measure.exampleCosts[0] ?? {};
    library.edit([
      { op: 'add', path: PATH, item: { id: addedId, name, measure: measure.kind, ...(per && { per }) } }
    ]);
  }

  function addExamples() {
    const examples = (starterLibrary().costs ?? []).filter(({ measure }) => isListed(measure));
    library.edit([
      ...examples.map((item): Change => ({ op: 'add', path: PATH, item })),
      { op: 'set', path: ['library', 'exampleCosts'], value: true }
    ]);
  }

  const perText = (unit: string) => (unit === 'each' ? unit : `per ${unit}`);
  const focusFirst = (row: HTMLElement) => row.querySelector('input')?.focus();
</script>

{#if multifamily && costs.length === 0}
  <Notice tone="neutral" title="This library has no multifamily costs">
    <p>
      Add your own below or import them from a spreadsheet. You can also start from the examples, which marks
      this library's costs as examples until you clear that.
    </p>
    {#snippet action()}<button class="button" onclick={addExamples}>Add the examples</button>{/snippet}
  </Notice>
{:else}
  <p class="note">
    {multifamily
      ? 'Materials, labor and other costs are per the quantity shown.'
      : 'Materials and labor are per unit.'} The fixed cost is added for each component.
    {multifamily
      ? 'A measure may have several costs: the auditor chooses one by its name, or else gets the first.'
      : 'Costs at other capacities are interpolated.'}
  </p>
  <Table {label} columns={['Measure', ...figures.map((key) => columns[key]), 'Remove']} dense>
    <tbody>
      {#each costs as cost (cost.id)}
        {@const measure = measureOf(cost.measure)}
        {@const title = costTitle(cost, labels)}
        {@const materials = materialsFor(cost.measure, cost.insulationId)}
        {@const units = measure?.costingUnits ?? []}
        {@const per = cost.per ?? 'each'}
        {@const choosesUnit = multifamily && units.some((unit) => unit !== per)}
        <tr {@attach cost.id === addedId && focusFirst}>
          <th scope="row">
            {measure?.label ?? cost.measure}
            {#if measure}
              <span class="note">
                {[
                  !choosesUnit && perText(unitOfCost(measure, per)),
                  !isOn(library.document, measure.kind) && 'turned off'
                ]
                  .filter(Boolean)
                  .join(' · ')}
              </span>
            {/if}
            {#if multifamily}
              <div class="stack tight">
                {#if cost.name !== measure?.label || costs.some((other) => other !== cost && other.measure === cost.measure)}
                  <Entry
                    spec={fields.name as FieldSpec}
                    path={[...PATH, cost.id, 'name']}
                    cell="{title}: {columns.name}"
                  />
                {/if}
                {#if choosesUnit}
                  <Entry
                    spec={fields.per}
                    path={[...PATH, cost.id, 'per']}
                    cell="{title}: {columns.unit}"
                    options={units
                      .filter((unit) => unit !== 'each' || cost.per === unit)
                      .map((unit) => [unit, perText(COSTING_UNITS[unit])])}
                    blank={units.includes('each') && cost.per !== 'each' ? 'each' : 'Choose…'}
                  />
                {/if}
              </div>
            {:else if materials.length > 0 || cost.insulationId}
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
          {#each figures as key (key)}
            <td>
              <Entry spec={fields[key]} path={[...PATH, cost.id, key]} cell="{title}: {columns[key]}" />
            </td>
          {/each}
          <RemoveCell {title} changes={[{ op: 'remove', path: PATH, item: cost }]} />
        </tr>
      {/each}
    </tbody>
  </Table>
{/if}
{#if (library.document.costs?.length ?? 0) < MOST_LIST_ITEMS}
  <select class="control" aria-label={multifamily ? 'Add a multifamily cost' : 'Add a cost'} onchange={add}>
    <option value="">Add a cost for…</option>
    {#each priced as { kind, label } (kind)}<option value={kind}>{label}</option>{/each}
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
  th .stack {
    min-width: 9.5rem;
  }
  th .note {
    display: inline-block;
  }
  select {
    max-width: 22rem;
  }
</style>
