<!-- One meter's bills as they were read, and where they are to go. -->
<script lang="ts">
  import { sum } from '$lib/engine/numbers.js';
  import { dollars } from '$lib/report/format.js';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import Fold from '../../kit/Fold.svelte';
  import Table from '../../kit/Table.svelte';
  import OptionField from '../../forms/OptionField.svelte';
  import { counted } from '../../wording.js';
  import { AS_NEW, LEFT_OUT, metersLike, replacedBills, type Placement } from './save.js';

  const DATE = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });
  const USE = new Intl.NumberFormat('en-US', { maximumFractionDigits: 1 });

  /** The bills of one meter among several start folded, so that the others are not missed. */
  type Props = { placement: Placement; dwellingUnits: number; isOnly: boolean };
  let { placement = $bindable(), dwellingUnits, isOnly }: Props = $props();
  const audit = getOpenAudit();
  const { meter, target, sampledUnits } = $derived(placement);
  const { name, unit, periods } = $derived(meter);
  const like = $derived(metersLike(meter, audit.resolution.audit.bills.meters));
  const joined = $derived(like.find(({ id }) => id === target));
  const replaced = $derived(joined ? replacedBills(meter, joined).length : 0);
  const hasCosts = $derived(periods.some(({ costUsd }) => costUsd !== null));
  const totalUsd = $derived(sum(periods, ({ costUsd }) => costUsd ?? 0));
  const samples = $derived(
    Object.fromEntries(
      Array.from({ length: dwellingUnits - 1 }, (_, index) => [
        index + 1,
        `${index + 1} of the ${dwellingUnits} dwelling units`
      ])
    )
  );
</script>

<section class="stack tight">
  <h3>{name}</h3>
  <div class="field-grid">
    <OptionField
      label="Save as"
      help={replaced > 0 ? `They replace ${counted(replaced, 'bill')} for the same days.` : undefined}
      options={{
        [AS_NEW]: 'A new meter',
        ...Object.fromEntries(like.map(({ id, name }) => [id, `Part of ${name}`])),
        [LEFT_OUT]: 'Nothing: leave it out'
      }}
      bind:value={() => target, (target) => (placement = { ...placement, target })}
    />
    {#if dwellingUnits > 1 && target !== LEFT_OUT}
      <OptionField
        label="This meter serves"
        help="A sample of units is scaled up to all {dwellingUnits}."
        blank="Building or common area"
        options={samples}
        bind:value={
          () => String(sampledUnits ?? ''),
          (units) => (placement = { ...placement, sampledUnits: Number(units) || undefined })
        }
      />
    {/if}
  </div>
  {#if target !== LEFT_OUT}
    <Fold
      title="{counted(periods.length, 'bill')}, {USE.format(sum(periods, ({ usage }) => usage))} {unit}"
      look="plain"
      open={isOnly}
    >
      <Table
        label="{name} bills"
        columns={['Period', 'Days', `Use (${unit})`, ...(hasCosts ? ['Cost'] : [])]}
      >
        <tbody>
          {#each periods as { start, end, days, usage, costUsd, estimated }, index (index)}
            <tr>
              <th scope="row">
                {DATE.formatRange(new Date(start), new Date(end))}
                {#if estimated}<span class="tag caution">Estimated</span>{/if}
                {#if usage < 0}<span class="tag error">Not saved</span>{/if}
              </th>
              <td>{days}</td>
              <td>{USE.format(usage)}</td>
              {#if hasCosts}<td>{costUsd === null ? '' : dollars(costUsd, 2)}</td>{/if}
            </tr>
          {/each}
          <tr class="total">
            <th scope="row">Total</th>
            <td>{USE.format(sum(periods, ({ days }) => days))}</td>
            <td>{USE.format(sum(periods, ({ usage }) => usage))}</td>
            {#if hasCosts}<td>{dollars(totalUsd, 2)}</td>{/if}
          </tr>
        </tbody>
      </Table>
    </Fold>
  {/if}
</section>

<style>
  /* What hides the table's scroll shadow must match the fold behind it. */
  section :global(.table-frame) {
    --surface: var(--paper);
  }
</style>
