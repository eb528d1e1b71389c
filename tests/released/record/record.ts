// What `npm run samples` and `npm run surface` do.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ENGINE_VERSION } from '../../../src/lib/engine/version.js';
import { textOf } from '../outlines/outline.js';
import { shapes, unversionedChanges } from '../outlines/shapes.js';
import { additions, ADDITIONS_PATH, brokenPromises, surface } from '../outlines/surface.js';
import { FOLDER, RELEASES } from '../releases.js';
import { samples } from './samples.js';

function refuse(faults: readonly string[]): void {
  if (faults.length > 0) throw new Error(faults.join('\n\n'));
}

export function recordAdditions(): string {
  refuse(brokenPromises(surface(), RELEASES));
  writeFileSync(ADDITIONS_PATH, additions(surface(), RELEASES.at(-1)));
  return `Wrote ${ADDITIONS_PATH}.`;
}

export async function recordRelease(version = ENGINE_VERSION): Promise<string> {
  const folder = join(FOLDER, version);
  if (existsSync(folder))
    throw new Error(
      `${folder} exists, and a release's samples are never written again. Raise the version first.`
    );
  refuse([...brokenPromises(surface(), RELEASES), ...unversionedChanges(shapes(), RELEASES)]);
  const files = { ...(await samples()), 'surface.txt': textOf(surface()), 'shapes.txt': textOf(shapes()) };
  mkdirSync(folder);
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  writeFileSync(ADDITIONS_PATH, '');
  return `Wrote ${Object.keys(files).length} files to ${folder}.`;
}
