import { existsSync } from 'node:fs';
import { onPath } from './programs.js';

const OFF_THE_PATH = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe'
];

/**
 * The one that CHROMIUM_PATH names, else one on this machine, else the copy that npm installed, which is for Linux on
 * x64. With none, Playwright uses its own or says how to download it.
 */
export async function chromiumPath(preferred: string[] = []): Promise<string | undefined> {
  const found =
    process.env.CHROMIUM_PATH ??
    onPath(...preferred, 'chromium', 'chromium-browser', 'google-chrome') ??
    OFF_THE_PATH.find((path) => existsSync(path));
  if (found || process.platform !== 'linux' || process.arch !== 'x64') return found;
  return (await import('@sparticuz/chromium')).default.executablePath();
}
