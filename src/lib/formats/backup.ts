// A backup is a zip: a manifest, then a JSON file for each audit, library and station, and a JPEG for each image.
import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import * as z from 'zod';
import { parseAudit } from '../engine/audit/audit.js';
import { conflictsSchema } from '../engine/audit/conflict.js';
import { InputError } from '../engine/input-error.js';
import { librarySpec } from '../engine/library/library-spec.js';
import { idSchema } from '../engine/spec/builders.js';
import { parseShape } from '../engine/spec/shape-errors.js';
import { climateSchema } from '../engine/weather/climate.js';
import { hashOf } from './images.js';
import { isRecord, parseJson } from './json.js';
import { textOf } from './text.js';
import { isZip, zipEntries, type ZipEntry } from './zip.js';

export const BACKUP_VERSION = 1;

const MANIFEST = 'sillbox-backup.json';
/** What a zip holds without its 64-bit extension, with room left for the list of contents. */
const MOST = { entries: 65_535, bytes: 4e9 };

const SCHEMAS = {
  audits: z.object({
    id: idSchema,
    binned: z.boolean(),
    updatedAt: z.number().min(0).max(8e15),
    importWarnings: z.array(z.string()).readonly(),
    document: z.unknown().transform(parseAudit),
    conflicts: conflictsSchema.optional(),
    agencyId: idSchema.optional(),
    /** The server's revision that it was based on, and whether it had been edited since. */
    base: z.object({ revisionId: idSchema, ancestors: z.array(idSchema), isEdited: z.boolean() }).optional()
  }),
  libraries: z.object({
    id: idSchema,
    isDefault: z.boolean(),
    document: librarySpec.schema.transform((document) => document ?? {})
  }),
  stations: z.object({ fileName: z.string(), climate: climateSchema })
};

type Folder = keyof typeof SCHEMAS;
export type BackedUp<F extends Folder> = z.output<(typeof SCHEMAS)[F]>;

const imagePath = (hash: string) => `photos/${hash}.jpg`;

/** Each piece goes into a Blob as it is made, which the browser may keep on disk. */
export class BackupWriter {
  private readonly parts: Blob[] = [];
  private entries = 0;
  private bytes = 0;
  private readonly zip = new Zip((error, chunk) => {
    if (error) throw error;
    this.parts.push(new Blob([chunk]));
    this.bytes += chunk.length;
  });

  constructor(createdAt: string) {
    this.addJson(MANIFEST, { version: BACKUP_VERSION, createdAt });
  }

  add<F extends Folder>(folder: F, name: string, record: BackedUp<F>): void {
    this.addJson(`${folder}/${encodeURIComponent(name)}.json`, record);
  }

  addImage(hash: string, jpeg: Uint8Array): void {
    this.addEntry(new ZipPassThrough(imagePath(hash)), jpeg);
  }

  finish(): Blob {
    this.zip.end();
    return new Blob(this.parts, { type: 'application/zip' });
  }

  private addJson(path: string, value: unknown): void {
    this.addEntry(new ZipDeflate(path), strToU8(JSON.stringify(value)));
  }

  private addEntry(entry: ZipDeflate | ZipPassThrough, bytes: Uint8Array): void {
    if (++this.entries >= MOST.entries || this.bytes > MOST.bytes)
      throw new InputError(
        'One backup holds at most 4 GB and 65,000 files. Export some older audits, then erase them.'
      );
    this.zip.add(entry);
    entry.push(bytes, true);
  }
}

const jsonIn = async (entry: ZipEntry) => parseJson(textOf(await entry.read()));

export interface Backup {
  /** An entry's `read` throws an `InputError` if it is damaged. */
  records<F extends Folder>(folder: F): { path: string; read(): Promise<BackedUp<F>> }[];
  /** Undefined if it is missing or damaged. */
  image(hash: string): Promise<Uint8Array | undefined>;
  readonly warnings: readonly string[];
}

/** Throws an `InputError` if the file is not a backup, or is from a newer Sillbox. */
export async function openBackup(file: Blob): Promise<Backup> {
  const entries = (await isZip(file)) ? await zipEntries(file) : [];
  const manifest = entries.find(({ name }) => name.split('/').at(-1) === MANIFEST);
  if (!manifest)
    throw new InputError(
      'The file is not a Sillbox backup, which is a zip file. To bring in one audit, use Import in the list.'
    );
  // Unpacking a backup and zipping its folder again puts everything one level down.
  const root = manifest.name.slice(0, -MANIFEST.length);
  const byPath = new Map(
    entries.filter(({ name }) => name.startsWith(root)).map((entry) => [entry.name.slice(root.length), entry])
  );
  const stated = await jsonIn(manifest).catch(() => undefined);
  const version = isRecord(stated) && Number.isInteger(stated.version) ? Number(stated.version) : undefined;
  if (version !== undefined && version > BACKUP_VERSION) {
    throw new InputError(
      `A newer Sillbox made this backup (version ${version}). This one reads up to version ${BACKUP_VERSION}: update it, then restore again.`
    );
  }
  return {
    warnings:
      version === undefined
        ? [`${MANIFEST} is damaged. The other entries were each checked on their own.`]
        : [],
    records: <F extends Folder>(folder: F) =>
      [...byPath]
        .filter(([path]) => new RegExp(`^${folder}/(?!\\._)[^/]+\\.json$`).test(path))
        .map(([path, entry]) => ({
          path,
          read: async () => parseShape<unknown>(SCHEMAS[folder], await jsonIn(entry)) as BackedUp<F>
        })),
    async image(hash) {
      const jpeg = await byPath
        .get(imagePath(hash))
        ?.read()
        .catch(() => undefined);
      return jpeg && hashOf(jpeg) === hash ? jpeg : undefined;
    }
  };
}
