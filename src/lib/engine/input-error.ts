/** A fault in what the user supplied. Its message is written for them and names the field and the cause. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

const MOST_CAUSES_SHOWN = 8;

/** One error for several causes, cut short so that a thoroughly wrong file stays readable. */
export function inputErrorFrom(causes: readonly string[]): InputError {
  const more = causes.length - MOST_CAUSES_SHOWN;
  const shown = causes.slice(0, MOST_CAUSES_SHOWN);
  return new InputError([...shown, ...(more > 0 ? [`There are ${more} more.`] : [])].join('\n'));
}
