import { liveQuery } from 'dexie';
import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Audit } from '$lib/engine/audit/audit.js';
import type { Conflict } from '$lib/engine/audit/conflict.js';
import type { Progress } from '$lib/engine/rehearsal.js';
import { resolveAudit, type Resolution } from '$lib/engine/review.js';
import type { Safety } from '$lib/engine/safety/assess.js';
import type { Finding } from '$lib/engine/spec/resolve.js';
import { leadsTo, applies, type Common, type Path, type Values } from '$lib/engine/spec/spec.js';
import { applyChanges, targetOf, valueAt, type Change } from '$lib/engine/audit/changes.js';
import type { StoredAudit } from '$lib/storage/database.js';
import { db, saveQueue } from '../device.svelte.js';
import { calculate, type Calculation } from '../workers/calculate.js';
import { latestOnly } from '../workers/latest.js';
import { safetyOf } from '../safety/outcomes.js';
import { beforeTyping, moved, NO_HISTORY, recorded, type Direction, type History } from './history.js';
import { moveText } from './move-text.js';
import { samePath, sectionsOf, type Section } from './sections.js';

/** Text that is in a field but could not be read, and so is not in the audit. */
export interface Unreadable {
  readonly spec: Common;
  readonly path: Path;
  readonly text: string;
  /** What to say of it, after the field's name. */
  readonly cause: string;
  /** More keys could make it readable, so it is not questioned until the typing ends. */
  readonly unfinished: boolean;
}

/** Nothing once its field is gone or no longer applies. */
function questionAbout({ spec, path, cause }: Unreadable, { audit }: Resolution): Finding[] {
  const siblings = valueAt(audit, path.slice(0, -1)) as Values | undefined;
  if (!siblings || !applies(spec, siblings)) return [];
  const label = typeof siblings.name === 'string' ? `${siblings.name}: ${spec.label}` : spec.label;
  return [{ severity: 'question', path, label, message: `${label} ${cause}.` }];
}

/** These may be changed in a finalized audit. They are acts of record, which undo does not take back. */
const isOfRecord = ({ path }: Change) => path[0] === 'final' || path[0] === 'signature';

/** A keystroke's figures are on screen by then. Saving it sooner would hold them up. */
const TYPING_SAVED_AFTER_MS = 100;

/** The audit on screen: what is stored, with the edits that are on their way to storage. */
export class OpenAudit {
  readonly id: string;
  readonly isMultifamily: boolean;
  readonly sections: readonly Section[];
  readonly importWarnings: readonly string[];
  document: Audit;
  conflicts: readonly Conflict[];
  isBinned: boolean;
  deleted = $state(false);
  /** Undefined until the worker first answers. */
  calculation = $state.raw<Calculation>();
  /** Whether `calculation` is from before the last change. */
  isCalculating = $state(false);
  /** Set while a long calculation is under way. Until it ends, `calculation` is out of date. */
  progress = $state.raw<Progress>();
  /** A field that is to be unfolded and focused. */
  sought = $state.raw<Path>();
  /** Worked out here, not in the worker, so that forms answer in the same frame and survive its failure. */
  readonly resolution: Resolution;
  readonly findings: readonly Finding[];
  /** The findings that stand in the way of a result. */
  readonly needed: readonly Finding[];
  readonly safety: Safety;
  /** A finalized audit refuses every change but those to `final` and `signature`. */
  readonly isFinal: boolean;
  /** What has just been done, or refused. */
  remark = $state.raw<{ readonly text: string }>();

  private history = $state.raw(NO_HISTORY);
  private typingAt = $state.raw<Path>();
  private revision: number;
  private isCutOff = $state(false);
  private readonly unreadable = new SvelteMap<string, Unreadable>();
  private isStopping = false;
  private readonly request = latestOnly(
    (document: Audit, isOvertaken) => {
      this.isStopping = false;
      this.isCalculating = true;
      return calculate(document, (progress) => {
        this.progress = progress;
        return !this.isStopping && !isOvertaken();
      });
    },
    (calculation) => {
      this.calculation = calculation;
      this.isCalculating = false;
      this.progress = undefined;
    }
  );

