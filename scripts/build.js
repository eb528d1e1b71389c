// Builds the app and the package, each only if its sources have changed since it was last built.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installIfNeeded, npm } from './npm.js';

const SOURCE_FOLDERS = ['examples', 'src', 'static', 'types', 'workers'];
const SETTINGS = /^(package.*\.json|tsconfig.*\.json|.*\.config\.[jt]s)$/;
const SCRIPT_BY_OUTPUT = { build: 'build:app', dist: 'build:package' };

function hashOfSources() {
  const paths = [
    ...readdirSync('.').filter((name) => SETTINGS.test(name)),
    ...SOURCE_FOLDERS.flatMap((folder) =>
      readdirSync(folder, { recursive: true }).map((path) => join(folder, path))
    )
  ];
  const hash = createHash('sha256');
  for (const path of paths.sort()) if (statSync(path).isFile()) hash.update(path).update(readFileSync(path));
  return hash.digest('hex');
}

installIfNeeded();
const hash = hashOfSources();
for (const [output, script] of Object.entries(SCRIPT_BY_OUTPUT)) {
  // A build empties its folder first, so one that fails, or is made by hand, leaves no stamp.
  const stamp = join(output, '.sources');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) continue;
  // With any other NODE_ENV, Vite builds an app for development, which does not work offline.
  npm(`run ${script}`, { NODE_ENV: 'production' });
  writeFileSync(stamp, hash);
}
