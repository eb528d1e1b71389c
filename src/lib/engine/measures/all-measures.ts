import type { Multifamily } from '../audit/multifamily/building.js';
import { HOUSE_MEASURES } from './house/measures.js';
import type { Measure } from './measure.js';
import { SHELL_MEASURES } from './multifamily/shell/measures.js';
import { SYSTEM_MEASURES } from './multifamily/systems/measures.js';

export const MULTIFAMILY_MEASURES: readonly Measure<Multifamily>[] = [...SHELL_MEASURES, ...SYSTEM_MEASURES];

/** Every measure, as a library sees it. Kinds and labels are unique. */
export const MEASURES: readonly Omit<Measure<never>, 'propose'>[] = [
  ...HOUSE_MEASURES,
  ...MULTIFAMILY_MEASURES
];
