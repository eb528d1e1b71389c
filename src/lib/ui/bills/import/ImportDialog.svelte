<!-- What a file or pasted text holds, with a question for whatever it leaves open. Nothing is saved until the user agrees. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { unitCount } from '$lib/engine/audit/multifamily/zones.js';
  import { countText, MOST_BILLS, MOST_LIST_ITEMS } from '$lib/engine/limits.js';
  import { sum, total } from '$lib/engine/numbers.js';
  import { enteredBills } from '$lib/formats/bills/entered.js';
  import type { BillOptions, BillsFile, Question } from '$lib/formats/bills/reading.js';
  import { applyChanges } from '$lib/engine/audit/changes.js';
  import { getOpenAudit } from '../../audit/open-audit.svelte.js';
  import { messageOf } from '../../error-message.js';
  import Bullets from '../../kit/Bullets.svelte';
  import Dialog from '../../kit/Dialog.svelte';
  import Notice from '../../kit/Notice.svelte';
  import PlainField from '../../kit/PlainField.svelte';
  import OptionField from '../../forms/OptionField.svelte';
  import { counted } from '../../wording.js';
  import { withReader } from '../../workers/reader.js';
  import MeterPreview from './MeterPreview.svelte';
  import { fieldFor, optionsFrom } from './questions.js';
  import { changesFor, LEFT_OUT, likelyTarget, type Placement } from './save.js';

  let { file, onclose }: { file: File | undefined; onclose: () => void } = $props();
  const audit = getOpenAudit();
  const resolved = $derived(audit.resolution.audit);
  const dwellingUnits = $derived(audit.isMultifamily ? unitCount(resolved.multifamily) || 0 : 0);

  let pasted = $state('');
  let questions = $state.raw<readonly Question[]>([]);
  let answers = $state.raw<Parameters<typeof optionsFrom>[0]>({});
  let outcome = $state.raw<{ read?: BillsFile; fault?: string; asked?: readonly Question[] }>();
  let placements = $state.raw<readonly Placement[]>([]);

  const count = $derived(
    sum(placements, ({ meter, target }) => (target === LEFT_OUT ? 0 : enteredBills(meter.periods).length))
  );
  const changes = $derived(changesFor(placements, audit.document, resolved, dwellingUnits));
  const isTooLong = $derived.by(() => {
    const meters = applyChanges(audit.document, changes).bills?.meters ?? [];
    const counts = meters.map(({ periods = [] }) => periods.length);
    return Math.max(meters.length, ...counts) > MOST_LIST_ITEMS || total(counts) > MOST_BILLS;
  });

  async function read(options: BillOptions, signal: AbortSignal): Promise<NonNullable<typeof outcome>> {
    try {
      const found = await withReader((reader) => reader.billsIn(file ?? pasted, options), signal);
      return 'meters' in found ? { read: found } : { fault: found.message, asked: found.questions };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }

  function show(latest: NonNullable<typeof outcome>) {
    outcome = latest;
    const { meters = [] } = latest.read ?? {};
    placements = meters.map((meter) => ({ meter, target: likelyTarget(meter, meters, resolved) }));
    const { asked = [] } = latest;
    questions = [
      ...questions,
      ...asked.filter(({ option }) => !questions.some((each) => each.option === option))
    ];
  }

  $effect(() => {
    const signal = getAbortSignal();
    outcome = undefined;
    placements = [];
    if (file || pasted.trim())
      void read(optionsFrom(answers), signal).then((latest) => signal.aborted || show(latest));
  });

  function paste(text: string) {
    [pasted, questions, answers] = [text, [], {}];
  }

  function save() {
    const saved = `${counted(count, 'bill')} saved.`;
    audit.edit(changes);
    audit.say(saved);
  }
</script>

<Dialog title={file ? `Import ${file.name}` : 'Paste bills'} {onclose}>
  {#if !file}
    <PlainField
      label="Rows from a spreadsheet"
      help="Copy the dates and the use, with their headings if there are any."
    >
      {#snippet control(attributes)}
        <textarea {...attributes} rows="5" wrap="off" spellcheck="false" bind:value={() => pasted, paste}
        ></textarea>
      {/snippet}
    </PlainField>
  {/if}
  {#if questions.length > 0}
    <div class="field-grid">
      {#each questions as question (question.option)}
        {@const { option } = question}
        <OptionField
          {...fieldFor(question)}
          blank="Choose…"
          bind:value={() => answers[option] ?? '', (answer) => (answers = { ...answers, [option]: answer })}
        />
      {/each}
    </div>
  {/if}
  <div class="stack" role="status">
    {#if outcome?.fault}
      {@const isQuestion = outcome.asked !== undefined}
      <Notice
        tone={isQuestion ? 'neutral' : 'error'}
        title={isQuestion ? 'Choose above to see the bills' : 'These bills cannot be read'}
      >
        <p>{outcome.fault}</p>
      </Notice>
    {:else if isTooLong}
      <Notice tone="error">
        <p>
          An audit holds at most {countText(MOST_LIST_ITEMS)} meters, as many bills on each, and {countText(
            MOST_BILLS
          )} bills in all.
        </p>
      </Notice>
    {:else if outcome?.read?.warnings.length}
      <Notice tone="caution" title="Check these"><Bullets lines={outcome.read.warnings} /></Notice>
    {:else if !outcome && (file || pasted.trim())}<p class="note">Reading…</p>{/if}
  </div>
  {#if placements.length > 1}<p>There are {placements.length} meters. Check each before you save.</p>{/if}
  {#each placements as placement, index (placement.meter)}
    <MeterPreview
      {dwellingUnits}
      isOnly={placements.length === 1}
      bind:placement={() => placement, (next) => (placements = placements.with(index, next))}
    />
  {/each}
  {#snippet actions()}
    <button class="button primary" disabled={count === 0 || isTooLong} onclick={save}>
      Save {count > 0 ? counted(count, 'bill') : 'bills'}
    </button>
  {/snippet}
</Dialog>

<style>
  textarea {
    font-size: 1rem;
    text-overflow: clip;
    tab-size: 11ch;
  }
  [role='status']:not(:has(:global(*))) {
    position: absolute;
  }
</style>
