import type * as z from 'zod';
import { inputErrorFrom } from '../input-error.js';

const TYPE_NAMES: Readonly<Record<string, string>> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of fields'
};

/** A path as JSON tools write it: `building.walls[2].grossAreaFt2`. */
export const jsonPath = (path: readonly PropertyKey[]): string =>
  path
    .map((step, index) => (typeof step === 'number' ? `[${step}]` : `${index > 0 ? '.' : ''}${String(step)}`))
    .join('');

/** A value from a file, short enough to stand in a message. */
export function quoted(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'a set of fields';
  if (typeof value === 'number' && !Number.isFinite(value))
    return Number.isNaN(value) ? 'not a number' : 'too large a number';
  const text = typeof value === 'string' ? `"${value}"` : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function cause(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case 'invalid_type':
      return issue.input === undefined
        ? 'is missing'
        : `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, but is ${quoted(issue.input)}`;
    case 'invalid_value':
      return issue.input === undefined
        ? 'is missing'
        : `is ${quoted(issue.input)}, but must be one of: ${issue.values.join(', ')}`;
    case 'unrecognized_keys':
      return `has a field that Sillbox does not know: ${issue.keys.map(quoted).join(', ')}`;
    case 'too_big':
    case 'too_small': {
      const bound = issue.code === 'too_big' ? `at most ${issue.maximum}` : `at least ${issue.minimum}`;
      if (issue.origin === 'number') return `is ${quoted(issue.input)}, but must be ${bound}`;
      return `must have ${bound} ${issue.origin === 'array' ? 'entries' : 'characters'}`;
    }
    default:
      return issue.message;
  }
}

/** Checks a value against a schema, or throws an `InputError` that names each field and cause. */
export function parseShape<T>(schema: z.ZodType<T>, value: unknown): T {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  // Asking Zod to keep each input slows it down, so that is done only once something is known to be wrong.
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  throw inputErrorFrom(issues.map((issue) => `${jsonPath(issue.path) || 'The document'} ${cause(issue)}.`));
}
