// The electricity of lights, appliances and refrigerators (MulTEA manual, 3.5.2, 3.5.3, 4.5 and 4.6).
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { SPACES, type Space } from '../../../../audit/multifamily/layout.js';
import type { Lamps, Refrigerator } from '../../../../audit/multifamily/systems/parts.js';
import { roomsServed } from '../../../../audit/multifamily/systems/shares.js';
import { totalAreaFt2, unitCount } from '../../../../audit/multifamily/zones.js';
import { addEnergy, type EndUse, type EnergyUse } from '../../../../energy.js';
import { sum, total } from '../../../../numbers.js';
import { meanFanWatts } from '../../../../physics/fans.js';
import { meteredKWhPerDay, useByOccupants, useByWear } from '../../../../physics/refrigerator.js';
import { shippedEfficiency } from '../../../../physics/shipments.js';
import { DAYS_PER_YEAR, HOURS_PER_YEAR, MMBTU_PER_KWH } from '../../../../units.js';
import type { Setting } from '../setting.js';
import { ALWAYS, APPLIANCES, fullHours, LIGHTS, type Slots } from './schedules.js';

const USAGE = { low: 0.8, medium: 1, high: 1.2 };
const BALLAST_FACTOR = { magnetic: 1.2, electronic: 0.9 };
const OUTDOOR_HOURS = HOURS_PER_YEAR / 2;
/** The manual's figure. NEAT's is a library setting. */
const DEFROST_KWH = 0.08;
const MINUTES_PER_DAY = 1440;
/** A cubic foot of freezer counts as this many of fresh food. */
const FREEZER_WEIGHT = 1.63;

export const occupantsOf = ({ occupantsByDay, occupantsByNight }: Multifamily): number =>
  Math.max(occupantsByDay, occupantsByNight);

function lampKWh({ lamp, electronicBallast, count, watts, hoursPerDay }: Lamps): number {
  const ballast = lamp === 'fluorescent' ? BALLAST_FACTOR[electronicBallast ? 'electronic' : 'magnetic'] : 1;
  return (count * watts * ballast * hoursPerDay * DAYS_PER_YEAR) / 1000;
}

function typicalKWhPerDay({ style, sizeFt3, yearMade, manualDefrost }: Refrigerator): number {
  const freshShare = style === 'sideBySide' ? 0.6 : 0.66;
  const kind = manualDefrost ? 'manualDefrost' : style === 'other' ? 'anyRefrigerator' : style;
  return (sizeFt3 * (freshShare + FREEZER_WEIGHT * (1 - freshShare))) / shippedEfficiency(kind, yearMade);
}

function refrigeratorKWh(unit: Refrigerator, occupantsPerUnit: number): number {
  const { method, meteredKWh, meteredMinutes } = unit;
  const inUse = 1 + (unit.space === 'unit' ? useByOccupants(occupantsPerUnit) : 0);
  if (method !== 'metered') {
    const ratedKWh = method === 'label' ? unit.labelKWhPerYear : DAYS_PER_YEAR * typicalKWhPerDay(unit);
    return ratedKWh * (inUse + useByWear(unit.age, unit.doorSeal));
  }
  // A whole day's reading has its share of defrosting in it.
  const perDay =
    meteredMinutes < MINUTES_PER_DAY
      ? meteredKWhPerDay(unit, DEFROST_KWH)
      : (meteredKWh * MINUTES_PER_DAY) / meteredMinutes;
  return inUse * DAYS_PER_YEAR * perDay;
}

const lampsKWh = ({ lamps }: Multifamily, space: Lamps['space']) =>
  sum(lamps, (each) => (each.space === space ? lampKWh(each) : 0));

const refrigeratorsKWh = (building: Multifamily, space: Space) =>
  sum(building.refrigerators, (each) =>
    each.space === space ? each.count * refrigeratorKWh(each, occupantsOf(building) / unitCount(building)) : 0
  );

export interface ElectricLoad {
  readonly endUse: EndUse;
  readonly kWhPerYear: number;
  readonly schedule: Slots;
}

/** Listed lamps and refrigerators are a part of the power entered by area, so only a change in them changes the total. */
export function loadsIn(space: Space, building: Multifamily, { base }: Setting): ElectricLoad[] {
  const areaFt2 = totalAreaFt2(roomsServed({ space }, base));
  const unlistedKWh = (entered: Multifamily['appliances'], schedule: Slots, listedKWh: number) => {
    const wattsPerFt2 =
      (entered[`${space}WattsPerFt2`] ?? entered.wattsPerFt2 ?? 0) *
      (space === 'unit' ? USAGE[entered.usage] : 1);
    return Math.max(0, (wattsPerFt2 * areaFt2 * total(fullHours(schedule))) / 1000 - listedKWh);
  };
  const [lights, appliances] = [LIGHTS[space], APPLIANCES[space]];
  return [
    {
      endUse: 'lighting',
      kWhPerYear: unlistedKWh(building.lighting, lights, lampsKWh(base, space)) + lampsKWh(building, space),
      schedule: lights
    },
    {
      endUse: 'appliances',
      kWhPerYear: unlistedKWh(building.appliances, appliances, refrigeratorsKWh(base, space)),
      schedule: appliances
    },
    { endUse: 'refrigeration', kWhPerYear: refrigeratorsKWh(building, space), schedule: appliances }
  ];
}

export function addElectricEnergy(uses: EnergyUse[], building: Multifamily, setting: Setting): void {
  const unlistedOutdoorsKWh = Math.max(
    0,
    (building.lighting.outdoorWatts * OUTDOOR_HOURS) / 1000 - lampsKWh(setting.base, 'outdoors')
  );
  const fanWatts = sum(building.ventilationFans, (fan) => fan.count * meanFanWatts(fan));
  const loads: ElectricLoad[] = [
    ...SPACES.flatMap((space) => loadsIn(space, building, setting)),
    {
      endUse: 'lighting',
      kWhPerYear: unlistedOutdoorsKWh + lampsKWh(building, 'outdoors'),
      schedule: ALWAYS
    },
    { endUse: 'other', kWhPerYear: (fanWatts * HOURS_PER_YEAR) / 1000, schedule: ALWAYS }
  ];
  for (const { endUse, kWhPerYear, schedule } of loads) {
    const hours = fullHours(schedule);
    if (kWhPerYear > 0)
      addEnergy(uses, 'electricity', endUse, hours, (kWhPerYear * MMBTU_PER_KWH) / total(hours));
  }
}
