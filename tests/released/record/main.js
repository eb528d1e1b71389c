// Runs one function of record.ts. That goes through Vite, which builds the server's migrations into its code.
import { createServer } from 'vite';

const vite = await createServer({
  configFile: false,
  logLevel: 'silent',
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true }
});
try {
  const record = await vite.ssrLoadModule('/tests/released/record/record.ts');
  console.log(await record[process.argv[2]]());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  await vite.close();
}
