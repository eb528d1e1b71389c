import { InputError } from '../../../engine/input-error.js';
import { checkCount, MOST_DWELLING_UNITS, MOST_LIST_ITEMS } from '../../../engine/limits.js';
import { sum } from '../../../engine/numbers.js';
import { quoted } from '../../../engine/spec/shape-errors.js';
import type { XmlElement } from '../../xml/element.js';
import type { Remarks } from './remarks.js';

/** In the order that a job goes through them. */
const EVENTS = [
  'audit',
  'preconstruction',
  'proposed workscope',
  'approved workscope',
  'construction-period testing/daily test out',
  'job completion testing/final inspection',
  'quality assurance/monitoring'
];

export const buildingId = (building: XmlElement): string | undefined =>
  building.first('BuildingID')?.attributes.id;

const stageOf = (building: XmlElement) =>
  Math.max(0, EVENTS.indexOf(building.word('ProjectStatus/EventType') ?? ''));

const SIZE = 'BuildingDetails/BuildingSummary/BuildingConstruction';

const facilityOf = (building: XmlElement) => building.word(`${SIZE}/ResidentialFacilityType`) ?? '';

/** How many like it a dwelling stands for, or how many dwellings a whole building has. */
export function unitsIn(building: XmlElement): number {
  const path = `${SIZE}/NumberofUnits`;
  const units = building.number(path, MOST_DWELLING_UNITS) || 1;
  return Number.isInteger(units) ? units : building.fail(path, `is ${units}, but must be a whole number`);
}

export const holdsSeveralUnits = (building: XmlElement): boolean =>
  /unit building|multi-family/.test(facilityOf(building)) && unitsIn(building) > 1;

export interface Existing {
  readonly buildings: readonly [XmlElement, ...XmlElement[]];
  readonly isMultifamily: boolean;
}

/** The dwellings that a file describes, as they are before any work. */
export function existingBuildings(root: XmlElement, remarks: Remarks): Existing {
  const all = root.all('Building');
  checkCount(all.length, MOST_LIST_ITEMS, 'Building elements');
  const idsAt = (path: string) => new Set(root.all(path).map(({ attributes }) => attributes.idref));
  const [beforeIds, afterIds] = [idsAt('Project/PreBuildingID'), idsAt('Project/PostBuildingID')];
  const isOnlyAfter = (id: string | undefined) => id && afterIds.has(id) && !beforeIds.has(id);
  const notAfter = all.filter((building) => !isOnlyAfter(buildingId(building)));
  const candidates = notAfter.length > 0 ? notAfter : all;
  const firstStage = Math.min(...candidates.map(stageOf));
  const [building, ...others] = candidates.filter((candidate) => stageOf(candidate) === firstStage);
  if (!building) return root.fail('Building', 'is missing, so there is no house to import');
  const buildings = [building, ...others] as const;
  checkCount(sum(buildings, unitsIn), MOST_DWELLING_UNITS, 'dwelling units');
  const isWhole = root.flag('SoftwareInfo/extension/WholeSFAorMFBuildingSimulation');
  const areAttached = buildings.every((each) => /attached|apartment|multi-family/.test(facilityOf(each)));
  if (others.length > 0 && !isWhole && !areAttached) {
    throw new InputError(
      `The file describes ${buildings.length} dwellings, and does not say that they are in one building. Save each house as a file of its own, or give each the ResidentialFacilityType "apartment unit" or "single-family attached".`
    );
  }
  if (all.length > buildings.length) {
    const which =
      others.length > 0 ? `in ${buildings.length} parts` : quoted(buildingId(building) ?? 'unnamed');
    remarks.notice(
      `The file holds the building before and after work. The existing one, ${which}, was imported.`
    );
  }
  return {
    buildings,
    isMultifamily:
      others.length > 0 || holdsSeveralUnits(building) || (isWhole === true && unitsIn(building) > 1)
  };
}
