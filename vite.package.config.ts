import { defineConfig } from 'vite';

/** Builds the `sillbox` command and the library entry point. */
export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist',
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        cli: 'src/cli/main.ts',
        index: 'src/lib/index.ts',
        'calculator-thread': 'src/cli/calculator-thread.ts'
      },
      output: { chunkFileNames: '[name]-[hash].js' }
    }
  }
});
