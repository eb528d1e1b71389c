// Reading a request's body, within limits that are checked before any costly work.
import { InputError } from '../../engine/input-error.js';
import { parseStrictJson } from '../../formats/json.js';
import { ApiError, KB, USUAL_MOST_BYTES, type Route } from '../../sync/api/route.js';

async function readBytes(request: Request, mostBytes: number): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = () =>
    new ApiError('tooLarge', `It is larger than the ${mostBytes / KB} KB that the server accepts.`);
  const declared = request.headers.get('content-length');
  if (Number(declared) > mostBytes) throw tooLarge();
  try {
    // Node reads no more than was declared.
    if (declared) return Buffer.from(await request.arrayBuffer());
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of (request.body ?? []) as AsyncIterable<Uint8Array>) {
      if ((length += chunk.length) > mostBytes) throw tooLarge();
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw error instanceof ApiError ? error : new ApiError('invalid', 'The body was cut short.');
  }
}

function jsonIn(bytes: Uint8Array): unknown {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return parseStrictJson(text, 'The body');
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new ApiError('invalid', 'The body is not valid JSON in UTF-8.');
  }
}

/** The bytes of a photo, parsed JSON, or undefined for a route that takes no body. */
export async function readBody(
  request: Request,
  { method, body, mostBytes = USUAL_MOST_BYTES }: Route
): Promise<unknown> {
  // No other site's page can send these types without asking first, which keeps it from using a visitor's cookie.
  const type = body === 'image/jpeg' ? body : 'application/json';
  const sent = request.headers.get('content-type')?.split(';', 1)[0]?.trim().toLowerCase();
  if ((body || method === 'POST') && sent !== type)
    throw new ApiError('unsupportedType', `Content-Type must be ${type}.`);
  if (!body) return undefined;
  if (!/^(identity)?$/i.test(request.headers.get('content-encoding') ?? ''))
    throw new ApiError(
      'unsupportedType',
      'The body must not be compressed. Send it with no Content-Encoding.'
    );
  const bytes = await readBytes(request, mostBytes);
  return body === 'image/jpeg' ? bytes : jsonIn(bytes);
}