  /** Call while a component initializes: the audit follows storage and recalculates until that component goes. */
  constructor(stored: StoredAudit) {
    this.id = stored.id;
    this.isMultifamily = stored.document.buildingType === 'multifamily';
    this.sections = sectionsOf(stored.document);
    this.importWarnings = stored.importWarnings;
    this.revision = stored.revision;
    this.document = $state.raw(applyChanges(stored.document, saveQueue.unsaved(stored.id)));
    this.conflicts = $state.raw(stored.conflicts);
    this.isBinned = $state(stored.binned);
    this.resolution = $derived(resolveAudit(this.document));
    this.findings = $derived([
      ...[...this.unreadable.values()]
        .filter(({ path, unfinished }) => !unfinished || !this.isTypingAt(path))
        .flatMap((entry) => questionAbout(entry, this.resolution)),
      ...this.resolution.findings
    ]);
    this.safety = $derived(safetyOf(this.resolution));
    this.isFinal = $derived(this.document.final !== undefined);
    // A finalized audit has its result, whatever today's checks would make of its inputs.
    this.needed = $derived(
      this.isFinal ? [] : this.findings.filter(({ severity }) => severity !== 'question')
    );
    this.recalculate();
    $effect(() => () => this.stopCalculating());
    $effect(() => {
      if (this.isCutOff) return;
      const subscription = liveQuery(() => this.readIfNewer()).subscribe({
        next: (latest) => latest !== 'known' && this.adopt(latest),
        // The next save reconnects, or says what is wrong, and following starts again from it.
        error: () => (this.isCutOff = true)
      });
      return () => subscription.unsubscribe();
    });
  }

  recalculate(): void {
    this.request(this.document);
  }

  stopCalculating(): void {
    this.isStopping = true;
  }

  entered(path: Path): unknown {
    return valueAt(this.document, path);
  }

  set(path: Path, value: unknown): void {
    this.edit([{ op: 'set', path, value }]);
  }

  /** Makes the changes, as one step for undo. */
  edit(changes: readonly Change[]): void {
    if (this.refuses(changes)) return;
    const undoable = changes.filter((change) => !isOfRecord(change));
    if (undoable.length > 0) this.history = recorded(this.history, this.document, undoable);
    this.endTyping();
    this.apply(changes);
  }

  /** Like `set`, but all that is typed in a field until `endTyping` is one step. */
  type(path: Path, value: unknown): void {
    const changes: Change[] = [{ op: 'set', path, value }];
    if (this.refuses(changes)) return;
    this.history = recorded(...this.beforeTyping(path), changes, path);
    this.typingAt = path;
    this.apply(changes, TYPING_SAVED_AFTER_MS);
  }

  endTyping(): void {
    this.typingAt = undefined;
  }

  valueBeforeTyping(path: Path): unknown {
    return valueAt(this.beforeTyping(path)[1], path);
  }

  can(direction: Direction): boolean {
    return !this.isFinal && this.history[direction].length > 0;
  }

  move(direction: Direction): void {
    const move = this.can(direction) && moved(this.history, direction, this.document);
    if (!move) return;
    this.endTyping();
    this.history = move.history;
    this.say(moveText(move, direction, this.document));
    if (!move.overtaken) this.apply(move.changes);
  }

  say(text: string): void {
    this.remark = { text };
  }

  unreadableAt(path: Path): Unreadable | undefined {
    return this.unreadable.get(JSON.stringify(path));
  }

  keepUnreadable(entry: Unreadable): void {
    this.unreadable.set(JSON.stringify(entry.path), entry);
  }

  private isTypingAt(path: Path): boolean {
    return this.typingAt !== undefined && samePath(this.typingAt, path);
  }

  private beforeTyping(path: Path): [History, Audit] {
    const { history, document } = this;
    return this.isTypingAt(path) ? beforeTyping(history, document, path) : [history, document];
  }

  private refuses(changes: readonly Change[]): boolean {
    const refused = this.document.final !== undefined && !changes.every(isOfRecord);
    if (refused) this.say('Not changed: this audit is finalized. Reopen it on the reports page.');
    return refused;
  }

  private apply(changes: readonly Change[], waitMs?: number): void {
    for (const changed of changes.map(targetOf)) {
      for (const [key, { path }] of this.unreadable) if (leadsTo(changed, path)) this.unreadable.delete(key);
    }
    this.show(applyChanges(this.document, changes));
    void saveQueue.save(this.id, changes, waitMs).then((stored) => this.adopt(stored));
  }

  /** The worker is asked first, so that it calculates while the forms are drawn. */
  private show(document: Audit): void {
    this.request(document);
    this.document = document;
  }

  /** The summary is enough to tell our own save from another tab's or a sync's, and is far quicker to read. */
  private async readIfNewer(): Promise<StoredAudit | 'known' | undefined> {
    const summary = await db.summaries.get(this.id);
    return summary && summary.revision <= this.revision ? 'known' : db.audits.get(this.id);
  }

  private adopt(stored: StoredAudit | undefined): void {
    this.isCutOff = false;
    if (!stored) this.deleted = true;
    if (!stored || stored.revision <= this.revision) return;
    this.revision = stored.revision;
    this.conflicts = stored.conflicts;
    this.isBinned = stored.binned;
    const document = applyChanges(stored.document, saveQueue.unsaved(this.id));
    // Most often this is our own save coming back, which needs no new calculation.
    if (JSON.stringify(document) !== JSON.stringify(this.document)) this.show(document);
  }
}

export const [getOpenAudit, setOpenAudit] = createContext<OpenAudit>();
