// The shape of each stored format, and its version. Every path begins with the format's name and a colon.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getTableConfig } from 'drizzle-orm/pg-core';
import { auditJsonSchema } from '../../../src/lib/engine/audit/audit.js';
import { AUDIT_FORMAT_VERSION } from '../../../src/lib/engine/audit/format-version.js';
import { once } from '../../../src/lib/engine/memo.js';
import { BACKUP_VERSION } from '../../../src/lib/formats/backup.js';
import { SETTINGS, TABLES } from '../../../src/lib/formats/library/tables.js';
import { EMBEDDED_POSTGRES } from '../../../src/lib/server/database/embedded.js';
import { SCHEMA_VERSION } from '../../../src/lib/server/database/migrate.js';
import * as schema from '../../../src/lib/server/database/schema.js';
import { Database } from '../../../src/lib/storage/database.js';
import type { Release } from '../releases.js';
import { noteSchema } from './of-schema.js';
import { exportsOf, noteType } from './of-types.js';
import { changesText, note, outlineIn, without, type Outline } from './outline.js';

const MIGRATIONS = 'src/lib/server/database/migrations';

/** How each gets its next version. */
const FORMATS = {
  'audit and library': 'Raise AUDIT_FORMAT_VERSION',
  'tablet backup': 'Raise BACKUP_VERSION',
  IndexedDB: 'Add a Dexie version',
  server: 'Add a migration'
};

function noteAudit(outline: Outline): void {
  noteSchema(outline, 'audit and library: audit', auditJsonSchema(), { withBounds: true });
  for (const { title, columns } of Object.values(TABLES))
    note(outline, `audit and library: columns of ${title}`, ...Object.values(columns));
  for (const { path, spec } of SETTINGS)
    note(outline, `audit and library: row of ${path.join('.')}`, spec.label);
}

function noteServer(outline: Outline): void {
  note(outline, 'server: PostgreSQL inside PGlite', `${EMBEDDED_POSTGRES}`);
  for (const name of readdirSync(MIGRATIONS).filter((name) => name.endsWith('.sql'))) {
    const text = readFileSync(join(MIGRATIONS, name), 'utf8').replaceAll('\r', '');
    note(outline, `server: migration ${name}`, createHash('sha256').update(text).digest('hex'));
  }
  for (const { name: table, columns } of Object.values(schema).map(getTableConfig))
    for (const column of columns)
      note(outline, `server: ${table}.${column.name}${column.notNull ? '' : '?'}`, column.getSQLType());
}

export const shapes = once((): Outline => {
  const outline: Outline = new Map();
  const db = new Database();
  const versions = [AUDIT_FORMAT_VERSION, BACKUP_VERSION, db.verno, SCHEMA_VERSION];
  Object.keys(FORMATS).forEach((format, index) => note(outline, `${format}: version`, `${versions[index]}`));
  // Their libraries and stations carry no version of their own.
  for (const format of ['tablet backup', 'IndexedDB'])
    note(outline, `${format}: version of its audits`, `${AUDIT_FORMAT_VERSION}`);

  noteAudit(outline);
  noteServer(outline);
  for (const { name, schema } of db.tables)
    note(outline, `IndexedDB: keys of ${name}`, ...[schema.primKey, ...schema.indexes].map(({ src }) => src));
  const types = Object.fromEntries(
    exportsOf('tests/released/outlines/stored-types.ts').map(({ name, type }) => [name, type])
  );
  const named = new Map(['Audit', 'LibraryDocument', 'Climate'].map((name) => [types[name], name]));
  noteType(outline, 'tablet backup: entry', types.TabletBackup, named);
  noteType(outline, 'IndexedDB: row', types.Device, named);
  noteType(outline, 'server: JSON', types.ServerJson, named);
  return outline;
});

const partOf = (outline: Outline, start: string): Outline =>
  new Map([...outline].filter(([path]) => path.startsWith(start)));

const versionIn = (outline: Outline, format: string) => Number([...outline.get(`${format}: version`)][0]);

/** A message for each format that differs from a release's without a higher version, or has an edited migration. */
export function unversionedChanges(
  now: Outline,
  releases: readonly Pick<Release, 'version' | 'text'>[]
): string[] {
  return releases.flatMap(({ version, text }) => {
    const released = outlineIn(text('shapes.txt'));
    const edited = changesText(without(partOf(released, 'server: migration'), now), new Map());
    const changed = Object.entries(FORMATS).flatMap(([format, remedy]) => {
      const [was, is] = [partOf(released, `${format}:`), partOf(now, `${format}:`)];
      const changes = changesText(without(was, is), without(is, was));
      return changes && versionIn(now, format) <= versionIn(released, format)
        ? `The stored shape of "${format}" differs from that of release ${version}, and its version has not risen. ${remedy}, as docs/upgrades.md describes.\n${changes}`
        : [];
    });
    return edited
      ? [`A migration of release ${version} has been edited. Put it back, and add another.\n${edited}`]
      : changed;
  });
}

/** The formats whose present version has no samples. */
export const unsampled = (now: Outline, latest: Pick<Release, 'text'>): string[] =>
  Object.keys(FORMATS).filter(
    (format) => versionIn(now, format) !== versionIn(outlineIn(latest.text('shapes.txt')), format)
  );
