import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../lib/engine/input-error.js';

export interface ServeFlags {
  readonly port: number;
  readonly host: string;
}

/** SvelteKit's build of the app, which lies beside the folder that this command is built into. */
const APP = new URL('../build/handler.js', import.meta.url).href;

export async function serve({ port, host }: ServeFlags): Promise<void> {
  const { handler } = (await import(/* @vite-ignore */ APP)) as { handler: RequestListener };
  const server = createServer(handler);
  await new Promise<void>((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      reject(
        new InputError(
          error.code === 'EADDRINUSE'
            ? `Port ${port} is in use. Choose another with --port.`
            : `Cannot listen on ${host}, port ${port}: ${error.message}`
        )
      );
    });
    server.listen(port, host, resolve);
  });
  console.log(
    `Sillbox is at http://${host.includes(':') ? `[${host}]` : host}:${(server.address() as AddressInfo).port}`
  );
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => {
      server.close();
      server.closeAllConnections();
    });
  }
}
