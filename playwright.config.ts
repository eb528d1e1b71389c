import { defineConfig } from '@playwright/test';
import { chromiumPath } from './tests/support/chromium.js';

/** These are long and cannot be shared out. Started last, they would leave a core idle at the end. */
const LONG = /(office|sync)\.spec/;

export default defineConfig({
  testDir: 'tests/browser',
  projects: [{ testMatch: LONG }, { testIgnore: LONG }],
  fullyParallel: true,
  forbidOnly: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: [['list'], ['./tests/support/skips.ts']],
  use: {
    viewport: { width: 820, height: 1180 },
    // The offline tests allow it; the others are spared its download.
    serviceWorkers: 'block',
    // The whole browser builds a window, toolbar and all, for each test's profile. The shell does not.
    launchOptions: { executablePath: await chromiumPath(['chromium-headless-shell']) }
  }
});
