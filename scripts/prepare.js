// npm runs this before it packs Sillbox or installs it from git or a folder, which all need a build. It also runs it
// after installing a checkout's own dependencies, which needs none.
import { realpathSync } from 'node:fs';

const { env } = process;
const isOwnInstall =
  ['install', 'ci'].includes(env.npm_command) && realpathSync(env.npm_config_local_prefix) === process.cwd();
const isGlobal = env.npm_config_global === 'true';
/** To install from git, npm runs `npm install` in a temporary clone, then this script again, and packs the clone. */
const isInTemporaryClone = isOwnInstall && env._PACOTE_NO_PREPARE_ !== undefined;

// That inner install inherits --global, so it links the clone in the package's place. npm would then delete the clone,
// and report success with nothing installed.
if (isInTemporaryClone && isGlobal && env.npm_config_install_links !== 'true') {
  console.error('To install Sillbox globally from git, add --install-links.');
  process.exit(1);
}

if (!isOwnInstall || (isGlobal && !isInTemporaryClone)) await import('./build.js');
