import type { Logger } from 'pino';
import { ENGINE_VERSION } from '../engine/version.js';
import type { Api } from '../sync/api/api.js';
import type { AgencyServer } from './agency-server.js';
import { createApi } from './http/api.js';
import type { Handlers } from './services.js';
import { weatherHandlers } from './weather/routes.js';
import type { WeatherService } from './weather/weather-service.js';

const healthHandler: Handlers<Pick<Api, 'health'>, unknown> = {
  health: async () => ({ status: 'ok', version: ENGINE_VERSION, hasAccounts: false, awaitsSetUp: false })
};

/** The API of a server with no database: its health, and weather. */
export function appOnlyServer(log: Logger, weather: WeatherService): Pick<AgencyServer, 'answer'> {
  const handlers = { ...weatherHandlers, ...healthHandler };
  const api = createApi(handlers, { log, weather }, 'This server has no agency accounts.');
  return { answer: (request, address) => api.fetch(request, { address }) };
}
