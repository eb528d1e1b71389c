// One request to a public source, within limits of time and size, and each way that it fails in words for the user.
import { MB } from '../../engine/limits.js';
import { ApiError } from '../../sync/api/route.js';

/** The station index is under 4 MB, and a weather file under 2. */
const MOST_DOWNLOAD_BYTES = 16 * MB;
const MOST_REDIRECTS = 3;
const NO_NETWORK = ['ENOTFOUND', 'EAI_AGAIN', 'ENETUNREACH', 'EHOSTUNREACH', 'ENETDOWN'];
const LATER = 'Try again later, or add the weather file yourself.';

export interface Source {
  /** As the subject of a sentence. */
  readonly name: string;
  readonly patienceMs: number;
}

export const failureOf = ({ name }: Source, cause: string): ApiError =>
  new ApiError('unavailable', `${name} ${cause}. ${LATER}`);

/** A redirect is followed only within the host that was asked. */
async function answerTo(source: Source, address: URL, signal: AbortSignal): Promise<Response> {
  for (let redirects = 0, next = address; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(next, { signal, redirect: 'manual' });
    const { ok, status, headers } = response;
    if (ok) return response;
    await response.body?.cancel();
    const location = status < 400 && headers.get('location');
    if (status === 404) throw new ApiError('notFound', `${source.name} has no such file.`);
    if (!location)
      throw failureOf(source, `${status < 500 ? 'refused the request' : 'is down'} (HTTP ${status})`);
    next = new URL(location, next);
    if (next.origin !== address.origin) break;
  }
  throw failureOf(source, "has moved, and the server's setting for it must be changed");
}

async function bytesOf(source: Source, { body }: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (body ?? []) as AsyncIterable<Uint8Array>) {
    if ((length += chunk.length) > MOST_DOWNLOAD_BYTES)
      throw failureOf(source, `sent more than the ${MOST_DOWNLOAD_BYTES / MB} MB that the server accepts`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  if (bytes.toString('utf8', 0, 200).trimStart().startsWith('<'))
    throw failureOf(source, 'sent a web page in place of the file');
  return bytes;
}

/** Rejects with an `ApiError`. */
export async function download(source: Source, address: URL): Promise<Buffer> {
  const signal = AbortSignal.timeout(source.patienceMs);
  let response: Response | undefined;
  try {
    response = await answerTo(source, address, signal);
    return await bytesOf(source, response);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const { code = '' } = ((error as Error).cause ?? {}) as Partial<NodeJS.ErrnoException>;
    if (signal.aborted)
      throw failureOf(source, `is too slow: it took over ${source.patienceMs / 1000} seconds`);
    if (response) throw failureOf(source, 'broke off before the end of the file');
    throw failureOf(
      source,
      NO_NETWORK.includes(code)
        ? 'cannot be reached: the server seems to have no internet connection'
        : `does not take the server's connection${code && ` (${code})`}`
    );
  }
}
