import { and, count, eq, sql, type Column } from 'drizzle-orm';
import { sum } from '../../engine/numbers.js';
import { writeCsv } from '../../formats/spreadsheet/write-csv.js';
import type { officeRoutes, Total } from '../../sync/api/office.js';
import type { Db } from '../database/database.js';
import { audits, users } from '../database/schema.js';
import type { Handlers } from '../services.js';

const sumOf = (column: Column) => sql<number>`coalesce(sum(${column}), 0)`;

/** Without the audits in the bin. */
const totalsOf = (db: Db, agencyId: string): Promise<Total[]> =>
  db
    .select({
      auditor: sql<string>`coalesce(${users.name}, '')`,
      status: audits.status,
      audits: count(),
      withFigures: count(audits.costUsd),
      onExamples: sql<number>`count(*) filter (where ${audits.usesExamples})::int`,
      dwellingUnits: sql<number>`${sumOf(audits.dwellingUnits)}::int`,
      costUsd: sumOf(audits.costUsd),
      buyDownUsd: sumOf(audits.buyDownUsd),
      savingsUsdPerYear: sumOf(audits.savingsUsdPerYear),
      savingsMMBtuPerYear: sumOf(audits.savingsMMBtuPerYear)
    })
    .from(audits)
    .leftJoin(users, eq(users.id, audits.assigneeId))
    .where(and(eq(audits.agencyId, agencyId), eq(audits.deleted, false)))
    .groupBy(users.id, audits.status)
    .orderBy(users.name, audits.status);

const HEADINGS = {
  audits: 'Audits',
  withFigures: 'Audits in the sums',
  onExamples: 'Of those on example prices or costs',
  costUsd: 'Cost ($)',
  savingsUsdPerYear: 'Savings ($ a year)',
  savingsMMBtuPerYear: 'Savings (MMBtu a year)',
  dwellingUnits: 'Dwelling units',
  buyDownUsd: 'Leveraged ($)'
} as const;
const FIGURES = Object.keys(HEADINGS) as (keyof typeof HEADINGS)[];

export const totalsHandlers: Handlers<Pick<typeof officeRoutes, 'totals' | 'totalsCsv'>> = {
  totals: async ({ user }, { db }) => ({ totals: await totalsOf(db, user.agencyId) }),

  async totalsCsv({ user }, { db }) {
    const totals = await totalsOf(db, user.agencyId);
    const figures = (rows: Total[]) => FIGURES.map((key) => Number(sum(rows, (row) => row[key]).toFixed(2)));
    return writeCsv([
      ['Auditor', 'Status', ...Object.values(HEADINGS)],
      ...totals.map((row) => [row.auditor, row.status, ...figures([row])]),
      ['All', 'all', ...figures(totals)]
    ]);
  }
};
