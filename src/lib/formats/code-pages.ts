// Text that is not Unicode. Only XML says which code page it is in, and the rest is taken to be Windows-1252.

/** What Windows-1252 has at 0x80 to 0x9F. Some Node 20 releases decode that code page as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** UTF-8's sequences for accented letters and for punctuation, or else a byte that Latin-1 has no sign for. */
const NOT_LATIN_1 = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x89][\x80-\xbf]|\xef\xbb\xbf|[\x80-\x9f]/g;

/**
 * No Western word has three accented letters or signs in a row. Shift JIS and GBK may give every other byte as a
 * plain letter, behind one that Windows-1252 seldom uses.
 */
const NOT_WESTERN = /[\xa1-\xffŠŒŽšœžŸ]{3}|(?:[\x81\x8d\x8f\x90\x9d‚ƒ†‡ˆ‰‹˜›Ž][^\s\d,;"]){2}/;

const PIECE_BYTES = 8192;
const UTF_8 = new TextDecoder('utf-8');

/** A file that two programs have edited may hold some UTF-8 too. */
const fromWindows1252 = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes).replace(NOT_LATIN_1, (found) =>
    found.length > 1
      ? UTF_8.decode(Uint8Array.from(found, (character) => character.charCodeAt(0)))
      : WINDOWS_1252.charAt(found.charCodeAt(0) - 0x80)
  );

/** Undefined unless the file is XML that names a known code page which is not Western. */
function declaredDecoder(bytes: Uint8Array) {
  const [, name] = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(fromWindows1252(bytes.subarray(0, 100))) ?? [];
  try {
    const decoder = new TextDecoder(name);
    return /^(utf-|windows-1252)/.test(decoder.encoding) ? undefined : decoder;
  } catch {
    return undefined;
  }
}

const continuesUtf8 = (byte = 0) => byte >= 0x80 && byte <= 0xbf;

export function fromCodePage(bytes: Uint8Array, warn: (warning: string) => void): string {
  const declared = declaredDecoder(bytes);
  if (declared) return declared.decode(bytes);
  let text = '';
  for (let start = 0, end; start < bytes.length; start = end) {
    end = start + PIECE_BYTES;
    while (end < start + PIECE_BYTES + 2 && continuesUtf8(bytes[end])) end++;
    text += fromWindows1252(bytes.subarray(start, end));
  }
  const odd = text.search(NOT_WESTERN);
  if (odd >= 0)
    warn(
      `The file is not Unicode and does not look Western, so text such as "${text.slice(odd, odd + 8).replace(/[\p{Cc}"]/gu, '?')}" may be garbled. Save it as UTF-8 and read it again.`
    );
  return text;
}
