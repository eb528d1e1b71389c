import type { Logger } from 'pino';
import type { RequestOf, ResponseOf, Route } from '../sync/api/route.js';
import type { Auth, User } from './accounts/auth.js';
import type { Calculator } from './audits/calculator.js';
import type { AuditKey } from './audits/store.js';
import type { Db } from './database/database.js';
import type { WeatherService } from './weather/weather-service.js';

export interface Services {
  readonly db: Db;
  readonly auth: Auth;
  readonly log: Logger;
  readonly weather: WeatherService;
  readonly calculate: Calculator;
  /** Has some server process work out the figures that an audit awaits. */
  queueFigures(key: AuditKey): Promise<void>;
  /** Has some server process take the next step of a re-run. */
  queueRerun(rerunId: string): Promise<void>;
}

export interface Exchange {
  readonly headers: Headers;
  /** The caller's network address, to limit attempts by. */
  readonly address: string;
  /** Passes on the cookies that these headers set. */
  setCookies(from: Headers): void;
}

type Handler<R extends Route, Needs> = (
  request: RequestOf<R> & (R['access'] extends 'anyone' ? unknown : { readonly user: User }),
  services: Needs,
  exchange: Exchange
) => Promise<ResponseOf<R>>;

/** By the time one is called, the caller's role and the request's shape have been checked. */
export type Handlers<Routes extends Record<string, Route>, Needs = Services> = {
  readonly [Name in keyof Routes]: Handler<Routes[Name], Needs>;
};
