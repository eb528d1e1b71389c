import { API, type Api } from './api.js';
import { ApiError, errorBody, type RequestOf, type ResponseOf, type Route } from './route.js';

export type Call = <Name extends keyof Api>(
  name: Name,
  ...request: keyof RequestOf<Api[Name]> extends never ? [] : [RequestOf<Api[Name]>]
) => Promise<ResponseOf<Api[Name]>>;

/** No answer came from Sillbox's server. The request may or may not have reached it. */
export class Unreachable extends Error {
  override readonly name = 'Unreachable';

  constructor(cause?: unknown) {
    super('The agency server cannot be reached.', { cause });
  }
}

interface Parts {
  readonly params?: Readonly<Record<string, string>>;
  readonly query?: Readonly<Record<string, string | number | undefined>>;
  readonly body?: unknown;
}

/** A stalled connection is given up after this, and longer for a large body on a slow link. */
const PATIENCE_MS = 120_000;
const SLOWEST_BYTES_PER_MS = 4;

function addressOf(route: Route, { params, query = {} }: Parts): string {
  const path = route.path.replace(/:(\w+)/g, (_, name: string) => encodeURIComponent(params?.[name] ?? ''));
  const given = Object.entries(query).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, `${value}`]]
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

function initOf({ method, body: type }: Route, parts: Parts): RequestInit {
  const body = type === 'image/jpeg' ? (parts.body as Uint8Array<ArrayBuffer>) : JSON.stringify(parts.body);
  return {
    method,
    headers: method === 'GET' ? {} : { 'content-type': type === 'image/jpeg' ? type : 'application/json' },
    ...(type && { body }),
    signal: AbortSignal.timeout(PATIENCE_MS + Math.ceil(type ? body.length / SLOWEST_BYTES_PER_MS : 0))
  };
}

async function payloadOf({ response: type }: Route, response: Response): Promise<unknown> {
  if (!response.ok) {
    // A proxy in front of the server has a limit of its own, and a page of its own to say so.
    if (response.status === 413) throw new ApiError('tooLarge', 'It is larger than the server accepts.');
    const { code, message } = errorBody.parse(await response.json());
    throw new ApiError(code, message);
  }
  if (type === 'image/jpeg') return new Uint8Array(await response.arrayBuffer());
  return type === 'text/csv' ? response.text() : type.parse(await response.json());
}

/** Calls throw an `ApiError` or `Unreachable`. A hotel's sign-in page in place of an answer is the second. */
export function apiClient(send: (address: string, init: RequestInit) => Promise<Response>): Call {
  return (async (name: keyof Api, parts: Parts = {}) => {
    const route: Route = API[name];
    try {
      return await payloadOf(route, await send(addressOf(route, parts), initOf(route, parts)));
    } catch (error) {
      throw error instanceof ApiError ? error : new Unreachable(error);
    }
  }) as Call;
}
