// Each folder here that is named for a version holds what that release stored and promised. It is never edited.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FOLDER = 'tests/released';

export function releaseNamed(version: string) {
  const bytes = (name: string) => readFileSync(join(FOLDER, version, name));
  const text = (name: string) => bytes(name).toString();
  return { version, bytes, text, json: (name: string) => JSON.parse(text(name)) };
}

export type Release = ReturnType<typeof releaseNamed>;

/** Oldest first. */
export const RELEASES: Release[] = readdirSync(FOLDER)
  .filter((name) => /^\d+\.\d+\.\d+$/.test(name))
  .sort(new Intl.Collator('en-US', { numeric: true }).compare)
  .map(releaseNamed);

/** What a later version must still hold, for `toMatchObject`: all of it but the versions of its format. */
export const kept = (stored: unknown) =>
  JSON.parse(JSON.stringify(stored, (key, value) => (key === 'formatVersion' ? undefined : value)));
