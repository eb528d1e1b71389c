import { liveQuery } from 'dexie';
import { createContext } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Audit } from '$lib/engine/audit/audit.js';
import { resolveAudit, type Resolution } from '$lib/engine/review.js';
import type { Finding } from '$lib/engine/spec/resolve.js';
import { applies, type Common, type Path, type Values } from '$lib/engine/spec/spec.js';
import { applyChanges, valueAt, type Change } from '$lib/storage/changes.js';
import type { StoredAudit } from '$lib/storage/database.js';
import { db, saveQueue } from '../device.svelte.js';
import { calculate, type Calculation } from '../engine/calculate.js';
import { latestOnly } from '../engine/latest.js';
import { leadsTo } from './sections.js';

/** Text that is in a field but could not be read, and so is not in the audit. */
export interface Unreadable {
  readonly spec: Common;
  readonly path: Path;
  readonly text: string;
  /** What to say of it, after the field's name. */
  readonly cause: string;
}

/** Nothing once its field is gone or no longer applies. */
function questionAbout({ spec, path, cause }: Unreadable, { audit }: Resolution): Finding[] {
  const siblings = valueAt(audit, path.slice(0, -1)) as Values | undefined;
  if (!siblings || !applies(spec, siblings)) return [];
  const label = typeof siblings.name === 'string' ? `${siblings.name}: ${spec.label}` : spec.label;
  return [{ severity: 'question', path, label, message: `${label} ${cause}.` }];
}

/** The audit on screen: what is stored, with the edits that are on their way to storage. */
export class OpenAudit {
  readonly id: string;
  readonly importWarnings: readonly string[];
  document: Audit;
  deleted = $state(false);
  /** Undefined until the worker first answers. */
  calculation = $state.raw<Calculation>();
  /** A field that is to be unfolded and focused. */
  sought = $state.raw<Path>();
  /** Worked out here, not in the worker, so that forms answer in the same frame and survive its failure. */
  readonly resolution: Resolution;
  readonly findings: readonly Finding[];

  private revision: number;
  private readonly unreadable = new SvelteMap<string, Unreadable>();
  private readonly request = latestOnly(calculate, (calculation) => (this.calculation = calculation));

  /** Call while a component initializes: the audit follows storage and recalculates until that component goes. */
  constructor(stored: StoredAudit) {
    this.id = stored.id;
    this.importWarnings = stored.importWarnings;
    this.revision = stored.revision;
    this.document = $state.raw(applyChanges(stored.document, saveQueue.unsaved(stored.id)));
    this.resolution = $derived(resolveAudit(this.document));
    this.findings = $derived([
      ...[...this.unreadable.values()].flatMap((entry) => questionAbout(entry, this.resolution)),
      ...this.resolution.findings
    ]);
    $effect(() => this.recalculate());
    $effect(() => {
      const subscription = liveQuery(() => db.audits.get(this.id)).subscribe((latest) => this.adopt(latest));
      return () => subscription.unsubscribe();
    });
  }

  recalculate(): void {
    this.request(this.document);
  }

  entered(path: Path): unknown {
    return valueAt(this.document, path);
  }

  set(path: Path, value: unknown): void {
    this.edit([{ op: 'set', path, value }]);
  }

  edit(changes: readonly Change[]): void {
    for (const change of changes) {
      const changed = change.op === 'set' ? change.path : [...change.path, change.item.id];
      for (const [key, { path }] of this.unreadable) if (leadsTo(changed, path)) this.unreadable.delete(key);
    }
    this.document = applyChanges(this.document, changes);
    void saveQueue.save(this.id, changes).then((stored) => this.adopt(stored));
  }

  unreadableAt(path: Path): Unreadable | undefined {
    return this.unreadable.get(JSON.stringify(path));
  }

  keepUnreadable(entry: Unreadable): void {
    this.unreadable.set(JSON.stringify(entry.path), entry);
  }

  private adopt(stored: StoredAudit | undefined): void {
    if (!stored) this.deleted = true;
    if (!stored || stored.revision <= this.revision) return;
    this.revision = stored.revision;
    const document = applyChanges(stored.document, saveQueue.unsaved(this.id));
    // Most often this is our own save coming back, which needs no new calculation.
    if (JSON.stringify(document) !== JSON.stringify(this.document)) this.document = document;
  }
}

export const [getOpenAudit, setOpenAudit] = createContext<OpenAudit>();
