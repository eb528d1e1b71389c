import type { Common, Path } from '$lib/engine/spec/spec.js';
import { getOpenAudit } from '../audit/open-audit.svelte.js';
import type { Reading } from './parse-number.js';

interface Notation<T> {
  /** What the text should be, such as "a number". */
  readonly expected: string;
  read(text: string): Reading<T>;
  write(value: T): string;
}

/** The text of a field that has to be parsed. It stays as typed, unless the value is changed from elsewhere. */
export function draft<T>(field: () => { path: Path; spec: Common }, notation: Notation<T>): { text: string } {
  const audit = getOpenAudit();
  const textOf = (value: unknown) => (value === undefined ? '' : notation.write(value as T));
  let typed = $state<{ text: string; means: string }>();
  const stored = $derived(textOf(audit.entered(field().path)));
  return {
    get text() {
      return audit.unreadableAt(field().path)?.text ?? (typed?.means === stored ? typed.text : stored);
    },
    set text(text) {
      const { path, spec } = field();
      const reading = notation.read(text);
      if (reading) {
        typed = { text, means: textOf(reading.value) };
        audit.set(path, reading.value);
      } else {
        const cause = `reads “${text}”, which is not ${notation.expected}. The audit still has ${stored || 'a blank'}`;
        audit.keepUnreadable({ spec, path, text, cause });
      }
    }
  };
}
