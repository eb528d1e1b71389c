import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  worker: { format: 'es' },
  server: { fs: { allow: ['workers', 'examples'] } },
  test: { include: ['tests/**/*.test.ts'], globalSetup: 'tests/support/announce.ts', testTimeout: 60_000 }
});
