// Air leakage of the whole house, and the part of it that windows and doors account for (manual 2.2 and 4.4).
import { currentLeakage, leakageAsFound, volumeFt3, type Reading } from '../../audit/house-facts.js';
import type { Door, House, Window } from '../../audit/house.js';
import { scaled, type Monthly } from '../../calendar.js';
import { memo, memoRecent } from '../../memo.js';
import { at, sum } from '../../numbers.js';
import {
  AIR_BTU_PER_HR_F_PER_CFM,
  effectiveLeakageAreaFt2,
  flowAtPressureCfm
} from '../../physics/air-flow.js';
import { behindStorm, CRACK_EXPONENT, WINDOW_CRACKS } from '../../physics/cracks.js';
import type { Edition, MonthAir } from './edition.js';
import type { Setting } from './setting.js';

// Flow coefficients, as in physics/cracks.ts.
const NEW_WINDOW_FLOW = 0.011;
const BEST_SEALED_FLOW = 0.015;
const SEALING_REACH = 0.7;

function windowFlowCoefficient(window: Window): number {
  if (window.replacement) return NEW_WINDOW_FLOW;
  const existing = WINDOW_CRACKS[window.leakiness];
  if (window.addedStorm) return behindStorm(existing);
  return window.sealed ? existing - SEALING_REACH * Math.max(0, existing - BEST_SEALED_FLOW) : existing;
}

const windowCrackFt = ({ widthIn, heightIn, count }: Window) => (count * (widthIn + heightIn)) / 6;
const doorCrackFt = ({ areaFt2, count }: Door) =>
  count * (areaFt2 < 30 ? 6 * Math.sqrt(areaFt2 / 2) : 4 * Math.sqrt(areaFt2));

/** What leaks through the cracks of windows and doors at a pressure. */
export const openingsCfmAt = ({ windows, doors }: House, pressurePa: number, { air }: Edition): number =>
  pressurePa ** CRACK_EXPONENT *
  (sum(windows, (window) => windowFlowCoefficient(window) * windowCrackFt(window)) +
    sum(doors, (door) => air.doorFlowCoefficient(door) * doorCrackFt(door)));

const leakAlike = (a: House, b: House) =>
  a.airLeakage === b.airLeakage && a.windows === b.windows && a.doors === b.doors;

export interface Infiltration {
  naturalCfm(reading: Reading): Monthly;
  flows(house: House): Monthly<MonthAir>;
  meanUaBtuPerHrF(house: House): number;
}

export function prepareInfiltration({ base, site, edition: { air } }: Setting): Infiltration {
  const factor = air.flowFactor(base.stories, site.climate.altitudeFt);
  const cfmPerCfm50 = scaled(
    site.specificInfiltrationFtPerMin(base.operation.heatingDayF),
    effectiveLeakageAreaFt2(1) * factor
  );
  const cfm50Of = ({ cfm, pressurePa }: Reading) =>
    flowAtPressureCfm(cfm, pressurePa, 50, air.pressureExponent);
  const naturalCfm = (reading: Reading) => scaled(cfmPerCfm50, cfm50Of(reading));
  const unmeasured = air.unmeasuredCfm50PerFt2;
  const presumed =
    leakageAsFound(base) || unmeasured === undefined
      ? undefined
      : naturalCfm({ cfm: unmeasured * base.floorAreaFt2, pressurePa: 50 });

  const windowCracks = memo((windows: House['windows']) =>
    sum(windows, (window) => windowFlowCoefficient(window) * windowCrackFt(window))
  );
  const doorCracks = memo((doors: House['doors']) =>
    sum(
      doors,
      (door) =>
        air.doorFlowCoefficient(door.replaced ? { ...door, leakiness: 'tight' } : door) * doorCrackFt(door)
    )
  );
  const foundCfm = presumed ?? naturalCfm(currentLeakage(base));
  const cracks = site.months.map(({ crackFlowFactor }, month) => {
    const windowsCfm = crackFlowFactor * windowCracks(base.windows);
    const doorsCfm = crackFlowFactor * doorCracks(base.doors);
    const scales = air.crackScales({
      windowsCfm,
      doorsCfm,
      houseCfm: at(foundCfm, month),
      volumeFt3: volumeFt3(base)
    });
    return {
      windowsCfm: windowsCfm * scales.windowTotal,
      doorsCfm: doorsCfm * scales.doorTotal,
      perWindowCrack: crackFlowFactor * scales.oneWindow,
      perDoorCrack: crackFlowFactor
    };
  });

  function flowsFor(house: House): Monthly<MonthAir> {
    const houseCfm = naturalCfm(currentLeakage(house));
    const moistCfm = (house.airLeakage.sealed ? undefined : presumed) ?? houseCfm;
    const windowsClosed = windowCracks(base.windows) - windowCracks(house.windows);
    const doorsClosed = doorCracks(base.doors) - doorCracks(house.doors);
    return cracks.map((crack, month) => {
      const windowsSaved = windowsClosed * crack.perWindowCrack;
      const doorsSaved = doorsClosed * crack.perDoorCrack;
      return {
        houseCfm: houseCfm[month] as number,
        savedCfm: windowsSaved + doorsSaved,
        moistCfm: moistCfm[month] as number,
        windowsCfm: crack.windowsCfm - windowsSaved,
        doorsCfm: crack.doorsCfm - doorsSaved
      };
    });
  }

  const flows = memoRecent(leakAlike, flowsFor);
  const meanUaBtuPerHrF = (house: House) =>
    (AIR_BTU_PER_HR_F_PER_CFM *
      sum(flows(house), ({ houseCfm, savedCfm }) => air.outdoorShare * houseCfm - savedCfm)) /
    12;
  return { naturalCfm, flows, meanUaBtuPerHrF };
}
