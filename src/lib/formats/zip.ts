// Reads a zip an entry at a time, so that a large one is never in memory whole and one bad entry spares the rest.
// fflate's own reader takes the sizes on trust and checks no checksum.
import { Inflate } from 'fflate';
import { InputError } from '../engine/input-error.js';

export interface ZipEntry {
  readonly name: string;
  /** Unpacked. `read` never gives more. */
  readonly size: number;
  /** Throws an `InputError` if the entry is damaged or larger than `mostBytes`. */
  read(mostBytes: number): Promise<Uint8Array>;
}

// Source of the layouts: PKWARE APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16.
const END = { signature: 0x06054b50, bytes: 22, mostCommentBytes: 0xffff };
const CENTRAL = { signature: 0x02014b50, bytes: 46 };
const LOCAL_BYTES = 30;
const [STORED, DEFLATED] = [0, 8];
const MOST_DIRECTORY_BYTES = 32 * 1024 * 1024;
/** Deflate expands at most about 1,000 times, so a step overshoots a false size by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (const byte of bytes) crc = (CRC_TABLE[(crc ^ byte) & 0xff] as number) ^ (crc >>> 8);
  return ~crc >>> 0;
}

const viewOf = async (file: Blob, start: number, length: number) =>
  new DataView(await file.slice(start, start + length).arrayBuffer());

/** Undefined if it is not valid, or grows past `size`. */
function inflated(packed: Uint8Array, size: number): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let length = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, length);
    length += chunk.length;
  });
  try {
    for (let start = 0; start < packed.length; start += STEP_BYTES)
      stream.push(packed.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= packed.length);
    return bytes;
  } catch {
    return undefined;
  }
}

function entryAt(file: Blob, directory: DataView, at: number): ZipEntry {
  const name = new TextDecoder().decode(
    directory.buffer.slice(
      at + CENTRAL.bytes,
      at + CENTRAL.bytes + directory.getUint16(at + 28, true)
    ) as ArrayBuffer
  );
  const long = (offset: number) => directory.getUint32(at + offset, true);
  const [crc, packedSize, size, start] = [long(16), long(20), long(24), long(42)];
  const method = directory.getUint16(at + 10, true);
  const damaged = () => new InputError(`${name} is damaged, or protected by a password.`);
  return {
    name,
    size,
    async read(mostBytes) {
      if (Math.max(size, packedSize) > mostBytes)
        throw new InputError(
          `${name} unpacks to more than the ${mostBytes / 1024 / 1024} MB that Sillbox reads.`
        );
      const local = await viewOf(file, start, LOCAL_BYTES);
      if (local.byteLength < LOCAL_BYTES) throw damaged();
      const dataStart = start + LOCAL_BYTES + local.getUint16(26, true) + local.getUint16(28, true);
      const packed = new Uint8Array((await viewOf(file, dataStart, packedSize)).buffer);
      const bytes = method === STORED ? packed : method === DEFLATED ? inflated(packed, size) : undefined;
      if (bytes?.length !== size || crc32(bytes) !== crc) throw damaged();
      return bytes;
    }
  };
}

export async function isZip(file: Blob): Promise<boolean> {
  return (await file.slice(0, 4).text()) === 'PK\x03\x04';
}

/** Throws an `InputError` if the file's list of entries cannot be read. */
export async function zipEntries(file: Blob): Promise<ZipEntry[]> {
  const unreadable = () =>
    new InputError('The file is cut short or damaged: its list of contents cannot be read.');
  const tailBytes = Math.min(file.size, END.bytes + END.mostCommentBytes);
  const tail = await viewOf(file, file.size - tailBytes, tailBytes);
  let end = tailBytes - END.bytes;
  while (end >= 0 && tail.getUint32(end, true) !== END.signature) end--;
  if (end < 0 || tail.getUint32(end + 12, true) > MOST_DIRECTORY_BYTES) throw unreadable();
  const directory = await viewOf(file, tail.getUint32(end + 16, true), tail.getUint32(end + 12, true));
  let at = 0;
  return Array.from({ length: tail.getUint16(end + 10, true) }, () => {
    if (at + CENTRAL.bytes > directory.byteLength || directory.getUint32(at, true) !== CENTRAL.signature)
      throw unreadable();
    const entry = entryAt(file, directory, at);
    at += [28, 30, 32].reduce(
      (bytes, offset) => bytes + directory.getUint16(at + offset, true),
      CENTRAL.bytes
    );
    return entry;
  });
}
