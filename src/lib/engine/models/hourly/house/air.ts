// The outdoor air that reaches the living space: leaks, fans and open windows.
import {
  currentLeakage,
  isExposedFloor,
  isSloped,
  volumeFt3,
  wallAboveGradeFt,
  windowGrossAreaFt2
} from '../../../audit/house-facts.js';
import type { House } from '../../../audit/house.js';
import { sum } from '../../../numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT } from '../../../physics/air-flow.js';
import { houseLeaks, OPEN_WINDOW_AREA_SHARE, openingLeaks } from '../../../physics/leakage.js';
import type { Air } from '../core/building.js';
import { fanOf } from '../equipment.js';
import { ridgeHeightFt } from './attics.js';
import type { Setting } from './setting.js';

const SEALED_COMBUSTION_FROM = { afuePercent: 89, energyFactor: 0.63 };

function hasOpenFlue({ heatingSystems, waterHeaters }: House): boolean {
  const burnsIndoors = (unit: { fuel: string; location: string }) =>
    unit.fuel !== 'electricity' && unit.location === 'heated';
  return (
    heatingSystems.some(
      (system) =>
        burnsIndoors(system) &&
        system.type !== 'unventedSpaceHeater' &&
        (system.afuePercent ?? 0) < SEALED_COMBUSTION_FROM.afuePercent
    ) ||
    waterHeaters.some(
      (heater) =>
        burnsIndoors(heater) &&
        (heater.energyFactor ?? heater.uniformEnergyFactor ?? 0) < SEALED_COMBUSTION_FROM.energyFactor
    )
  );
}

/** From the lowest heated point above ground to the highest: under a sloped ceiling, the ridge. */
export function stackHeightFt({ stories, ceilingHeightFt, foundations, attics }: House): number {
  const basementFt = foundations.map((each) => (each.type === 'conditioned' ? wallAboveGradeFt(each) : 0));
  const slopedFt2 = sum(attics, (attic) => (isSloped(attic) ? attic.areaFt2 : 0));
  const pitch =
    slopedFt2 > 0
      ? sum(attics, (attic) => (isSloped(attic) ? attic.areaFt2 * attic.roofPitch : 0)) / slopedFt2
      : 0;
  return stories * ceilingHeightFt + Math.max(0, ...basementFt) + ridgeHeightFt(slopedFt2, pitch);
}

function isRaised({ foundations }: House): boolean {
  const raisedFt2 = sum(foundations, (floor) =>
    floor.type === 'vented' || (isExposedFloor(floor) && !floor.overGarage) ? floor.areaFt2 : 0
  );
  return raisedFt2 > sum(foundations, (floor) => floor.areaFt2) / 2;
}

function cfm50Of(house: House, setting: Setting): number {
  const { cfm, pressurePa } = currentLeakage(house);
  return setting.sealedShare(house) * flowAtPressureCfm(cfm, pressurePa, 50, HOUSE_FLOW_EXPONENT);
}

export function livingAir(house: House, setting: Setting): Air {
  const { base, exposure } = setting;
  const { steady, naturalAirChangesPerHr = 0 } = house.airLeakage;
  const heightFt = stackHeightFt(house);
  const cfm50 = cfm50Of(house, setting);
  const openFt2 =
    (OPEN_WINDOW_AREA_SHARE *
      house.operation.operableWindowsPercent *
      sum(house.windows, windowGrossAreaFt2)) /
    100;
  return {
    steadyCfm: steady
      ? ((naturalAirChangesPerHr * volumeFt3(house)) / 60) * (cfm50 / cfm50Of(base, setting))
      : 0,
    leaks: steady
      ? undefined
      : houseLeaks({ ...exposure, cfm50, heightFt, hasFlue: hasOpenFlue(base), isRaised: isRaised(house) }),
    windows:
      openFt2 > 0 ? openingLeaks({ ...exposure, heightFt, areaFt2: openFt2, levelShare: 0 }) : undefined,
    fans: house.ventilationFans.map((fan) => fanOf(fan))
  };
}
