// The air around equipment and pipes.
import type { LOCATION_LABELS } from '../../../../audit/multifamily/systems/fields.js';
import type { Monthly } from '../../../../calendar.js';
import { monthlyDryBulbF } from '../../../../weather/climate.js';
import type { Setting } from '../setting.js';

export const INDOOR_F = 67.5;

/** Source: MulTEA manual, 4.9, step 1. */
export const aroundF = (place: keyof typeof LOCATION_LABELS, outdoorF: number): number =>
  place === 'conditioned' ? INDOOR_F : place === 'semiConditioned' ? (INDOOR_F + outdoorF) / 2 : outdoorF;

/** Our assumption: boilers and winter pilots are lit in the months that average below this. */
const HEATING_SEASON_BELOW_F = 60;

export const heatingSeason = ({ climate }: Setting): Monthly<boolean> =>
  monthlyDryBulbF(climate).map((meanF) => meanF < HEATING_SEASON_BELOW_F);
