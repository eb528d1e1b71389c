// What the list knows of each audit, and how it is searched and sorted.
import type { Audit } from '../engine/audit/audit.js';
import { stationKey, type AuditSummary, type StoredAudit } from './database.js';

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Readonly<Record<string, string>> = {
  đ: 'd',
  ł: 'l',
  ø: 'o',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe'
};

/** Without case, accents or apostrophes, which a tablet's keyboard curls. */
const searchable = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\p{M}'‘’]/gu, '')
    .replace(/[đłøıßæœ]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

export const awaitedStation = ({ weather }: Audit): string | undefined =>
  weather?.station && !weather.climate ? stationKey(weather.station) : undefined;

export function summaryOf(
  { id, revision, binned, conflicts, document }: StoredAudit,
  updatedAt: number
): AuditSummary {
  const { name, job = {}, weather } = document;
  const shown = {
    name: name?.trim() || undefined,
    client: job.clientName?.trim() || undefined,
    address: [job.street, job.city, [job.state, job.zipCode].filter(Boolean).join(' ')]
      .filter(Boolean)
      .join(', '),
    jobNumber: job.jobNumber?.trim() || undefined,
    place: weather?.climate?.name ?? weather?.place
  };
  return {
    id,
    revision,
    ...shown,
    searchText: searchable(Object.values(shown).join(' ')),
    libraryName: document.library?.name,
    isMultifamily: document.buildingType === 'multifamily',
    finalized: document.final !== undefined,
    binned,
    conflicts: conflicts.length,
    updatedAt,
    awaitedStation: awaitedStation(document)
  };
}

/** The audits that have every word of the query. */
export function matching(summaries: readonly AuditSummary[], query: string): AuditSummary[] {
  const words = searchable(query).split(/[\s,]+/);
  return summaries.filter(({ searchText }) => words.every((word) => searchText.includes(word)));
}

export const ORDERS = {
  newest: 'Last edited',
  oldest: 'Oldest edit',
  name: 'Name',
  client: 'Client',
  jobNumber: 'Job number'
} as const;

export type Order = keyof typeof ORDERS;

/** Blanks come last, and job 9 comes before job 10. */
export function sorted(summaries: readonly AuditSummary[], order: Order): AuditSummary[] {
  const newest = [...summaries].sort((a, b) => b.updatedAt - a.updatedAt);
  if (order === 'newest') return newest;
  if (order === 'oldest') return newest.reverse();
  const { compare } = new Intl.Collator('en-US', { numeric: true, sensitivity: 'base' });
  return newest.sort(({ [order]: a }, { [order]: b }) => (a && b ? compare(a, b) : Number(!a) - Number(!b)));
}
