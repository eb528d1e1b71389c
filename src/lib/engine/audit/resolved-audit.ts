import type { Resolved } from '../spec/spec.js';
import type { ActualWeather } from '../weather/actual.js';
import type { auditSpec } from './audit.js';
import type { House } from './house.js';
import { unitCount } from './multifamily/zones.js';

/** An audit with every blank filled in. */
export interface ResolvedAudit extends Resolved<typeof auditSpec> {
  readonly building: House;
  readonly actualWeather: ActualWeather;
}

export type ItemizedCost = ResolvedAudit['itemizedCosts'][number];
export type Meter = ResolvedAudit['bills']['meters'][number];

export const dwellingUnitsOf = ({ buildingType, multifamily }: ResolvedAudit): number =>
  buildingType === 'multifamily' ? unitCount(multifamily) : 1;
