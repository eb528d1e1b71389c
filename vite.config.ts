import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig, type Plugin } from 'vitest/config';
import { UNOPTIMIZED_WASM } from './tests/support/node-flags.js';

/** These replace a module or the time zone, which other tests must not see. */
const ISOLATED = ['tests/report/{explain,pdf}.test.ts'];

/**
 * SvelteKit's start, the root routes and all that they import make one script and one style sheet. Left alone they
 * make over fifty files, and at an offline start each is a trip through the service worker.
 */
const FIRST_PAGE = /kit\/src\/runtime\/client\/entry|src\/hooks\.client|src\/routes\/\+|generated\/root/;

/**
 * Has Chromium compile that script on another thread as it loads, and not piece by piece while the page waits. The
 * hint counts only on the first line, where Vite would put its own code ahead of a banner.
 */
const compileHint: Plugin = {
  name: 'compile-hint',
  applyToEnvironment: ({ name }) => name === 'client',
  generateBundle: {
    order: 'post',
    handler(_, bundle) {
      for (const file of Object.values(bundle))
        if (file.type === 'chunk' && file.name === 'first-page')
          file.code = `//# allFunctionsCalledOnLoad\n${file.code}`;
    }
  }
};

export default defineConfig({
  plugins: [sveltekit(), compileHint],
  build: {
    // The oldest browsers that the manual promises. The `lib` of tsconfig.json keeps newer functions out.
    target: ['safari16.4', 'ios16.4', 'chrome111', 'edge111', 'firefox115'],
    reportCompressedSize: false,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      output: { codeSplitting: { groups: [{ name: 'first-page', test: FIRST_PAGE }] } }
    }
  },
  worker: { format: 'es' },
  // `npm run dev` takes the API from a `sillbox serve` that runs beside it.
  server: { fs: { allow: ['workers', 'examples'] }, proxy: { '/api': 'http://127.0.0.1:3000' } },
  test: {
    projects: [
      { extends: true, test: { name: 'isolated', include: ISOLATED } },
      // Loading and warming up the engine again for each file would take a third of the time.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['tests/**/*.test.ts'],
          exclude: [...ISOLATED, 'tests/install/**'],
          isolate: false
        }
      }
    ],
    // Libraries act on NODE_ENV, which Vitest otherwise leaves as the shell has it.
    env: { NODE_ENV: 'test' },
    reporters: ['default', './tests/support/skips.ts'],
    globalSetup: 'tests/support/announce.ts',
    testTimeout: 60_000,
    execArgv: UNOPTIMIZED_WASM
  }
});
