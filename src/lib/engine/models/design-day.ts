// What the design loads of a house and of a multifamily building share.
import { sum } from '../numbers.js';
import { latentBtuPerHrPerCfm } from '../physics/moist-air.js';
import type { Climate, Season } from '../weather/climate.js';
import type { DesignLoad, SizingLine } from './model.js';

export const JULY = 6;
/** A day's sun comes in over its 12 daytime hours, not all 24. */
export const DAYTIME_SUN_RATIO = 2;
/** The outside film in a 7.5 mph wind, the usual summer design condition. */
export const SUMMER_FILM_BTU_PER_HR_FT2_F = 4;

const INDOOR_F = { heating: 70, cooling: 75 };

/** How much colder, or warmer, it is outdoors than in. */
export const designDifferenceF = ({ design }: Climate, season: Season): number =>
  Math.max(0, season === 'heating' ? INDOOR_F.heating - design.heatingF : design.coolingF - INDOOR_F.cooling);

export const designLatentBtuPerHr = (cfm: number, { design, altitudeFt }: Climate): number =>
  cfm * Math.max(0, latentBtuPerHrPerCfm(design.coolingF, design.coolingWetBulbF, altitudeFt));

/** `ductShare` is what ducts or pipes lose, as a share of the components' load. */
export function designLoad(
  method: string,
  outdoorF: number,
  components: readonly SizingLine[],
  { ductShare = 0, latentBtuPerHr = 0 } = {}
): DesignLoad {
  const loadBtuPerHr = sum(components, ({ btuPerHr }) => btuPerHr);
  const ductLossBtuPerHr = ductShare * loadBtuPerHr;
  const requiredBtuPerHr = loadBtuPerHr + ductLossBtuPerHr + latentBtuPerHr;
  return { method, outdoorF, components, loadBtuPerHr, ductLossBtuPerHr, latentBtuPerHr, requiredBtuPerHr };
}
