import type { Audit } from '../../../engine/audit/audit.js';
import type { HouseDocument } from '../../../engine/audit/house.js';
import { dayNumber, isoDateOf } from '../../../engine/calendar.js';
import { FUEL_LABELS, type Fuel } from '../../../engine/fuels.js';
import { checkCount, MOST_LIST_ITEMS } from '../../../engine/limits.js';
import { enteredBills } from '../../bills/entered.js';
import { seriesInConsumption } from '../../bills/hpxml.js';
import { meterOf } from '../../bills/meters.js';
import type { ReadPeriod } from '../../bills/reading.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { buildingId } from './choose-building.js';
import { numbered } from './dwelling.js';
import type { Remarks } from './remarks.js';

type Meter = Omit<NonNullable<NonNullable<Audit['bills']>['meters']>[number], 'id'>;

const isSummer = ({ start, days }: ReadPeriod) =>
  /-0[5-9]-/.test(isoDateOf(Math.round((dayNumber(start) ?? 0) + days / 2)));

/** A meter is compared with one end use, so electricity that both heats and cools is split by season. */
function byEndUse(
  fuel: Fuel,
  periods: readonly ReadPeriod[],
  { heatingSystems = [], coolingSystems = [] }: HouseDocument
) {
  const heats = heatingSystems.some((system) => (system.fuel ?? 'electricity') === 'electricity');
  if (fuel !== 'electricity' || (heats && coolingSystems.length === 0)) return { heating: periods };
  return heats
    ? { heating: periods.filter((period) => !isSummer(period)), cooling: periods.filter(isSummer) }
    : { cooling: periods };
}

function metersOf(info: XmlElement, house: HouseDocument | undefined, remarks: Remarks): Meter[] {
  const series = seriesInConsumption(info, (what) => remarks.add('leftOut', what));
  if (!series) return [];
  const carried = carriedIn(info, CARRIED.meter);
  const name = FUEL_LABELS[series.fuel];
  const { meter } = meterOf(series, name, (rest) => remarks.notice(`${name} ${rest}.`));
  const { fuel, unit, delivered } = meter;
  const periods = meter.periods.filter(({ usage }) => usage >= 0);
  if (periods.length < meter.periods.length) remarks.add('leftOut', 'bills with a negative use');
  const parts = Object.entries(
    carried.endUse || !house ? { [carried.endUse ?? 'heating']: periods } : byEndUse(fuel, periods, house)
  );
  return parts
    .filter(([, part]) => part.length > 0)
    .map(([endUse, part]) => ({
      name: parts.length > 1 ? `${name}, ${endUse} season` : name,
      fuel,
      unit,
      ...(delivered ? { delivered } : {}),
      endUse: house && (endUse as Meter['endUse']),
      periods: numbered('bill', enteredBills(part)),
      ...carried
    }));
}

/** With no house, the meters are a multifamily building's, and are compared with all that their fuel serves. */
export function readBills(
  root: XmlElement,
  buildings: readonly XmlElement[],
  house: HouseDocument | undefined,
  remarks: Remarks
): Audit['bills'] {
  const others = root
    .all('Building')
    .filter((other) => !buildings.includes(other))
    .map(buildingId);
  const records = root.all('Consumption').filter((record) => {
    const id = record.first('BuildingID')?.attributes.idref;
    return id === undefined || !others.includes(id);
  });
  const billed = new Set(records.map((record) => record.first('BuildingID')?.attributes.idref));
  if (billed.size > 0 && billed.size < buildings.length && !billed.has(undefined))
    remarks.notice(
      `The file has bills for ${billed.size} of its ${buildings.length} dwellings. Check that they cover the whole building before calibrating to them.`
    );
  const infos = records.flatMap((record) => record.all('ConsumptionDetails/ConsumptionInfo'));
  checkCount(infos.length, MOST_LIST_ITEMS, 'meters');
  const meters = infos.flatMap((info) => metersOf(info, house, remarks));
  return { ...carriedIn(records[0], CARRIED.bills), meters: numbered('meter', meters) };
}
