// The tables. After a change here, `npm run migration` writes the next migration; one that has shipped is never edited.
import {
  bigint,
  boolean,
  customType,
  doublePrecision,
  index,
  integer,
  pgTable,
  primaryKey,
  text,
  timestamp
} from 'drizzle-orm/pg-core';
import type { Climate } from '../../engine/weather/climate.js';
import type { RevisionKind } from '../../sync/api/office.js';
import type { Role } from '../../sync/api/route.js';
import type { OfficeEvent, Status } from '../../sync/api/sync.js';
import type { AnyContent } from '../../sync/content.js';

/** JSON in a text column, since PostgreSQL's own JSON types refuse some text that users can type. */
const json = <T>() =>
  customType<{ data: T; driverData: string }>({
    dataType: () => 'text',
    toDriver: (value) => JSON.stringify(value),
    fromDriver: (stored) => JSON.parse(stored) as T
  })();
const bytes = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' });
const time = () => timestamp({ withTimezone: true });
const now = () => time().notNull().defaultNow();
/** A place in an agency's history; see `history.ts`. */
const seq = () => bigint({ mode: 'number' }).notNull();

export const settings = pgTable('settings', { key: text().primaryKey(), value: text().notNull() });

export const agencies = pgTable('agencies', {
  id: text().primaryKey(),
  name: text().notNull(),
  seq: seq(),
  token: text().notNull()
});

const agencyId = () =>
  text()
    .notNull()
    .references(() => agencies.id);

export const marks = pgTable(
  'marks',
  { agencyId: agencyId(), seq: seq(), token: text().notNull() },
  (table) => [primaryKey({ columns: [table.agencyId, table.seq] })]
);

// The next four are better-auth's.
export const users = pgTable(
  'users',
  {
    id: text().primaryKey(),
    name: text().notNull(),
    email: text().notNull().unique(),
    emailVerified: boolean().notNull().default(false),
    image: text(),
    createdAt: now(),
    updatedAt: now(),
    agencyId: agencyId(),
    role: text().$type<Role>().notNull(),
    disabled: boolean().notNull().default(false)
  },
  (table) => [index('users_by_agency').on(table.agencyId)]
);

const userId = () =>
  text()
    .notNull()
    .references(() => users.id);

export const sessions = pgTable(
  'sessions',
  {
    id: text().primaryKey(),
    token: text().notNull().unique(),
    userId: userId(),
    expiresAt: time().notNull(),
    createdAt: now(),
    updatedAt: now(),
    ipAddress: text(),
    userAgent: text()
  },
  (table) => [index('sessions_by_user').on(table.userId)]
);

export const accounts = pgTable(
  'accounts',
  {
    id: text().primaryKey(),
    accountId: text().notNull(),
    providerId: text().notNull(),
    userId: userId(),
    accessToken: text(),
    refreshToken: text(),
    idToken: text(),
    accessTokenExpiresAt: time(),
    refreshTokenExpiresAt: time(),
    scope: text(),
    password: text(),
    createdAt: now(),
    updatedAt: now()
  },
  (table) => [index('accounts_by_user').on(table.userId)]
);

export const verifications = pgTable('verifications', {
  id: text().primaryKey(),
  identifier: text().notNull(),
  value: text().notNull(),
  expiresAt: time().notNull(),
  createdAt: now(),
  updatedAt: now()
});

/** Set-up codes, invitations and password links. Only a hash of each is kept. */
export const passes = pgTable('passes', {
  id: text().primaryKey(),
  hash: text().notNull().unique(),
  kind: text().$type<'setUp' | 'invitation' | 'reset'>().notNull(),
  agencyId: text().references(() => agencies.id),
  email: text(),
  role: text().$type<Role>(),
  expiresAt: time().notNull()
});

export const attempts = pgTable('attempts', {
  key: text().primaryKey(),
  count: integer().notNull(),
  expiresAt: time().notNull()
});

/** Each audit's head, its standing with the office, and what lists and totals need. */
export const audits = pgTable(
  'audits',
  {
    agencyId: agencyId(),
    id: text().notNull(),
    seq: seq(),
    headId: text().notNull(),
    ancestors: text().array().notNull(),
    /** Those whose devices get it. */
    followerIds: text().array().notNull(),
    assigneeId: text(),
    status: text().$type<Status>().notNull(),
    events: json<OfficeEvent[]>().notNull(),
    name: text().notNull(),
    client: text().notNull(),
    address: text().notNull(),
    jobNumber: text().notNull(),
    deleted: boolean().notNull(),
    finalized: boolean().notNull(),
    conflicts: integer().notNull(),
    costUsd: doublePrecision(),
    savingsUsdPerYear: doublePrecision(),
    savingsMMBtuPerYear: doublePrecision('savings_mmbtu_per_year'),
    sir: doublePrecision(),
    usesExamples: boolean(),
    dwellingUnits: integer(),
    buyDownUsd: doublePrecision(),
    updatedAt: now()
  },
  (table) => [
    primaryKey({ columns: [table.agencyId, table.id] }),
    index('audits_by_seq').on(table.agencyId, table.seq)
  ]
);

/** An audit's head holds the work of every one of its rows here. */
export const revisions = pgTable(
  'revisions',
  {
    agencyId: text().notNull(),
    auditId: text().notNull(),
    id: text().notNull(),
    seq: seq(),
    kind: text().$type<RevisionKind>().notNull(),
    /** What it was made from; for a merge, the head before it. */
    parentId: text(),
    /** False for one that came in through a merge, and so lacks some earlier work. */
    wasHead: boolean().notNull(),
    userId: text().notNull(),
    /** Null unless someone other than its author sent it. */
    senderId: text(),
    at: now(),
    /** Null for one that was lost in a restore, and is known only as the ancestor of one that came back. */
    content: json<AnyContent>(),
    /** Of the year of weather that is left out of `content`. Read both through `audits/years.ts`. */
    yearSha256: text()
  },
  (table) => [primaryKey({ columns: [table.agencyId, table.auditId, table.id] })]
);

export const photos = pgTable(
  'photos',
  { agencyId: agencyId(), sha256: text().notNull(), jpeg: bytes().notNull() },
  (table) => [primaryKey({ columns: [table.agencyId, table.sha256] })]
);

export const years = pgTable(
  'years',
  { agencyId: agencyId(), sha256: text().notNull(), packed: json<string>().notNull() },
  (table) => [primaryKey({ columns: [table.agencyId, table.sha256] })]
);

export const stations = pgTable(
  'stations',
  {
    agencyId: agencyId(),
    key: text().notNull(),
    seq: seq(),
    fileName: text().notNull(),
    climate: json<Climate>().notNull()
  },
  (table) => [primaryKey({ columns: [table.agencyId, table.key] })]
);

export const libraries = pgTable(
  'libraries',
  {
    agencyId: agencyId(),
    id: text().notNull(),
    seq: seq(),
    publishedAt: time().notNull(),
    userId: userId(),
    formatVersion: integer().notNull(),
    document: json<Record<string, unknown>>().notNull()
  },
  (table) => [primaryKey({ columns: [table.agencyId, table.id] })]
);

export const reruns = pgTable('reruns', {
  id: text().primaryKey(),
  agencyId: agencyId(),
  libraryId: text().notNull(),
  userId: userId(),
  total: integer().notNull(),
  done: integer().notNull().default(0),
  incomplete: integer().notNull().default(0),
  failed: integer().notNull().default(0),
  /** Audits are taken in order of id, so that the work can go on after a stop. */
  lastAuditId: text().notNull().default(''),
  startedAt: now(),
  finishedAt: time()
});
