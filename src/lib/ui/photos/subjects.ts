// Which photos are shown where.
import type { ResolvedAudit } from '$lib/engine/audit/resolved-audit.js';
import type { Path } from '$lib/engine/spec/spec.js';
import { formPlaceAt } from '../audit/places.js';
import { samePath } from '../audit/sections.js';

export type Photo = ResolvedAudit['photos'][number];

const PHOTOGRAPHED = ['job', 'building', 'multifamily', 'safety', 'itemizedCosts', 'bills'];

export const isJob = (path: Path): boolean => samePath(path, ['job']);

export const subjectOf = (path: Path): string | undefined => (isJob(path) ? undefined : path.join('/'));

/** Every component does, and every group that has notes. */
export function takesPhotos(audit: ResolvedAudit, path: Path): boolean {
  const place = PHOTOGRAPHED.includes(path[0] ?? '') ? formPlaceAt(audit, path) : undefined;
  return (
    place !== undefined && (place.isItem || (place.spec.kind === 'group' && 'notes' in place.spec.fields))
  );
}

/** The job also gets the photos of components that are gone, so that none is ever out of reach. */
export const photosAt = (audit: ResolvedAudit, path: Path): Photo[] =>
  audit.photos.filter(
    ({ subject = '' }) =>
      subject === path.join('/') || (isJob(path) && !takesPhotos(audit, subject.split('/')))
  );
