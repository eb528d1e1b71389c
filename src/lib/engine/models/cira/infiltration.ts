// Sherman and Grimsrud's model, as corrections to the reference house's specific infiltration.
import { currentLeakage, isSlab, leakageAsFound, volumeFt3 } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import type { Monthly } from '../../calendar.js';
import { clamp, sum } from '../../numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT } from '../../physics/air-flow.js';
import { shieldingCoefficient, type Shelter, type Terrain } from '../../physics/leakage.js';
import { M_PER_FT } from '../../units.js';
import type { Season } from '../../weather/climate.js';
import type { Setting } from './setting.js';

/** The paper's terrain parameters α and γ (Sherman and Grimsrud, 1980). The hourly model has ASHRAE's later profile. */
const TERRAIN: Record<Terrain, readonly [number, number]> = {
  water: [1.3, 0.1],
  open: [1, 0.15],
  rural: [0.85, 0.2],
  suburban: [0.67, 0.25],
  city: [0.47, 0.35]
};

/** Air leaves a hole at this speed under 4 Pa. */
const FT_PER_MIN_AT_4_PA = 508;

/** Leakage area for each unit of area. The paper gives none: these are our round figures for older frame houses. */
const SPECIFIC_LEAKAGE = { ceiling: 1.8e-4, wall: 2e-4, floor: 2.2e-4 };

/** In ft². */
export interface LeakageAreas {
  readonly total: number;
  readonly ceiling: number;
  readonly floor: number;
}

const areaOf = (cfm: number, pressurePa: number) =>
  flowAtPressureCfm(cfm, pressurePa, 4, HOUSE_FLOW_EXPONENT) / FT_PER_MIN_AT_4_PA;

function estimatedLeakage({ base: house, openingsCfmAt }: Setting): LeakageAreas {
  const ceiling = SPECIFIC_LEAKAGE.ceiling * sum(house.attics, (attic) => attic.areaFt2);
  const floor =
    SPECIFIC_LEAKAGE.floor *
    sum(house.foundations, (each) => (isSlab(each) || each.type === 'conditioned' ? 0 : each.areaFt2));
  const walls =
    SPECIFIC_LEAKAGE.wall * sum(house.walls, (wall) => wall.grossAreaFt2) +
    openingsCfmAt(house, 4) / FT_PER_MIN_AT_4_PA;
  return { total: ceiling + floor + walls, ceiling, floor };
}

/** The paper's Table 1: what was not measured is the estimate, scaled to the measured total. Sealing keeps the shares. */
export function leakageAreas(house: House, setting: Setting): LeakageAreas {
  const estimate = estimatedLeakage(setting);
  const found = leakageAsFound(setting.base);
  const foundFt2 = found ? areaOf(found.cfm, found.pressurePa) : estimate.total;
  const { cfm, pressurePa } = currentLeakage(house);
  const nowFt2 = found
    ? areaOf(cfm, pressurePa)
    : Math.min(foundFt2, house.airLeakage.sealed ? areaOf(cfm, pressurePa) : Infinity);
  const total = nowFt2 * setting.sealedShare(house);
  const part = (key: 'ceiling' | 'floor') => {
    const cfm50 = house.airLeakage[`${key}Cfm50`];
    return (
      total * Math.min(1, cfm50 === undefined ? estimate[key] / estimate.total : areaOf(cfm50, 50) / foundFt2)
    );
  };
  return { total, ceiling: part('ceiling'), floor: Math.min(part('floor'), total - part('ceiling')) };
}

/** Both are 1 for the reference house. */
export function corrections(
  { total, ceiling, floor }: LeakageAreas,
  heightFt: number,
  terrain: Terrain,
  shelter: Shelter
): { stack: number; wind: number } {
  const [level, tilt] =
    total > 0 ? [clamp((ceiling + floor) / total, 0, 1), (ceiling - floor) / total] : [0, 0];
  const height = (heightFt * M_PER_FT) / 10;
  const [alpha, gamma] = TERRAIN[terrain];
  return {
    stack: 1.6 * (1 + level / 2) * Math.max(0, 1 - (tilt / (2 - level)) ** 2) ** 1.5 * Math.sqrt(height),
    wind: 8.15 * shieldingCoefficient(shelter) * Math.cbrt(1 - level) * alpha * height ** gamma
  };
}

/** The outdoor air that carries heat in or out, with fans as means over the day. */
export function outdoorAirCfm(house: House, season: Season, setting: Setting): Monthly {
  const { base, site } = setting;
  const areas = leakageAreas(house, setting);
  const { stack, wind } = corrections(
    areas,
    house.stories * house.ceilingHeightFt,
    house.terrain,
    house.shelter
  );
  const meanCfm = (weight: (fan: House['ventilationFans'][number]) => number) =>
    sum(house.ventilationFans, (fan) => (weight(fan) * fan.flowCfm * fan.hoursPerDay) / 24);
  const unbalanced = meanCfm(({ type }) => (type === 'exhaust' ? 1 : type === 'supply' ? -1 : 0));
  const balanced = meanCfm(({ type, recoveryPercent }) =>
    type === 'balanced' ? 1 - recoveryPercent / 100 : 0
  );
  const { steady, naturalAirChangesPerHr = 0 } = house.airLeakage;
  const steadyCfm = steady
    ? (((naturalAirChangesPerHr * volumeFt3(house)) / 60) * areas.total) / leakageAreas(base, setting).total
    : undefined;
  return site.months.map(
    (month) =>
      balanced +
      Math.hypot(
        steadyCfm ?? areas.total * Math.hypot(stack * month.stack[season], wind * month.wind),
        unbalanced
      )
  );
}
