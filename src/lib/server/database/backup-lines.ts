// From the bytes of a backup to its lines.
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { InputError } from '../../engine/input-error.js';
import { MB } from '../../engine/limits.js';

/** Three times the longest that a server writes, which is a photo of 10 MB in hexadecimal. */
const MOST_ROW_CHARACTERS = 64 * MB;

/** Not `readline`, which reads a thousand lines ahead, and in later versions of Node also breaks at U+2028. */
export async function* linesOf(input: NodeJS.ReadableStream): AsyncIterable<string> {
  const bytes = createGunzip();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  // A fault in either stream also ends the loop below, which reports it.
  pipeline(input, bytes).catch(() => undefined);
  try {
    let begun = '';
    for await (const chunk of bytes as AsyncIterable<Buffer>) {
      const [rest = '', ...later] = decoder.decode(chunk, { stream: true }).split('\n');
      begun += rest;
      if (begun.length > MOST_ROW_CHARACTERS)
        throw new InputError(
          `The file is not a backup of a Sillbox server: it has a line of over ${MOST_ROW_CHARACTERS / MB} MB.`
        );
      for (const line of later) {
        if (begun.trim()) yield begun.trim();
        begun = line;
      }
    }
    if (begun.trim()) yield begun.trim();
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    if (code === 'ERR_ENCODING_INVALID_ENCODED_DATA')
      throw new InputError('The file is not a backup of a Sillbox server: its text is not UTF-8.');
    if (!code.startsWith('Z_')) throw error;
    throw new InputError(
      'The file is cut short, damaged or not a backup of a Sillbox server. Nothing was restored.'
    );
  }
}
