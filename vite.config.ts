import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [sveltekit()],
  worker: { format: 'es' },
  // `npm run dev` takes the API from a `sillbox serve` that runs beside it.
  server: { fs: { allow: ['workers', 'examples'] }, proxy: { '/api': 'http://127.0.0.1:3000' } },
  test: { include: ['tests/**/*.test.ts'], globalSetup: 'tests/support/announce.ts', testTimeout: 60_000 }
});
