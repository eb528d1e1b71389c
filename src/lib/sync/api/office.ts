import * as z from 'zod';
import { job } from '../../engine/audit/job.js';
import { MB } from '../../engine/limits.js';
import { id } from '../content.js';
import { count, done, time, words, type Route } from './route.js';
import { library, office, STATUSES } from './sync.js';

export const AUDITS_PER_PAGE = 50;
export const REVISIONS_PER_PAGE = 50;

const ofAudit = z.object({ auditId: id });
const ofRevision = ofAudit.extend({ revisionId: id });
const status = z.enum(STATUSES);

const figures = z
  .object({
    costUsd: z.number(),
    savingsUsdPerYear: z.number(),
    savingsMMBtuPerYear: z.number(),
    sir: z.number(),
    usesExamples: z.boolean(),
    dwellingUnits: z.int(),
    buyDownUsd: z.number().describe('The part of the cost that is paid from outside the program.')
  })
  .meta({ id: 'Figures', description: 'Of the package, as the server worked it out.' });
export type Figures = z.output<typeof figures>;

const listed = z
  .object({
    id,
    name: z.string(),
    client: z.string(),
    address: z.string(),
    jobNumber: z.string(),
    status,
    assigneeId: id.nullable(),
    deleted: z.boolean(),
    conflicts: z.int(),
    updatedAt: time,
    figures: figures
      .nullable()
      .describe(
        'Null while it has changed since it was last submitted or re-run, and for a few seconds after an hourly audit is submitted.'
      )
  })
  .meta({ id: 'ListedAudit' });
export type ListedAudit = z.output<typeof listed>;

const recomputed = z.object({
  figures: figures.nullable().describe('Null if the audit cannot run.'),
  measures: z.array(
    z.object({
      label: z.string(),
      components: z.array(z.string()),
      group: z.string(),
      costUsd: z.number(),
      savingsUsdPerYear: z.number(),
      sir: z.number(),
      buyDownUsd: z.number(),
      programSir: z.number().nullable(),
      required: z.boolean().describe('Whether it is in the package whatever its SIR.')
    })
  ),
  cautions: z.array(z.string()).describe('What a reviewer should know, or why it cannot run.')
});
export type Recomputed = z.output<typeof recomputed>;

const REVISION_KINDS = ['edit', 'merge', 'recovered', 'restore', 'library'] as const;
export type RevisionKind = (typeof REVISION_KINDS)[number];

const rerun = z
  .object({
    id,
    total: z.int(),
    done: z.int(),
    incomplete: z.int().describe('Of those done, how many took the library but cannot run yet.'),
    failed: z.int().describe('Of those done, how many were left as they were.'),
    startedAt: time,
    finishedAt: time.nullable()
  })
  .meta({ id: 'Rerun' });
export type Rerun = z.output<typeof rerun>;

const total = z.object({
  auditor: z.string(),
  status,
  audits: z.int(),
  withFigures: z.int().describe('How many of them the sums cover.'),
  onExamples: z.int().describe('How many of those rest on example prices or costs.'),
  dwellingUnits: z.int(),
  costUsd: z.number(),
  buyDownUsd: z.number().describe('The part of the cost that is paid from outside the program.'),
  savingsUsdPerYear: z.number(),
  savingsMMBtuPerYear: z.number()
});
export type Total = z.output<typeof total>;

