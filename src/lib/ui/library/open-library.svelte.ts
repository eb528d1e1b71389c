import { createContext } from 'svelte';
import { emptyAudit } from '$lib/engine/audit/audit.js';
import type { LibraryDocument } from '$lib/engine/library/library-spec.js';
import { resolveAudit } from '$lib/engine/review.js';
import type { Finding } from '$lib/engine/spec/resolve.js';
import { leadsTo, type Path } from '$lib/engine/spec/spec.js';
import { valueAt, type Change } from '$lib/engine/audit/changes.js';
import type { StoredLibrary } from '$lib/storage/database.js';
import { changedLibrary } from '$lib/storage/libraries.js';
import { librarySaver } from '../device.svelte.js';

/** What is missing, impossible or odd in a library, as any audit that holds it would be told. */
export const findingsOf = (library: LibraryDocument): Finding[] =>
  resolveAudit({ ...emptyAudit(), library }).findings.filter(({ path }) => path[0] === 'library');

/** The library on screen: what is stored, with the edits that are on their way to storage. Paths begin with `library`. */
export class OpenLibrary {
  readonly id: string;
  document = $state.raw<LibraryDocument>({});
  readonly findings: readonly Finding[] = $derived(findingsOf(this.document));
  private revision = 0;

  constructor(stored: StoredLibrary) {
    this.id = stored.id;
    this.adopt(stored);
  }

  entered(path: Path): unknown {
    return valueAt({ library: this.document }, path);
  }

  findingsWithin(path: Path): Finding[] {
    return this.findings.filter((finding) => leadsTo(path, finding.path));
  }

  set(path: Path, value: unknown): void {
    this.edit([{ op: 'set', path, value }]);
  }

  edit(changes: readonly Change[]): void {
    this.document = changedLibrary(this.document, changes);
    void librarySaver.queue.save(this.id, changes).then((stored) => this.adopt(stored));
  }

  adopt(stored: StoredLibrary | undefined): void {
    if (!stored || stored.revision <= this.revision) return;
    this.revision = stored.revision;
    this.document = changedLibrary(stored.document, librarySaver.queue.unsaved(this.id));
  }
}

export const [getOpenLibrary, setOpenLibrary] = createContext<OpenLibrary>();
