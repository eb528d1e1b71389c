import { and, eq } from 'drizzle-orm';
import { ENGINE_VERSION } from '../../engine/version.js';
import type { Api } from '../../sync/api/api.js';
import { ApiError } from '../../sync/api/route.js';
import { isLive } from '../accounts/passes.js';
import { people } from '../accounts/people.js';
import { signingIn } from '../accounts/signing-in.js';
import { syncHandlers } from '../audits/sync-routes.js';
import { NO_DATABASE } from '../database/outage.js';
import { passes } from '../database/schema.js';
import { auditHandlers } from '../office/audit-routes.js';
import { historyHandlers } from '../office/history-routes.js';
import { libraryHandlers } from '../office/library-routes.js';
import { totalsHandlers } from '../office/totals-routes.js';
import type { Handlers } from '../services.js';
import { weatherHandlers } from '../weather/routes.js';
import { openApiDocument } from './openapi.js';

let description: Record<string, unknown> | undefined;

export const HANDLERS: Handlers<Api> = {
  async health(_request, { db }) {
    try {
      const codes = await db.$count(passes, and(eq(passes.kind, 'setUp'), isLive));
      return { status: 'ok', version: ENGINE_VERSION, hasAccounts: true, awaitsSetUp: codes > 0 };
    } catch {
      throw new ApiError('unavailable', NO_DATABASE);
    }
  },
  openApi: async () => (description ??= openApiDocument()),
  ...signingIn,
  ...people,
  ...syncHandlers,
  ...auditHandlers,
  ...historyHandlers,
  ...totalsHandlers,
  ...libraryHandlers,
  ...weatherHandlers
};