export const officeRoutes = {
  audits: {
    method: 'GET',
    path: '/api/audits',
    summary: "The agency's audits, last changed first",
    access: 'reviewer',
    query: z.object({
      status: z.enum([...STATUSES, 'deleted']).optional(),
      assigneeId: id.optional(),
      search: words(200).optional(),
      before: count.optional().describe('The `next` of the page before.')
    }),
    response: z.object({ audits: z.array(listed), next: z.int().nullable() })
  },
  createJob: {
    method: 'POST',
    path: '/api/audits',
    summary: 'Start an audit with the published library, and assign it',
    access: 'reviewer',
    body: z.object({
      id: id.optional().describe('With one of your own, sending it again changes nothing.'),
      name: words(200).min(1),
      job: job.schema,
      assigneeId: id
    }),
    response: z.object({ id })
  },
  audit: {
    method: 'GET',
    path: '/api/audits/:auditId',
    summary: 'One audit, recomputed by the server',
    access: 'reviewer',
    params: ofAudit,
    response: z.object({
      audit: listed,
      revisionId: id,
      office,
      recomputed,
      isFinalized: z.boolean(),
      signedBy: z.string().nullable().describe('Null unless the client has signed the finalized audit.')
    })
  },
  assign: {
    method: 'PUT',
    path: '/api/audits/:auditId/assignee',
    summary: 'Assign an audit',
    access: 'reviewer',
    params: ofAudit,
    body: z.object({ assigneeId: id }),
    response: done
  },
  follow: {
    method: 'POST',
    path: '/api/audits/:auditId/follow',
    summary: 'Have an audit sync to your own devices',
    access: 'reviewer',
    params: ofAudit,
    response: done
  },
  unfollow: {
    method: 'DELETE',
    path: '/api/audits/:auditId/follow',
    summary: 'Stop an audit that is not assigned to you from syncing to your own devices',
    access: 'reviewer',
    params: ofAudit,
    response: done
  },
  review: {
    method: 'POST',
    path: '/api/audits/:auditId/review',
    summary: 'Approve a submitted audit, or return it with a comment',
    access: 'reviewer',
    params: ofAudit,
    body: z.object({
      revisionId: id.describe('The one that was reviewed.'),
      decision: z.enum(['approved', 'returned']),
      comment: words(4000).optional()
    }),
    response: done
  },
  revisions: {
    method: 'GET',
    path: '/api/audits/:auditId/revisions',
    summary: "An audit's history, newest first",
    access: 'reviewer',
    params: ofAudit,
    query: z.object({ before: count.optional() }),
    response: z.object({
      revisions: z.array(z.object({ id, kind: z.enum(REVISION_KINDS), at: time, by: z.string() })),
      next: z.int().nullable()
    })
  },
  revision: {
    method: 'GET',
    path: '/api/audits/:auditId/revisions/:revisionId',
    summary: 'What a revision changed',
    access: 'reviewer',
    params: ofRevision,
    response: z.object({
      changes: z.array(
        z.object({ path: z.array(z.string()), label: z.string(), before: z.string(), after: z.string() })
      )
    })
  },
  restore: {
    method: 'POST',
    path: '/api/audits/:auditId/revisions/:revisionId/restore',
    summary: 'Add a revision that is a copy of an earlier one. It also undoes a deletion.',
    access: 'reviewer',
    params: ofRevision,
    response: done
  },
  totals: {
    method: 'GET',
    path: '/api/totals',
    summary: 'Totals by auditor and status',
    access: 'reviewer',
    response: z.object({ totals: z.array(total) })
  },
  totalsCsv: {
    method: 'GET',
    path: '/api/totals.csv',
    summary: 'Totals by auditor and status, as CSV',
    access: 'reviewer',
    response: 'text/csv'
  },
  library: {
    method: 'GET',
    path: '/api/library',
    summary: 'The published library, and the latest re-run',
    access: 'reviewer',
    response: z.object({ library: library.nullable(), rerun: rerun.nullable() })
  },
  publishLibrary: {
    method: 'POST',
    path: '/api/library',
    summary: 'Publish a library to all tablets',
    access: 'administrator',
    body: library.pick({ formatVersion: true, document: true }),
    mostBytes: MB,
    response: library
  },
  rerun: {
    method: 'POST',
    path: '/api/library/rerun',
    summary:
      'Give the published library to every open or returned audit that is not finalized, in the background',
    access: 'administrator',
    response: rerun
  }
} as const satisfies Record<string, Route>;
