import type { Common, Path } from '$lib/engine/spec/spec.js';
import { getOpenAudit } from '../audit/open-audit.svelte.js';
import { isUnfinished, type Parsed } from './parse-quantity.js';

interface Notation<T> {
  readonly read: (text: string) => Parsed<T>;
  readonly write: (value: T) => string;
}

interface Draft {
  text: string;
  /** How the text was converted, if it was. */
  readonly understood: string | undefined;
}

/** The text of a field that has to be parsed. It stays as typed, unless the value is changed from elsewhere. */
export function draft<T>(field: () => { path: Path; spec: Common }, { read, write }: Notation<T>): Draft {
  const audit = getOpenAudit();
  const textOf = (value: unknown) => (value === undefined ? '' : write(value as T));
  let typed = $state.raw<{ text: string; means: string; understood?: string }>();
  const value = $derived(audit.entered(field().path));
  const stored = $derived(textOf(value));
  const current = $derived<{ text: string; understood?: string }>(
    audit.unreadableAt(field().path) ?? (typed?.means === stored ? typed : { text: stored })
  );
  return {
    get understood() {
      return current.understood;
    },
    get text() {
      return current.text;
    },
    set text(text) {
      const { path, spec } = field();
      const reading = read(text);
      if ('value' in reading) {
        typed = { text, means: textOf(reading.value), understood: reading.understood };
        audit.type(path, reading.value);
        return;
      }
      // The first keys may have been readable, but 7 is not what "7,5" means.
      const kept = audit.valueBeforeTyping(path);
      typed = undefined;
      audit.type(path, kept);
      const cause = `reads “${text}”, which ${reading.doubt}. The audit still has ${textOf(kept) || 'a blank'}`;
      audit.keepUnreadable({ spec, path, text, cause, unfinished: isUnfinished(text, read) });
    }
  };
}
