// Reads a zip an entry at a time, so that a large one is never in memory whole and one bad entry spares the rest.
// fflate's own reader takes the sizes on trust and checks no checksum.
import { Inflate } from 'fflate';
import { InputError } from '../engine/input-error.js';
import { checkCount, MB, MOST_TEXT_BYTES, MOST_ZIP_RATIO, MOST_ZIPPED_FILES } from '../engine/limits.js';
import { sum } from '../engine/numbers.js';

export interface ZipEntry<Bytes = Promise<Uint8Array>> {
  readonly name: string;
  /** Unpacked. `read` never gives more. */
  readonly size: number;
  /** Throws an `InputError` if the entry is damaged or too large. */
  read(): Bytes;
}

// Source of the layouts: PKWARE APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.
const END = { signature: 0x06054b50, bytes: 22, mostCommentBytes: 0xffff };
const CENTRAL = { signature: 0x02014b50, bytes: 46 };
const LOCAL_BYTES = 30;
const [STORED, DEFLATED] = [0, 8];
const MOST_DIRECTORY_BYTES = 32 * MB;
/** A small zip may pack as tightly as it likes. */
const HARMLESS_BYTES = 8 * MB;
/** Deflate expands at most about 1,000 times, so a step overshoots a false size by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;
/** No sound stream goes so far without giving anything: its longest block is 64 KB. */
const MOST_IDLE_BYTES = 128 * 1024;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let index = 0; index < bytes.length; index++)
    crc = (CRC_TABLE[(crc ^ (bytes[index] as number)) & 0xff] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

type Span = readonly [start: number, length: number];

const bytesOf = (view: DataView) => new Uint8Array(view.buffer, view.byteOffset, view.byteLength);

/** What is used of a Blob, whose type the library's build does not have. */
interface Sliceable {
  readonly size: number;
  slice(start: number, end: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

const viewOf = async (file: Sliceable, [start, length]: Span) =>
  new DataView(await file.slice(start, start + length).arrayBuffer());

/** Undefined if it is not valid, or grows past `size`. */
function inflated(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let [length, idleBytes] = [0, 0];
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
    if (chunk.length > 0) idleBytes = 0;
  });
  try {
    for (let start = 0; start < packed.length; start += STEP_BYTES) {
      if ((idleBytes += STEP_BYTES) > MOST_IDLE_BYTES) return undefined;
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    }
    return bytes;
  } catch {
    return undefined;
  }
}

export function checkUnpacked(bytes: number, what = 'The file'): void {
  if (bytes > MOST_TEXT_BYTES)
    throw new InputError(`${what} unpacks to more than the ${MOST_TEXT_BYTES / MB} MB that Sillbox reads.`);
}

/** An entry as the directory lists it. */
function listingAt(directory: DataView, at: number) {
  const name = new TextDecoder('utf-8').decode(
    bytesOf(directory).subarray(at + CENTRAL.bytes, at + CENTRAL.bytes + directory.getUint16(at + 28, true))
  );
  const long = (offset: number) => directory.getUint32(at + offset, true);
  const [crc, packedSize, size, start] = [long(16), long(20), long(24), long(42)];
  const method = directory.getUint16(at + 10, true);
  const damaged = () => new InputError(`${name} is damaged, or protected by a password.`);
  return {
    name,
    size,
    header(): Span {
      checkUnpacked(Math.max(size, packedSize), name);
      return [start, LOCAL_BYTES];
    },
    data(header: DataView): Span {
      if (header.byteLength < LOCAL_BYTES) throw damaged();
      return [start + LOCAL_BYTES + header.getUint16(26, true) + header.getUint16(28, true), packedSize];
    },
    unpack(data: DataView): Uint8Array {
      const packed = bytesOf(data);
      const bytes = method === STORED ? packed : method === DEFLATED ? inflated(packed, size) : undefined;
      if (bytes?.length !== size || crc32(bytes) !== crc) throw damaged();
      return bytes;
    }
  };
}

const unreadable = () =>
  new InputError('The file is cut short or damaged: its list of contents cannot be read.');

function tailOf(fileBytes: number): Span {
  const tailBytes = Math.min(fileBytes, END.bytes + END.mostCommentBytes);
  return [fileBytes - tailBytes, tailBytes];
}

function directoryFrom(tail: DataView): { span: Span; count: number } {
  let end = tail.byteLength - END.bytes;
  while (end >= 0 && tail.getUint32(end, true) !== END.signature) end--;
  if (end < 0 || tail.getUint32(end + 12, true) > MOST_DIRECTORY_BYTES) throw unreadable();
  return {
    span: [tail.getUint32(end + 16, true), tail.getUint32(end + 12, true)],
    count: tail.getUint16(end + 10, true)
  };
}

function listingsIn(directory: DataView, count: number, fileBytes: number) {
  let at = 0;
  const listings = Array.from({ length: count }, () => {
    if (at + CENTRAL.bytes > directory.byteLength || directory.getUint32(at, true) !== CENTRAL.signature)
      throw unreadable();
    const listing = listingAt(directory, at);
    at += [28, 30, 32].reduce(
      (bytes, offset) => bytes + directory.getUint16(at + offset, true),
      CENTRAL.bytes
    );
    return listing;
  });
  // A bomb lists the same bytes many times, or packs tighter than any real file does.
  if (sum(listings, ({ size }) => size) > Math.max(HARMLESS_BYTES, MOST_ZIP_RATIO * fileBytes))
    throw new InputError(
      `The file unpacks to more than ${MOST_ZIP_RATIO} times its size, so it is damaged or was made to do harm.`
    );
  return listings;
}

export const startsAsZip = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === 'PK\x03\x04';

export async function isZip(file: Sliceable): Promise<boolean> {
  return startsAsZip(bytesOf(await viewOf(file, [0, 4])));
}

/** Throws an `InputError` if the file's list of entries cannot be read. */
export async function zipEntries(file: Sliceable): Promise<ZipEntry[]> {
  const { span, count } = directoryFrom(await viewOf(file, tailOf(file.size)));
  return listingsIn(await viewOf(file, span), count, file.size).map(
    ({ name, size, header, data, unpack }) => ({
      name,
      size,
      read: async () => unpack(await viewOf(file, data(await viewOf(file, header()))))
    })
  );
}

/** The same for a zip that is in memory already, without the hidden files that a Mac adds. */
export function zipEntriesIn(bytes: Uint8Array): ZipEntry<Uint8Array>[] {
  const view = ([start, length]: Span) => {
    const part = bytes.subarray(start, start + length);
    return new DataView(part.buffer, part.byteOffset, part.length);
  };
  const { span, count } = directoryFrom(view(tailOf(bytes.length)));
  checkCount(count, MOST_ZIPPED_FILES, 'files in it');
  return listingsIn(view(span), count, bytes.length)
    .filter(({ name }) => !/(^|\/)(\.[^/]|__MACOSX\/)/.test(name))
    .map(({ name, size, header, data, unpack }) => ({
      name,
      size,
      read: () => unpack(view(data(view(header()))))
    }));
}
