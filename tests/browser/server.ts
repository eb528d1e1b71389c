import { spawn } from 'node:child_process';
import { once } from 'node:events';

export interface Server {
  readonly url: string;
  stop(): Promise<void>;
}

/** The built app, on a free port. */
export async function startServer(): Promise<Server> {
  const child = spawn(process.execPath, ['dist/cli.js', 'serve', '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit']
  });
  const exited = once(child, 'exit');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (output: Buffer) => {
      const address = /http:\/\/\S+/.exec(output.toString());
      if (address) resolve(address[0]);
    });
    void exited.then(() => reject(new Error('The server did not start. Run `npm run build` first.')));
  });
  return {
    url,
    async stop() {
      child.kill();
      await exited;
    }
  };
}
