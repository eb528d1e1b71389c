import { BTU_PER_WH, KBTU_PER_HR_PER_TON } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn, COOLING_HOLDER } from '../extension.js';
import { idOf, ratingOf, times, type Draft, type Dwelling } from './dwelling.js';
import {
  blowerWattsPerCfm,
  deliveredShare,
  isDuctless,
  kBtuPerHr,
  plantOf,
  typeOf,
  withShares,
  yearOf
} from './plant.js';

type Cooling = Draft<'coolingSystems'>;

export const FT2_PER_TON = 600;
const USUAL_SEER = { room: 10, other: 13 };
const EER_OVER_SEER = 0.875;

function kindOf(unit: XmlElement): NonNullable<Cooling['type']> {
  if (unit.name === 'HeatPump') return 'heatPump';
  if (typeOf(unit) === 'evaporative cooler') return 'evaporative';
  return /room|terminal/.test(typeOf(unit)) ? 'room' : 'central';
}

function compressorOf(unit: XmlElement, cooledAreaFt2: number, dwelling: Dwelling): Cooling {
  const { remarks } = dwelling;
  const isRoom = kindOf(unit) === 'room';
  const rating = (units: string) =>
    times(
      ratingOf(unit, 'AnnualCoolingEfficiency', units) ?? ratingOf(unit, 'AnnualCoolEfficiency', units),
      deliveredShare(unit, 'Cooling', dwelling)
    );
  const kWPerTon = ratingOf(unit, 'AnnualCoolingEfficiency', 'kW/ton');
  const [seer2, ceer, yearMade] = [rating('SEER2'), isRoom ? rating('CEER') : undefined, yearOf(unit)];
  const eer =
    rating('EER') ??
    (isRoom ? undefined : rating('CEER')) ??
    times(rating('COP'), BTU_PER_WH) ??
    (kWPerTon && KBTU_PER_HR_PER_TON / kWPerTon);
  const stated = rating('SEER') ?? (seer2 ? undefined : times(eer, isRoom ? 1 : 1 / EER_OVER_SEER));
  if (stated && !isRoom && !rating('SEER'))
    remarks.add('approximated', 'a SEER, from the rating at full load');
  const seer =
    stated ??
    ((seer2 ?? ceer ?? yearMade)
      ? undefined
      : remarks.assume('cooling of a usual efficiency', USUAL_SEER[isRoom ? 'room' : 'other']));
  const isShared = unit.flag('IsSharedSystem');
  if (isShared) remarks.add('approximated', "shared equipment, as the dwelling's own");
  return {
    capacityKBtuPerHr:
      (isShared ? undefined : kBtuPerHr(unit, 'CoolingCapacity')) ??
      remarks.assume(
        `a ton of cooling for each ${FT2_PER_TON} ft²`,
        Math.ceil((KBTU_PER_HR_PER_TON * cooledAreaFt2) / FT2_PER_TON)
      ),
    seer,
    seer2,
    ceer,
    yearMade,
    ...(!isRoom && {
      configuration: isDuctless(unit) && !dwelling.isOwn ? 'ductless' : undefined,
      blowerWattsPerCfm: blowerWattsPerCfm(unit, (seer ?? seer2 ?? 0) > 15, dwelling),
      ductless: isDuctless(unit) || undefined
    })
  };
}

export function readCooling(dwelling: Dwelling): Cooling[] {
  const units = withShares(
    plantOf(dwelling, 'CoolingSystem', 'HeatPump'),
    'FractionCoolLoadServed',
    dwelling
  );
  return units.map(({ system: unit, share }) => {
    const type = kindOf(unit);
    const cooledAreaFt2 =
      (dwelling.isOwn ? unit.positive('FloorAreaServed') : undefined) ??
      Math.floor(100 * share * dwelling.floorAreaFt2) / 100;
    return {
      name: idOf(unit),
      type,
      cooledAreaFt2,
      ...(type !== 'evaporative' && compressorOf(unit, cooledAreaFt2, dwelling)),
      ...carriedIn(unit, CARRIED.cooling, type === 'heatPump' ? COOLING_HOLDER : undefined)
    };
  });
}
