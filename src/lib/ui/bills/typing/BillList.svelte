<!-- A meter's bills, one to a line. The return key goes down a column, so a year is typed without a tap. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { itemsAt, valueAt } from '$lib/engine/audit/changes.js';
  import type { Meter } from '$lib/engine/audit/resolved-audit.js';
  import { periodsOf } from '$lib/engine/bills/periods.js';
  import { dayNumber } from '$lib/engine/calendar.js';
  import { MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import type { Path } from '$lib/engine/spec/spec.js';
  import { newId } from '$lib/storage/ids.js';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import { samePath } from '../../audit/sections.js';
  import { focusWhenSought } from '../../forms/focus.js';
  import Bullets from '../../kit/Bullets.svelte';
  import Notice from '../../kit/Notice.svelte';
  import PlainField from '../../kit/PlainField.svelte';
  import BillRow from './BillRow.svelte';
  import { nextReadDate, yearEndingOn } from './next-bills.js';

  let { path }: { path: Path } = $props();
  const audit = getOpenAudit();
  const items = $derived(itemsAt(audit.document, path));
  const meter = $derived(valueAt(audit.resolution.audit, path.slice(0, -1)) as Meter | undefined);
  const delivered = $derived(meter?.delivered ?? false);
  const days = $derived.by(() => {
    const dated = meter ? periodsOf({ ...meter, periods: meter.periods.filter(({ end }) => end) }) : [];
    return new Map(dated.filter(({ startDay }) => startDay).map(({ id, days }) => [id, days]));
  });
  const flags = $derived(
    audit.findings.filter((finding) => samePath(finding.path, path)).map(({ message }) => message)
  );
  let latestRead = $state('');

  function add(bills: readonly { start?: string; end?: string }[]) {
    const added = bills.map((bill) => ({ id: newId(), ...bill }));
    audit.edit(added.map((item) => ({ op: 'add', path, item })));
    audit.sought = added[0] && [...path, added[0].id, added[0].end ? 'usage' : 'end'];
  }

  function addOne() {
    const end = delivered ? undefined : nextReadDate(items.map(({ end }) => end as string | undefined));
    add([end ? { end } : {}]);
  }

  function goDown(event: KeyboardEvent & { currentTarget: HTMLElement }) {
    const { target, currentTarget: list } = event;
    if (event.key !== 'Enter' || !(target instanceof HTMLInputElement) || !target.dataset.column) return;
    const column = [...list.querySelectorAll<HTMLElement>(`[data-column="${target.dataset.column}"]`)];
    event.preventDefault();
    event.stopPropagation();
    (column[column.indexOf(target) + 1] ?? list.querySelector<HTMLElement>('.add'))?.focus();
  }
</script>

<div class="bills stack tight" onkeydowncapture={goDown}>
  {#if items.length > 0}
    <div>
      <div class="headings note" aria-hidden="true">
        <span>{delivered ? 'Delivered on' : 'Read date'}</span>
        <span class="use">Use{meter?.unit ? ` (${meter.unit})` : ''}</span>
        <span class="wide">Cost</span>
        <span class="wide center">{delivered ? 'Not full' : 'Est.'}</span>
      </div>
      {#each items as item, index (item.id)}
        <BillRow list={path} {item} {index} {delivered} days={days.get(item.id)} />
      {/each}
    </div>
  {:else if audit.isFinal}<p class="note">None entered.</p>
  {:else if !delivered}
    <div class="year">
      <PlainField label="Latest read date">
        {#snippet control(attributes)}<input {...attributes} type="date" bind:value={latestRead} />{/snippet}
      </PlainField>
      <button
        class="button primary"
        disabled={dayNumber(latestRead) === undefined}
        onclick={() => add(yearEndingOn(latestRead))}
      >
        Add a year of bills
      </button>
    </div>
    <p class="note">
      It adds twelve, a month apart. Type each one's use, and correct any date that differs on the bill.
    </p>
  {/if}
  {#if !audit.isFinal && items.length < MOST_LIST_ITEMS}
    <button class="button add" onclick={addOne} {@attach focusWhenSought(audit, path)}>
      <Plus size={20} />Add {delivered ? 'delivery' : 'bill'}
    </button>
  {/if}
  {#if flags.length > 0}<Notice tone="caution" title="Check these"><Bullets lines={flags} /></Notice>{/if}
</div>

<style>
  .bills {
    container-type: inline-size;
  }
  .bills > div {
    --bill-columns: 8.75rem minmax(0, 1fr) var(--touch);
  }
  .headings {
    display: grid;
    grid-template-columns: var(--bill-columns);
    align-items: end;
    gap: var(--space-1);
    font-weight: 600;
  }
  .use {
    grid-column: span 2;
  }
  .wide {
    display: none;
  }
  .center {
    text-align: center;
  }
  .year {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: var(--space-3);
  }
  .year button {
    margin-bottom: var(--space-1);
  }
  @container (width >= 26rem) {
    .bills > div {
      --bill-columns: 8.75rem minmax(0, 1fr) minmax(0, 1fr) var(--touch) var(--touch);
    }
    .use {
      grid-column: auto;
    }
    .wide {
      display: block;
    }
  }
</style>
