import * as z from 'zod';
import { MB, MOST_IMAGE_BYTES } from '../../engine/limits.js';
import { climateSchema } from '../../engine/weather/climate.js';
import { content, id } from '../content.js';
import { count, KB, time, words, type Route } from './route.js';

/** How many earlier revisions a tablet remembers, to find where it parted from a restored server. */
export const MOST_ANCESTORS = 100;
export const MOST_ASKED_ABOUT = 500;
export const MOST_REVISION_BYTES = 8 * MB;

const mark = z.object({ seq: z.int().min(0), token: id }).meta({
  id: 'Mark',
  description: "One write in an agency's history. A server that lacks it has been restored."
});
export type Mark = z.output<typeof mark>;

/** Every sync request says whose it is, and the latest write that the tablet has heard of. */
const caller = z.object({ userId: id, markSeq: count.optional(), markToken: id.optional() });

export const STATUSES = ['open', 'submitted', 'returned', 'approved'] as const;
export type Status = (typeof STATUSES)[number];

const event = z
  .object({
    kind: z.enum(['assigned', 'submitted', 'returned', 'approved', 'changedAfterApproval']),
    at: time,
    by: z.string().optional().describe('Absent if the server did it.'),
    comment: z.string().optional()
  })
  .meta({ id: 'Event' });
export type OfficeEvent = z.output<typeof event>;

export const office = z
  .object({ status: z.enum(STATUSES), assigneeId: id.nullable(), events: z.array(event) })
  .meta({ id: 'Office' });
export type Office = z.output<typeof office>;

const head = z
  .object({
    auditId: id,
    seq: z.int(),
    revisionId: id,
    ancestors: z.array(id).describe('Newest first.'),
    content: content.optional().describe('Left out if the caller has it: it was just pushed, or is `held`.'),
    office
  })
  .meta({ id: 'Head', description: "An audit's latest revision." });
export type Head = z.output<typeof head>;

export const sha256 = z.string().regex(/^[0-9a-f]{64}$/, 'must be a SHA-256 in lowercase hexadecimal');

const push = z.object({
  revisionId: id.describe('Made up by the tablet. Sending it again changes nothing.'),
  ancestors: z
    .array(id)
    .max(MOST_ANCESTORS)
    .describe('The revision that this is based on, then its ancestors.'),
  content,
  yearSha256: sha256
    .optional()
    .describe('Of `weather.climate.year`, which is left out because an earlier revision had it.'),
  authorId: id
    .optional()
    .describe("Who made the edits, if the caller is sending a colleague's. The history then names both."),
  submit: z.boolean().optional().describe('Also submit it for review.'),
  recovered: z.boolean().optional().describe('This is a revision that the server once had, and has lost.')
});
export type Push = z.output<typeof push>;

/** Checked as the library of an audit of that version. */
export const library = z
  .object({ id, publishedAt: time, formatVersion: z.int(), document: z.record(z.string(), z.unknown()) })
  .meta({ id: 'PublishedLibrary' });
export type PublishedLibrary = z.output<typeof library>;

const station = z
  .object({ key: words(200).min(1), fileName: words(200), climate: climateSchema })
  .meta({ id: 'Station' });

const revision = z.object({ auditId: id, revisionId: id });
const holdings = z.object({
  revisions: z.array(revision).max(MOST_ASKED_ABOUT),
  photos: z.array(sha256).max(MOST_ASKED_ABOUT)
});

export const syncRoutes = {
  pull: {
    method: 'GET',
    path: '/api/sync/changes',
    summary: 'Your audits, and the library and stations, that have changed since a cursor',
    access: 'auditor',
    query: caller.extend({
      cursor: count,
      held: words(4000).optional().describe('Revisions, joined by commas, whose content need not be sent.')
    }),
    response: z.object({
      mark,
      cursor: z.int(),
      more: z.boolean(),
      audits: z.array(head),
      // Loose, so that a kind of weather from a newer version does not stop an older app's pull.
      stations: z.array(station.extend({ climate: z.record(z.string(), z.unknown()) })),
      library: library.optional()
    })
  },
  head: {
    method: 'GET',
    path: '/api/sync/audits/:auditId',
    summary: "One audit's latest revision",
    access: 'auditor',
    params: z.object({ auditId: id }),
    query: caller,
    response: z.object({ mark, head })
  },
  push: {
    method: 'POST',
    path: '/api/sync/audits/:auditId',
    summary: 'Add a revision, and merge it if the audit has moved on',
    access: 'auditor',
    params: z.object({ auditId: id }),
    query: caller,
    body: push,
    mostBytes: MOST_REVISION_BYTES,
    response: z.object({ mark, head })
  },
  lacking: {
    method: 'POST',
    path: '/api/sync/lacking',
    summary: 'Which of these revisions and photos the server lacks',
    access: 'auditor',
    query: caller,
    body: holdings,
    mostBytes: 256 * KB,
    response: holdings.extend({ mark })
  },
  putPhoto: {
    method: 'PUT',
    path: '/api/sync/photos/:sha256',
    summary: 'Store a photo under its hash',
    access: 'auditor',
    params: z.object({ sha256 }),
    query: caller,
    body: 'image/jpeg',
    mostBytes: MOST_IMAGE_BYTES,
    response: z.object({ mark })
  },
  photo: {
    method: 'GET',
    path: '/api/sync/photos/:sha256',
    summary: 'Get a photo',
    access: 'auditor',
    params: z.object({ sha256 }),
    response: 'image/jpeg'
  },
  putStation: {
    method: 'POST',
    path: '/api/sync/stations',
    summary: 'Share a weather station with the agency',
    access: 'auditor',
    query: caller,
    body: station,
    mostBytes: 256 * KB,
    response: z.object({ mark })
  },
  recoverLibrary: {
    method: 'POST',
    path: '/api/sync/library',
    summary: 'Give back a published library that the server has lost',
    access: 'administrator',
    query: caller,
    body: library,
    mostBytes: MB,
    response: z.object({ mark })
  }
} as const satisfies Record<string, Route>;
