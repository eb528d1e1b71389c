// Empty databases for tests: PGlite always, and PostgreSQL where TEST_DATABASE_URL names one that may create more.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { pino } from 'pino';
import { openEmbedded } from '../../src/lib/server/database/embedded.js';
import { openPostgres } from '../../src/lib/server/database/postgres.js';

export const POSTGRES_URL = process.env.TEST_DATABASE_URL;
export const NO_POSTGRES = 'TEST_DATABASE_URL is not set, so the tests on PostgreSQL are skipped.';
export const silent = pino({ level: 'silent' });

async function administer(statement) {
  const client = new pg.Client(POSTGRES_URL);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** `args` and `env` point the `sillbox` command at it. */
export async function postgres() {
  const name = `sillbox_test_${randomUUID().replaceAll('-', '')}`;
  await administer(`create database ${name}`);
  const url = Object.assign(new URL(POSTGRES_URL), { pathname: name }).href;
  return {
    args: [],
    env: { DATABASE_URL: url },
    open: () => openPostgres(url, silent),
    remove: () => administer(`drop database ${name} with (force)`)
  };
}

export async function pglite() {
  const folder = mkdtempSync(join(tmpdir(), 'sillbox-test-'));
  return {
    args: ['--data', folder],
    env: { DATABASE_URL: '' },
    open: () => openEmbedded(folder),
    remove: async () => rmSync(folder, { recursive: true })
  };
}

export const DATABASES = [
  { name: 'PGlite', create: pglite },
  ...(POSTGRES_URL ? [{ name: 'PostgreSQL', create: postgres }] : [])
];
