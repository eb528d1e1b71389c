// The database, accounts, background jobs and API together. Nothing here listens on a port.
import type { Logger } from 'pino';
import { InputError } from '../engine/input-error.js';
import { createAuth } from './accounts/auth.js';
import { issueLink, issueSetUpCode } from './accounts/passes.js';
import { accountOf } from './accounts/signing-in.js';
import { inThisThread, type Calculator } from './audits/calculator.js';
import type { Connection } from './database/database.js';
import { migrate } from './database/migrate.js';
import { agencies } from './database/schema.js';
import { createApi } from './http/api.js';
import { HANDLERS } from './http/handlers.js';
import { startJobs } from './jobs.js';
import { WeatherService } from './weather/weather-service.js';

export interface AgencyServer {
  /** `address` is the caller's network address. */
  answer(request: Request, address: string): Response | Promise<Response>;
  hasAgency(): Promise<boolean>;
  issueSetUpCode(): Promise<string>;
  /** For an administrator who is locked out. Gives the path of a link. */
  issuePasswordLink(email: string): Promise<string>;
  /** Lets running jobs end. The connection is the caller's to close. */
  stop(): Promise<void>;
}

export interface AgencyOptions {
  /** Whether browsers reach it over HTTPS. */
  readonly secure?: boolean;
  /** Without it, the server has no source of weather. */
  readonly weather?: WeatherService;
  readonly calculate?: Calculator;
}

export async function startAgencyServer(
  connection: Connection,
  log: Logger,
  { secure = false, weather = new WeatherService(), calculate = inThisThread }: AgencyOptions = {}
): Promise<AgencyServer> {
  const { db } = connection;
  await db.transaction((tx) => migrate(tx));
  const auth = await createAuth(db, secure);
  const { stop, ...queues } = await startJobs(connection, log, calculate);
  const api = createApi(
    HANDLERS,
    { db, auth, log, weather, calculate, ...queues },
    'The API has no such route. See /api/openapi.json.'
  );
  return {
    answer: (request, address) => api.fetch(request, { address }),
    hasAgency: async () => (await db.$count(agencies)) > 0,
    issueSetUpCode: () => issueSetUpCode(db),
    async issuePasswordLink(email) {
      const account = await accountOf(db, email.trim().toLowerCase());
      if (!account) throw new InputError(`No account has the address ${email}.`);
      return (await issueLink(db, { kind: 'reset', agencyId: account.agencyId, email: account.email })).path;
    },
    stop
  };
}
