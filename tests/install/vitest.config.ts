import { defineConfig } from 'vitest/config';

/** Apart from `npm test`, since these ask the registry for packages and build the app. */
export default defineConfig({
  // The usual one needs .svelte-kit, which may not be there yet.
  tsconfig: 'tsconfig.imports.json',
  test: { include: ['tests/install/*.test.ts'], testTimeout: 300_000, hookTimeout: 900_000 }
});
