import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defineConfig } from '@playwright/test';

/** The one that CHROMIUM_PATH names, else one on the PATH, else the copy that npm installed. */
async function chromiumPath(): Promise<string> {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  return (
    process.env.CHROMIUM_PATH ?? onPath ?? (await import('@sparticuz/chromium')).default.executablePath()
  );
}

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    viewport: { width: 820, height: 1180 },
    // The offline tests allow it; the others are spared its download.
    serviceWorkers: 'block',
    launchOptions: { executablePath: await chromiumPath() }
  }
});
