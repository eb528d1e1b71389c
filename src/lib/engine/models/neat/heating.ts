// Seasonal efficiency of heating equipment, and what measures do to it (manual 2.6 and 4.4).
import { hasPilot, isBoiler, ratedHspf } from '../../audit/house-facts.js';
import type { HeatingSystem } from '../../audit/house.js';
import { isGas, isOil } from '../../fuels.js';
import { BTU_PER_WH, MMBTU_PER_THERM } from '../../units.js';
import { ductsAreEvaluated } from './ducts.js';
import type { Setting } from './setting.js';

const SEASONAL_OVER_STEADY_STATE = 0.95;
const RETENTION_BURNER_PERCENT = 80;
const DUCT_TUNE_UP_POINTS = { good: 2.5, fair: 5, poor: 7.5 };
const GRAVITY_SHARE_OF_DUCT_POINTS = 0.75;

function steadyStatePercent(system: HeatingSystem, { edition }: Setting): number {
  const { afuePercent, steadyStateEfficiencyPercent, outputKBtuPerHr = 0, inputKBtuPerHr = 1 } = system;
  if (afuePercent === undefined)
    return steadyStateEfficiencyPercent ?? (100 * outputKBtuPerHr) / inputKBtuPerHr;
  return system.isNew && edition.equipment.ratesReplacementAtSteadyState
    ? afuePercent
    : afuePercent / SEASONAL_OVER_STEADY_STATE;
}

function tuneUpPoints(
  system: HeatingSystem,
  percent: number,
  { base, edition: { equipment } }: Setting
): number {
  const share =
    system.type === 'forcedAirFurnace'
      ? 1
      : system.type === 'gravityFurnace'
        ? GRAVITY_SHARE_OF_DUCT_POINTS
        : 0;
  const gainsInDucts = equipment.tuneUpAlwaysGainsInDucts || !ductsAreEvaluated(base);
  return (
    equipment.tuneUpPoints(system, percent) +
    (gainsInDucts ? share * DUCT_TUNE_UP_POINTS[system.condition] : 0)
  );
}

/** The share of its fuel that a vent damper saves a unit. */
function damperSaving(system: HeatingSystem, damper: 'thermal' | 'electric', { edition }: Setting): number {
  const forFurnace = damper === 'electric' && !isOil(system.fuel) ? 0.06 : 0.04;
  return forFurnace * (isBoiler(system) ? 1.5 : 1) * edition.equipment.damperShare(system.location);
}

/** Heat out over fuel in, before ducts, dampers and pilots. */
export function seasonalEfficiency(system: HeatingSystem, setting: Setting): number {
  if (system.type === 'heatPump') {
    return setting.edition.equipment.hspfInClimate(ratedHspf(system), setting.site.climate) / BTU_PER_WH;
  }
  if (system.fuel === 'electricity') return system.location === 'heated' ? 1 : 0.95;
  const percent = steadyStatePercent(system, setting);
  if (system.addedRetentionBurner) {
    const offCycle = system.ventDamper === 'present' ? 0 : damperSaving(system, 'electric', setting);
    return (SEASONAL_OVER_STEADY_STATE * RETENTION_BURNER_PERCENT) / 100 / (1 - offCycle);
  }
  return (
    (SEASONAL_OVER_STEADY_STATE * (percent + (system.tunedUp ? tuneUpPoints(system, percent, setting) : 0))) /
    100
  );
}

/** The fuel that a pilot burns to no purpose. Source: Gettings's fits, manual 4.4. */
function pilotMMBtu(system: HeatingSystem, degreeDays65: number) {
  const winter = 0.042392 * degreeDays65 ** 0.74214 * MMBTU_PER_THERM;
  const allYear = 145.875 * Math.max(1, degreeDays65) ** -0.12188 * MMBTU_PER_THERM;
  return { winter, summer: system.pilot === 'allYear' ? Math.max(0, allYear - winter) : 0 };
}

/** A unit's yearly fuel, and that of the whole house: now, and sealed but otherwise as found. */
export interface HeatingFuel {
  readonly unitMMBtu: number;
  readonly houseMMBtu: number;
  sealedHouseMMBtu(): number;
}

/** The share of a unit's fuel that an added damper and IID save. Their winter savings overlap. */
export function offCycleSaving(system: HeatingSystem, fuel: HeatingFuel, setting: Setting): number {
  const { equipment } = setting.edition;
  const credited =
    system.isNew && equipment.ratesReplacementAtSteadyState && (isGas(system.fuel) || isOil(system.fuel));
  if (system.isNew && !credited) return 0;
  const damper = credited && system.ventDamper !== 'present' ? 'electric' : system.addedDamper;
  const byDamper = damper ? damperSaving(system, damper, setting) : 0;
  const losesPilot = system.addedIid || (credited && hasPilot(system));
  const unitMMBtu = fuel.unitMMBtu * (system.addedIid ? system.addedIid.atHeatingMMBtu / fuel.houseMMBtu : 1);
  if (!losesPilot || !(unitMMBtu > 0)) return byDamper;
  const { winter, summer } = pilotMMBtu(system, setting.site.heatingDegreeDays65);
  const damperMMBtu = byDamper * unitMMBtu;
  const savedMMBtu = damper
    ? Math.max(damperMMBtu, winter) + Math.min(damperMMBtu, winter) / 2 + summer
    : Math.min(winter + summer, equipment.mostIidShare * fuel.sealedHouseMMBtu());
  return Math.min(1, savedMMBtu / unitMMBtu);
}
