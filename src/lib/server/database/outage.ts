// Failures that lie with the database or its disk, and not with a request or with Sillbox.

export const NO_DATABASE = 'The server cannot reach its database.';

/** Node's codes, and PostgreSQL's SQLSTATEs. */
const OUTAGES = [
  [/^(ENOSPC|EDQUOT|53100)$/, "The server's disk is full. Tell its administrator."],
  [/^(ECONNREFUSED|ECONNRESET|ETIMEDOUT|ENOTFOUND|08...|53300|55000|57P0.)$/, NO_DATABASE]
] as const;

/** In words for the user. Undefined for any other failure. */
export function outageIn(error: unknown): string | undefined {
  if (!(error instanceof Error)) return undefined;
  const { code = '', cause } = error as NodeJS.ErrnoException;
  return OUTAGES.find(([codes]) => codes.test(code))?.[1] ?? outageIn(cause);
}
