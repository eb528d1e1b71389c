// One sample of each stored format, made by the code that makes the real ones.
import { execFileSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { writeAudit } from '../../../src/lib/formats/audit-file.js';
import { writeLibrary } from '../../../src/lib/formats/library/write.js';
import { backUp as backUpServer } from '../../../src/lib/server/database/backup.js';
import { backUp } from '../../../src/lib/storage/back-up.js';
import { Journal } from '../../../src/lib/storage/journal.js';
import { postgres } from '../../support/databases.js';
import { dumpOf } from '../indexeddb.js';
import { liveThrough } from './agency.js';
import { finalized, house, IMAGES, LIBRARY, multifamily } from './documents.js';

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());
const jsonText = (value: unknown) => `${JSON.stringify(value)}\n`;

/** Without pg_dump's comments and its commands for psql, so that any client can run it. */
const sqlOf = (url: string) =>
  execFileSync('pg_dump', ['--column-inserts', '--no-owner', '--no-privileges', url], { encoding: 'utf8' })
    .replace(/^(--|\\(un)?restrict).*\n/gm, '')
    .replace(/\n{3,}/g, '\n\n')
    .trimStart();

async function backupOf({ db }) {
  let text = '';
  await backUpServer(db, async (line) => void (text += `${line}\n`));
  return gzipSync(text);
}

/** What a tab leaves in localStorage if it closes while a save is failing. */
function journalOf(id: string): Record<string, string> {
  const items = {};
  const locks = { request: async () => {} };
  Object.defineProperties(globalThis, {
    navigator: { value: { locks } },
    localStorage: { value: { setItem: (key, text) => (items[key] = text) } }
  });
  const changes = [{ op: 'set', path: ['name'], value: 'Renamed while the disk was full' }];
  new Journal('audits', { pending: [{ id, changes }] }).keep();
  return items;
}

/** Each file's contents, by its name. */
export async function samples(): Promise<Record<string, string | Uint8Array>> {
  const audits = { house: house(), finalized: finalized(), multifamily: multifamily() };
  const database = await postgres();
  const connection = await database.open();
  try {
    const { tablet, ids, facts } = await liveThrough(connection, audits);
    const tabletBackup = await backUp(
      tablet.db,
      () => [],
      () => {}
    );
    return {
      'house.json': writeAudit(audits.house, IMAGES),
      'finalized.json': writeAudit(audits.finalized, IMAGES),
      'multifamily.json': writeAudit(audits.multifamily),
      'library.xlsx': await bytesOf(writeLibrary(LIBRARY, 'xlsx')),
      'library.csv': await bytesOf(writeLibrary(LIBRARY, 'csv')),
      'tablet-backup.zip': await bytesOf(tabletBackup.file),
      'indexeddb.json': jsonText(await dumpOf(tablet.indexedDB)),
      'local-storage.json': jsonText(journalOf(ids.multifamily)),
      'server.sql': sqlOf(database.env.DATABASE_URL),
      'server-backup.gz': await backupOf(connection),
      'server-facts.json': jsonText(facts)
    };
  } finally {
    await connection.close();
    await database.remove();
  }
}
