import { HOUSE_MEASURES } from './house/measures.js';
import type { Measure } from './measure.js';
import { MULTIFAMILY_MEASURES } from './multifamily/measures.js';

/** Every measure, as a library sees it. Kinds and labels are unique. */
export const MEASURES: readonly Omit<Measure<never>, 'propose'>[] = [
  ...HOUSE_MEASURES,
  ...MULTIFAMILY_MEASURES
];
