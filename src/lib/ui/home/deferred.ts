import type { Audit } from '$lib/engine/audit/audit.js';
import { resolveAudit } from '$lib/engine/review.js';
import { safetyOf } from '../safety/outcomes.js';

/** Whether the checks that an unfinished audit has so far defer the job. */
export const isDeferredSoFar = (audit: Audit): boolean => safetyOf(resolveAudit(audit)).deferred;
