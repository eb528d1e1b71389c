import * as z from 'zod';
import { MOST_LIST_ITEMS } from '../limits.js';
import { idSchema } from '../spec/builders.js';

const conflict = z
  .object({
    id: idSchema,
    path: z.array(z.string().max(200)).max(16).describe('Field names and ids. Empty for the whole audit.'),
    value: z.unknown().optional().describe('Absent if the other side blanked or deleted it.'),
    by: z.string().max(200).optional().describe('Who entered that value.')
  })
  .meta({ id: 'Conflict', description: 'A value that lost its place to the one now in the audit.' });

export const conflictsSchema = z.array(conflict).max(MOST_LIST_ITEMS);

/** Two people changed the same thing. It is kept beside the audit until someone chooses. */
export type Conflict = z.output<typeof conflict>;
