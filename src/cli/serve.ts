import { once } from 'node:events';
import { createServer, type RequestListener, type Server } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { InputError } from '../lib/engine/input-error.js';
import { startAgencyServer, type AgencyServer } from '../lib/server/agency-server.js';
import { appOnlyServer } from '../lib/server/app-only-server.js';
import { inAnotherThread } from '../lib/server/audits/calculator.js';
import { listenerFor } from '../lib/server/http/listener.js';
import { createLog } from '../lib/server/log.js';
import { databaseName, withDatabase, type DataFlags } from './database.js';
import { aboutFile, readBytes } from './files.js';
import { weatherServiceFor, type WeatherFlags } from './serve-weather.js';

export interface ServeFlags extends DataFlags, WeatherFlags {
  readonly port: number;
  readonly host: string;
  readonly cert?: string;
  readonly key?: string;
  readonly proxies: number;
  readonly appOnly?: boolean;
  readonly newAgency?: boolean;
  readonly resetPassword?: string;
}

/** SvelteKit's build of the app, which lies beside the folder that this command is built into. */
const APP = new URL('../build/handler.js', import.meta.url).href;
const GRACE_MS = 10_000;
/** Longer than proxies keep an idle connection, so that they never send on one that is being closed. */
const KEEP_ALIVE_MS = 75_000;
/** Node's own five minutes would cut off a photo on a slow link, every time it was sent. */
const UPLOAD_MS = 3_600_000;

function serverFor({ cert, key }: ServeFlags): Server {
  if (!cert && !key) return createServer();
  if (!cert || !key) throw new InputError('--cert and --key go together.');
  const pem = (path: string) => Buffer.from(aboutFile(path, () => readBytes(path)));
  const files = { cert: pem(cert), key: pem(key) };
  try {
    return createSecureServer(files);
  } catch (error) {
    throw new InputError(
      `${cert} and ${key} must be a certificate and its own key, in PEM and with no passphrase (${(error as Error).message}).`
    );
  }
}

/** Returns the address for a browser on this machine. */
async function listen(server: Server, { port, host, cert }: ServeFlags): Promise<string> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const causes: Partial<Record<string, string>> = {
      EADDRINUSE: `Port ${port} is in use. Stop what has it, or choose another with --port.`,
      EACCES: `This user may not listen on port ${port}. Choose one above 1023 with --port, behind a proxy.`,
      EADDRNOTAVAIL: `--host ${host} is not an address of this machine.`
    };
    throw new InputError(causes[code ?? ''] ?? `Cannot listen on ${host}, port ${port}: ${message}`);
  }
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.includes(':') ? `[${host}]` : host;
  return `${cert ? 'https' : 'http'}://${name}:${(server.address() as AddressInfo).port}`;
}

/** Lets requests that have begun finish, for a while. */
async function close(server: Server): Promise<void> {
  const closed = new Promise((resolve) => server.close(resolve));
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), GRACE_MS);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}

/** What only the person at this terminal may know, given the server's address. */
async function noticesOf(agency: AgencyServer, flags: ServeFlags) {
  const { newAgency, resetPassword } = flags;
  const link = resetPassword && (await agency.issuePasswordLink(resetPassword));
  const code = (newAgency || !(await agency.hasAgency())) && (await agency.issueSetUpCode());
  return (origin: string) => [
    `It uses ${databaseName(flags)}.`,
    ...(code
      ? [`To set up an agency and its administrator, open ${origin}/setup and enter the code ${code}`]
      : []),
    ...(link ? [`To set a new password for ${resetPassword}, open ${origin}${link}`] : [])
  ];
}

export async function serve(flags: ServeFlags): Promise<void> {
  const server = serverFor(flags);
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  server.requestTimeout = UPLOAD_MS;
  // Not `once`: under npm, one Ctrl-C arrives twice.
  const stopping = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  const { handler: app } = (await import(/* @vite-ignore */ APP)) as { handler: RequestListener };
  const log = createLog();
  const { proxies } = flags;
  const weather = weatherServiceFor(flags);

  async function run(agency?: AgencyServer) {
    const notices = agency && (await noticesOf(agency, flags));
    server.on('request', listenerFor(app, agency ?? appOnlyServer(log, weather), proxies));
    const origin = await listen(server, flags);
    console.log([`Sillbox is at ${origin}`, ...(notices?.(origin) ?? [])].join('\n'));
    await stopping;
    await close(server);
  }

  if (flags.appOnly) return run();
  // Tried first, so that a new version does not upgrade the tables under an old one that still has the port.
  const trial = createServer((request) => request.destroy());
  await listen(trial, flags);
  await close(trial);
  await withDatabase(flags, log, async (connection) => {
    const calculate = inAnotherThread(new URL('./calculator-thread.js', import.meta.url));
    const secure = flags.cert !== undefined || proxies > 0;
    const agency = await startAgencyServer(connection, log, { secure, weather, calculate });
    await run(agency).finally(() => agency.stop());
  });
  log.info('stopped');
}
