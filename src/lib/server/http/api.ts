// Serves each route of the API: who is calling, whether they may, the request's shape, and then its handler.
import { Hono, type Context } from 'hono';
import { InputError } from '../../engine/input-error.js';
import { parseShape } from '../../engine/spec/shape-errors.js';
import { API, type Api } from '../../sync/api/api.js';
import { ApiError, ERROR_STATUS, mayActAs, type Route } from '../../sync/api/route.js';
import { outageIn } from '../database/outage.js';
import { faultOf } from '../log.js';
import type { User } from '../accounts/auth.js';
import type { Exchange, Services } from '../services.js';
import { readBody } from './body.js';

interface Env {
  Bindings: { readonly address: string };
  Variables: { operation?: string; user?: User };
}

/** With no accounts, nobody is signed in. */
type Basics = Pick<Services, 'log'> & Partial<Pick<Services, 'auth'>>;

type AnyHandler<S> = (request: never, services: S, exchange: Exchange) => Promise<unknown>;

async function admitted({ access }: Route, { auth }: Basics, exchange: Exchange): Promise<User | undefined> {
  if (access === 'anyone') return undefined;
  const session = await auth?.identify(exchange.headers);
  if (!session) throw new ApiError('signedOut', 'You are not signed in.');
  exchange.setCookies(session.headers);
  if (!mayActAs(session.user.role, access))
    throw new ApiError('forbidden', `This needs the role of ${access}.`);
  return session.user;
}

async function serve<S extends Basics>(
  name: keyof Api,
  handler: AnyHandler<S>,
  context: Context<Env>,
  services: S
): Promise<Response> {
  const route: Route = API[name];
  const { req, env } = context;
  const exchange: Exchange = {
    headers: req.raw.headers,
    address: env.address,
    setCookies: (from) =>
      from.getSetCookie().forEach((cookie) => context.header('set-cookie', cookie, { append: true }))
  };
  context.set('operation', name);
  const user = await admitted(route, services, exchange);
  context.set('user', user);
  const params = route.params && parseShape(route.params, req.param());
  const query = route.query && parseShape(route.query, req.query());
  const sent = await readBody(req.raw, route);
  const body = typeof route.body === 'object' ? parseShape(route.body, sent) : sent;
  const answer = await handler({ user, params, query, body } as never, services, exchange);
  if (typeof route.response !== 'string') return context.json(answer as object);
  const type = route.response === 'text/csv' ? 'text/csv; charset=utf-8' : route.response;
  return context.body(answer as string, 200, { 'content-type': type });
}

/** `noSuchRoute` is the answer to anything that has no handler. */
export function createApi<S extends Basics>(
  handlers: Partial<Record<keyof Api, AnyHandler<S>>>,
  services: S,
  noSuchRoute: string
): Hono<Env> {
  const { log } = services;
  const app = new Hono<Env>();
  app.use(async (context, next) => {
    const start = performance.now();
    context.header('cache-control', 'no-store');
    await next();
    // The operation's name stands for its address, whose query may hold a client's name.
    const { operation, user } = context.var;
    const { status } = context.res;
    const ms = Math.round(performance.now() - start);
    if (operation !== 'health' || status !== 200)
      log.info({ operation, status, ms, agencyId: user?.agencyId, userId: user?.userId }, 'request');
  });
  for (const [name, handler] of Object.entries(handlers) as [keyof Api, AnyHandler<S>][])
    app.on(API[name].method, API[name].path, (context) => serve(name, handler, context, services));
  app.all('*', () => {
    throw new ApiError('notFound', noSuchRoute);
  });
  app.onError((error, context) => {
    const refuse = ({ code, message }: Pick<ApiError, 'code' | 'message'>) =>
      context.json({ code, message }, ERROR_STATUS[code]);
    if (error instanceof ApiError) return refuse(error);
    if (error instanceof InputError) return refuse({ code: 'invalid', message: error.message });
    log.error({ operation: context.var.operation, fault: faultOf(error) }, 'request failed');
    const outage = outageIn(error);
    if (outage) return refuse({ code: 'unavailable', message: outage });
    return refuse({ code: 'failed', message: 'The server failed. Its log has the cause.' });
  });
  return app;
}
