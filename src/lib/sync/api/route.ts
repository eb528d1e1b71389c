import * as z from 'zod';

/** Each may do all that the ones before it may. */
export const ROLES = ['auditor', 'reviewer', 'administrator'] as const;
export type Role = (typeof ROLES)[number];

export const mayActAs = (role: Role, needed: Role): boolean => ROLES.indexOf(role) >= ROLES.indexOf(needed);

export const KB = 1024;
export const USUAL_MOST_BYTES = 64 * KB;

/** One operation of the HTTP API. The server, the app and the OpenAPI description are all made from these. */
export interface Route {
  readonly method: 'GET' | 'POST' | 'PUT' | 'DELETE';
  /** With `:name` for each of `params`. */
  readonly path: string;
  readonly summary: string;
  readonly access: Role | 'anyone';
  readonly params?: z.ZodObject;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType | 'image/jpeg';
  readonly mostBytes?: number;
  readonly response: z.ZodType | 'image/jpeg' | 'text/csv';
}

export type Payload<T> = T extends z.ZodType
  ? z.output<T>
  : T extends 'image/jpeg'
    ? Uint8Array<ArrayBuffer>
    : string;

export type RequestOf<R extends Route> = {
  readonly [Part in keyof R & ('params' | 'query' | 'body')]: Payload<R[Part]>;
};
export type ResponseOf<R extends Route> = Payload<R['response']>;

export const ERROR_STATUS = {
  invalid: 400,
  signedOut: 401,
  wrongCredentials: 401,
  forbidden: 403,
  notFound: 404,
  /** What the request rests on has changed. */
  outdated: 409,
  /** The server lacks what it has acknowledged: it was restored from a backup. */
  restored: 409,
  /** The session is not that of the account that the tablet syncs for. */
  otherAccount: 409,
  newerFormat: 409,
  tooLarge: 413,
  unsupportedType: 415,
  tooManyAttempts: 429,
  failed: 500,
  unavailable: 503
} as const;
export type ErrorCode = keyof typeof ERROR_STATUS;

export const errorBody = z
  .object({
    code: z.enum(Object.keys(ERROR_STATUS) as ErrorCode[]),
    message: z.string().describe('For the user.')
  })
  .meta({ id: 'Error' });

/** A refusal by the server. Its message is written for the user. */
export class ApiError extends Error {
  override readonly name = 'ApiError';

  constructor(
    readonly code: ErrorCode,
    message: string
  ) {
    super(message);
  }
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): boolean =>
  error instanceof ApiError && codes.includes(error.code);

export const done = z.object({});
export const time = z.iso.datetime().describe("By the server's clock.");

/** PostgreSQL cannot store a NUL. */
export const words = (most: number) =>
  z
    .string()
    .trim()
    .max(most)
    .refine((text) => !text.includes('\0'), 'must not hold a NUL character');

export const count = z.coerce.number().int().min(0);
