// Runs npm on this checkout, from a script that npm itself is running.
import { spawnSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** The flags of the outer command are inherited, and these would send the inner one elsewhere. */
const HERE = { npm_config_global: 'false', npm_config_location: 'project', npm_config_dry_run: 'false' };

/** Ends this process if it fails. It prints to standard error, since programs read what `npm pack` prints. */
export function npm(command, env = {}) {
  const { status } = spawnSync(`npm ${command}`, {
    shell: true,
    stdio: ['ignore', 2, 2],
    env: { ...process.env, ...HERE, ...env }
  });
  if (status !== 0) process.exit(status ?? 1);
}

const modifiedMs = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function installIfNeeded() {
  // npm writes its own copy of the lockfile last, so an older copy means a missing or stale install.
  const isStale = modifiedMs('node_modules/.package-lock.json') < modifiedMs('package-lock.json');
  // With NODE_ENV=production, a plain `npm install` leaves out the tools.
  const lacksTools = !modifiedMs('node_modules/@sveltejs/adapter-node');
  if (isStale || lacksTools) npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
}
