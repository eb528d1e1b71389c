import type { Multifamily } from '../../audit/multifamily/building.js';
import type { Measure } from '../measure.js';
import { airSealing } from './shell/air-sealing.js';
import { FLOOR_MEASURES } from './shell/floors.js';
import { OPENING_MEASURES } from './shell/openings.js';
import { ROOF_MEASURES } from './shell/roofs.js';
import { WALL_MEASURES } from './shell/walls.js';
import { BOILER_MEASURES } from './systems/boilers.js';
import { ELECTRIC_MEASURES } from './systems/electric-loads.js';
import { HVAC_MEASURES } from './systems/hvac.js';
import { WATER_HEATING_MEASURES } from './systems/water-heating.js';

/** Every measure for a multifamily building, in the order of the MulTEA manual's 4.10. */
export const MULTIFAMILY_MEASURES: readonly Measure<Multifamily>[] = [
  ...WALL_MEASURES,
  ...OPENING_MEASURES,
  ...ROOF_MEASURES,
  ...FLOOR_MEASURES,
  airSealing,
  ...HVAC_MEASURES,
  ...BOILER_MEASURES,
  ...WATER_HEATING_MEASURES,
  ...ELECTRIC_MEASURES
];
