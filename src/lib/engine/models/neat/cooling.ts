// Seasonal efficiency of cooling equipment (manual 2.6 and 4.4).
import { ratedSeer } from '../../audit/house-facts.js';
import type { CoolingSystem } from '../../audit/house.js';
import { evaporativeCoolerEer } from '../../physics/evaporative-cooling.js';
import { tuneUpRatio } from '../../physics/ratings.js';
import type { Setting } from './setting.js';

/** Btu removed per watt-hour, before ducts. */
export function seasonalSeer(
  unit: CoolingSystem,
  { edition: { equipment }, site: { climate } }: Setting
): number {
  if (unit.type === 'evaporative') return evaporativeCoolerEer(climate);
  const rated = ratedSeer(unit, equipment.seerOfYear);
  const seer = unit.type === 'room' ? rated : equipment.seerInClimate(rated, climate);
  return unit.tunedUp ? seer * tuneUpRatio(seer) : seer;
}
