// Reading a request's body, within limits that are checked before any costly work.
import { MOST_DEPTH } from '../../engine/limits.js';
import { ApiError, KB, USUAL_MOST_BYTES, type Route } from '../../sync/api/route.js';

const MOST_ENTRIES = 5000;
const MOST_VALUES = 400_000;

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

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_SET, CLOSE_SET] = Buffer.from('"\\,[]{}');

function checkExtent(json: Uint8Array): void {
  const refuse = (cause: string) => new ApiError('invalid', `The body ${cause}.`);
  const outer: number[] = [];
  let entries = 0;
  let values = 0;
  for (let index = 0; index < json.length; index++) {
    const byte = json[index];
    if (byte === QUOTE) {
      while (++index < json.length && json[index] !== QUOTE) if (json[index] === BACKSLASH) index++;
    } else if (byte === COMMA) {
      if (++entries >= MOST_ENTRIES) throw refuse(`has more than ${MOST_ENTRIES} entries in one list or set`);
      values++;
    } else if (byte === OPEN_LIST || byte === OPEN_SET) {
      if (outer.push(entries) > MOST_DEPTH) throw refuse(`nests more than ${MOST_DEPTH} levels deep`);
      entries = 0;
      values++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_SET) entries = outer.pop() ?? 0;
  }
  if (values > MOST_VALUES) throw refuse(`has more than ${MOST_VALUES} values`);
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
  if (body === 'image/jpeg') return bytes;
  checkExtent(bytes);
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch {
    throw new ApiError('invalid', 'The body is not valid JSON in UTF-8.');
  }
}
