import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { UNOPTIMIZED_WASM } from './node-flags.js';

export interface Server {
  readonly url: string;
  /** Printed while the database has no agency. */
  readonly setUpCode: string | undefined;
  readonly output: { printed: string; log: string };
  /** Resolves with the exit status. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** The built `sillbox serve`, on a free port unless `args` name one. By default it serves the app alone. */
export async function startServer({
  args = ['--app-only'],
  env = {},
  nodeFlags = UNOPTIMIZED_WASM,
  script = 'dist/cli.js',
  cwd = '.'
} = {}): Promise<Server> {
  const child = spawn(process.execPath, [...nodeFlags, script, 'serve', '--port', '0', ...args], {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe']
  });
  const output = { printed: '', log: '' };
  child.stderr.on('data', (text) => (output.log += text));
  const closed = once(child, 'close');
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (text) => {
      const address = /https?:\/\/\S+/.exec((output.printed += text));
      if (address) resolve(address[0]);
    });
    void closed.then(() => reject(new Error(`The server did not start. Is it built?\n${output.log}`)));
  });
  return {
    url,
    setUpCode: /the code (\S+)/.exec(output.printed)?.[1],
    output,
    async stop(signal) {
      child.kill(signal);
      return (await closed)[0];
    }
  };
}

// Each server inherits these, so that no test reaches the public sources of weather. Options go before them.
for (const source of ['TMY3_INDEX', 'TMY3_FILES', 'NEAT_INDEX', 'NEAT_FILES', 'OPEN_METEO'])
  process.env[`SILLBOX_${source}`] = 'off';
