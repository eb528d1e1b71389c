import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const FOLDERS = (process.env.PATH ?? '').split(delimiter);

/** Where the first of these programs that is on the PATH lies. */
export const onPath = (...names: string[]): string | undefined =>
  names.flatMap((name) => FOLDERS.map((folder) => join(folder, name))).find((path) => existsSync(path));

export const hasWebKit = Boolean(onPath('WebKitWebDriver') && onPath('Xvfb'));
export const NO_WEBKIT =
  'WebKitWebDriver and Xvfb are not both on the PATH, so the tests in WebKit are skipped.';
