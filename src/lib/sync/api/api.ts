// The whole HTTP API. It is public: routes and fields may be added, never removed or renamed.
import * as z from 'zod';
import { accountRoutes } from './accounts.js';
import { officeRoutes } from './office.js';
import type { Route } from './route.js';
import { syncRoutes } from './sync.js';
import { weatherRoutes } from './weather.js';

export const API = {
  health: {
    method: 'GET',
    path: '/api/health',
    summary: 'Whether the server and its database are ready',
    access: 'anyone',
    response: z.object({
      status: z.literal('ok'),
      version: z.string(),
      hasAccounts: z.boolean().describe('False for a server that has only the app and weather.'),
      awaitsSetUp: z.boolean()
    })
  },
  openApi: {
    method: 'GET',
    path: '/api/openapi.json',
    summary: 'This description',
    access: 'anyone',
    response: z.record(z.string(), z.unknown())
  },
  ...accountRoutes,
  ...syncRoutes,
  ...officeRoutes,
  ...weatherRoutes
} as const satisfies Record<string, Route>;

export type Api = typeof API;
