// HPXML 2, 3 and 4, as a house or a multifamily building. docs/hpxml.md says how each part is read.
import { emptyAudit, parseAudit, type Audit } from '../../../engine/audit/audit.js';
import { houseSpec } from '../../../engine/audit/house-spec.js';
import type { HouseDocument } from '../../../engine/audit/house.js';
import type { MultifamilyDocument } from '../../../engine/audit/multifamily/building.js';
import { multifamilySpec } from '../../../engine/audit/multifamily/spec.js';
import { dayNumber } from '../../../engine/calendar.js';
import { InputError } from '../../../engine/input-error.js';
import { zeroIfTiny } from '../../../engine/limits.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { PROGRAM_NAME } from '../vocabulary.js';
import { readBills } from './bills.js';
import { existingBuildings, unitsIn } from './choose-building.js';
import { dwellingOf, versionOf } from './dwelling.js';
import { readHouse } from './house.js';
import { withinLimits } from './near-limits.js';
import { readMultifamily } from './multifamily/building.js';
import { Remarks } from './remarks.js';
import { underStandard140 } from './standard-140.js';

const joined = (parts: readonly (string | undefined)[], separator: string) =>
  parts.filter(Boolean).join(separator) || undefined;

function readJob(root: XmlElement, building: XmlElement): NonNullable<Audit['job']> {
  const address = building.first('Site/Address');
  const person = root.first('Customer/CustomerDetails/Person');
  const isVisit = building.word('ProjectStatus/EventType') === 'audit';
  const date = isVisit ? building.text('ProjectStatus/Date')?.slice(0, 10) : undefined;
  return {
    clientName: joined(
      ['FirstName', 'MiddleName', 'LastName'].map((name) => person?.text(`Name/${name}`)),
      ' '
    ),
    street: joined([address?.text('Address1'), address?.text('Address2')], ', '),
    city: address?.text('CityMunicipality'),
    state: address?.text('StateCode'),
    zipCode: address?.text('ZipCode'),
    phone: person?.text('Telephone/TelephoneNumber'),
    email: person?.text('Email/EmailAddress'),
    visitDate: date && dayNumber(date) !== undefined ? date : undefined,
    ...carriedIn(building, CARRIED.job)
  };
}

function readWeather(
  building: XmlElement,
  { city, state }: NonNullable<Audit['job']>
): NonNullable<Audit['weather']> {
  const station = building.first('BuildingDetails/ClimateandRiskZones/WeatherStation');
  const file = station?.text('extension/EPWFilePath') ?? station?.text('extension/EPWFileName');
  return {
    station:
      file?.split(/[\\/]/).at(-1) ??
      station?.text(`extension/${PROGRAM_NAME}/station`) ??
      station?.text('WMO'),
    place: station?.text('Name') ?? joined([city, state], ', ')
  };
}

/** Without blanks or empty sections, and without the last digits that arithmetic leaves. */
function tidied(value: unknown): unknown {
  if (typeof value === 'number') return zeroIfTiny(Number(value.toPrecision(7)));
  if (Array.isArray(value)) return value.length > 0 ? value.map(tidied) : undefined;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value)
    .map(([key, inner]) => [key, tidied(inner)])
    .filter(([, inner]) => inner !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function asHouse(root: XmlElement, element: XmlElement, station: string, remarks: Remarks): HouseDocument {
  const units = unitsIn(element);
  if (units > 1) remarks.notice(`The file's dwelling stands for ${units} like it. Results are for one.`);
  const house = tidied(readHouse(dwellingOf(root, element, remarks))) as HouseDocument;
  const building = withinLimits(house, houseSpec.fields, remarks);
  if (!root.flag('SoftwareInfo/extension/ApplyASHRAE140Assumptions')) return building;
  remarks.notice(
    "The file asks for ASHRAE 140's conditions: steady air changes, its partitions, no furniture and one season."
  );
  return underStandard140(building, station);
}

function asMultifamily(root: XmlElement, elements: readonly XmlElement[], remarks: Remarks) {
  const building = tidied(readMultifamily(root, elements, remarks)) as MultifamilyDocument;
  return {
    buildingType: 'multifamily',
    multifamily: withinLimits(building, multifamilySpec.fields, remarks)
  };
}

export function readHpxml(root: XmlElement): { audit: Audit; warnings: string[] } {
  const remarks = new Remarks();
  const version = versionOf(root);
  if (version < 2) throw new InputError(`The file is HPXML ${version}. Sillbox reads versions 2, 3 and 4.`);
  if (version > 4) remarks.notice(`The file is HPXML ${version}, and was read as version 4.`);
  const { buildings, isMultifamily } = existingBuildings(root, remarks);
  const [element] = buildings;
  const job = readJob(root, element);
  const weather = readWeather(element, job);
  const building = isMultifamily
    ? undefined
    : asHouse(root, element, `${weather.station} ${weather.place}`, remarks);
  const read = tidied({
    name: job.clientName ?? job.street ?? 'HPXML import',
    weather,
    job,
    ...(building ? { building } : asMultifamily(root, buildings, remarks)),
    bills: readBills(root, buildings, building, remarks)
  });
  const audit = parseAudit({
    ...emptyAudit(),
    ...(read as object),
    ...carriedIn(root.first('SoftwareInfo'), CARRIED.audit)
  });
  return { audit, warnings: remarks.warnings() };
}
