// What one revision of an audit holds. The server stores this shape for ever. An addition to it raises the
// audit format's version, so that an older app leaves such a revision alone.
import * as z from 'zod';

import type { Audit } from '../engine/audit/audit.js';
import { conflictsSchema, type Conflict } from '../engine/audit/conflict.js';

/** Ids of audits, revisions and accounts. They go in addresses and in SQL as they are. */
export const id = z.string().regex(/^[\w.-]{1,64}$/, 'must be 1 to 64 letters, digits, dots or dashes');

/** Only its version is checked here, so that an audit from a newer app can be recognized as one. */
const anyAudit: z.ZodType<{ readonly formatVersion: number }> = z
  .looseObject({ formatVersion: z.int() })
  .meta({ id: 'Audit' });

export const content = z
  .object({ document: anyAudit, deleted: z.boolean(), conflicts: conflictsSchema })
  .meta({ id: 'Content' });

export interface Content<Document = Audit> {
  readonly document: Document;
  readonly deleted: boolean;
  readonly conflicts: Conflict[];
}

/** Content whose document has not been through `parseAudit`. */
export type AnyContent = Content<{ readonly formatVersion: number }>;
