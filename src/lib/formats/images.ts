// The images of an audit's photos, which a file carries in `images`, in base64, by their SHA-256.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { base64 } from '@scure/base';
import type { Audit } from '../engine/audit/audit.js';
import { InputError } from '../engine/input-error.js';
import { MB, MOST_IMAGE_BYTES } from '../engine/limits.js';
import { quoted } from '../engine/spec/shape-errors.js';
import { isRecord } from './json.js';

/** JPEGs, by hash. */
export type Images = ReadonlyMap<string, Uint8Array>;

/** Not through Web Crypto, which a page lacks unless it is served securely. */
export const hashOf = (bytes: Uint8Array): string => bytesToHex(sha256(bytes));

/** The images that an audit shows, now or in its final record. */
export function hashesIn(audit: Audit): string[] {
  const frozen = audit.final?.inputs.photos;
  const photos = [...(audit.photos ?? []), ...(Array.isArray(frozen) ? (frozen as unknown[]) : [])];
  return [
    ...new Set(
      photos.flatMap((photo) => (isRecord(photo) && typeof photo.sha256 === 'string' ? photo.sha256 : []))
    )
  ];
}

export const encodeImages = (images: Images): Record<string, string> =>
  Object.fromEntries([...images].map(([hash, jpeg]) => [hash, base64.encode(jpeg)]));

function decoded(text: unknown): Uint8Array | undefined {
  if (typeof text !== 'string' || 3 * text.length > 4 * (MOST_IMAGE_BYTES + 2)) return undefined;
  try {
    return base64.decode(text);
  } catch {
    return undefined;
  }
}

/** A damaged image is left out with a warning, so that it does not cost the audit. */
export function decodeImages(value: unknown, warnings: string[]): Images {
  if (!isRecord(value)) throw new InputError(`images must be a set of fields, but is ${quoted(value)}.`);
  const images = new Map<string, Uint8Array>();
  for (const [hash, text] of Object.entries(value)) {
    const jpeg = decoded(text);
    if (jpeg && hashOf(jpeg) === hash) images.set(hash, jpeg);
    else
      warnings.push(
        `The image ${quoted(hash)} is damaged or over ${MOST_IMAGE_BYTES / MB} MB, and is left out.`
      );
  }
  return images;
}
