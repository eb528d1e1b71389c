import { defineConfig } from 'vitest/config';

/** Apart from `npm test`, since these ask the registry for packages and build the app again. */
export default defineConfig({
  test: { include: ['tests/install/*.test.ts'], testTimeout: 300_000, hookTimeout: 900_000 }
});
