import { pino, type Logger } from 'pino';

/** JSON lines on standard error. Log ids, routes and counts, and never what a user typed. */
export const createLog = (): Logger =>
  pino(
    { timestamp: pino.stdTimeFunctions.isoTime, formatters: { level: (level) => ({ level }) } },
    process.stderr
  );

/** An error without its message, in which a database or a parser may quote a client's details. */
export function faultOf(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { name: typeof error };
  const { name, message, stack = '', cause, code } = error as NodeJS.ErrnoException;
  const frames = stack.slice(stack.indexOf(message) + message.length).match(/(?<=^ {4}at ).*/gm);
  return { name, code, frames: frames?.slice(0, 8), cause: cause ? faultOf(cause) : undefined };
}
