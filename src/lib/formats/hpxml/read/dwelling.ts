// One `Building` of a file, with the facts about it that every part of the import needs.
import { USUAL_CEILING_FT } from '../../../engine/audit/house-spec.js';
import type { HouseDocument } from '../../../engine/audit/house.js';
import {
  checkCount,
  MOST_COMPONENTS,
  MOST_DWELLING_ELEMENTS,
  MOST_DWELLING_SYSTEMS
} from '../../../engine/limits.js';
import { sum } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { choiceFor, entryFor, PROGRAM_NAME, SPACE_WORDS, type Space } from '../vocabulary.js';
import type { Remarks } from './remarks.js';

type Lists = { [Key in keyof HouseDocument]-?: NonNullable<HouseDocument[Key]> };

/** An entry of one of the house's lists, before it is given its id. */
export type Draft<List extends keyof Lists> = Lists[List] extends (infer Item)[] ? Omit<Item, 'id'> : never;

export const numbered = <Item>(prefix: string, items: readonly Item[]) =>
  items.map((item, index) => ({ id: `${prefix}-${index + 1}`, ...item }));

export interface Dwelling {
  readonly details: XmlElement;
  readonly remarks: Remarks;
  readonly version: number;
  /** Whether Sillbox wrote the file, so that its blanks stand for Sillbox's own defaults. */
  readonly isOwn: boolean;
  readonly floorAreaFt2: number;
  readonly volumeFt3: number;
  readonly stories: number;
  readonly footprintFt2: number;
  readonly bedrooms: number;
  readonly residents: number | undefined;
  readonly facilityType: string | undefined;
  /** Present if it is read as a part of a multifamily building: the ways that its outer walls face. */
  readonly inBuilding?: { readonly sidesDeg: readonly number[] };
}

export const ceilingHeightFt = ({ volumeFt3, floorAreaFt2 }: Dwelling): number => volumeFt3 / floorAreaFt2;

export const idOf = (element: XmlElement): string | undefined =>
  element.first('SystemIdentifier')?.attributes.id;

export const refersTo = (element: XmlElement, path: string, target: XmlElement): boolean =>
  element.all(path).some(({ attributes: { idref } }) => idref !== undefined && idref === idOf(target));

/** Gives the item that an element refers to, without going through them all each time. */
export function referentAmong<Item extends { readonly element: XmlElement }>(
  items: readonly Item[]
): (element: XmlElement, path: string) => Item | undefined {
  const byId = new Map(items.toReversed().map((item) => [idOf(item.element), item]));
  byId.delete(undefined);
  return (element, path) =>
    element
      .all(path)
      .map(({ attributes }) => byId.get(attributes.idref))
      .find(Boolean);
}

export const spaceAt = (element: XmlElement, path: string): Space | undefined =>
  choiceFor(SPACE_WORDS, element.word(path));

export const isHeated = (space: Space | undefined): boolean =>
  space === 'living' || space === 'heatedBasement';
export const isAttic = (space: Space | undefined): boolean =>
  space === 'ventedAttic' || space === 'unventedAttic';
export const isSubspace = (space: Space | undefined): boolean =>
  space === 'basement' || space === 'crawlspace' || space === 'ventedCrawlspace';

/** Where equipment stands, in the audit's three words. */
export function locationOf(space: Space | undefined): Draft<'waterHeaters'>['location'] {
  if (space === undefined) return undefined;
  if (isHeated(space) || space === 'neighbor') return 'heated';
  return space === 'basement' ? 'unintentionallyHeated' : 'unconditioned';
}

export const COMPASS = ['north', 'northeast', 'east', 'southeast', 'south', 'southwest', 'west', 'northwest'];
const COMPASS_DEG = Object.fromEntries(COMPASS.map((point, index) => [point, 45 * index]));

export function azimuthOf(element: XmlElement, suffix = '', prefix = ''): number | undefined {
  const degrees =
    element.number(`${prefix}Azimuth${suffix}`, 360) ??
    entryFor(COMPASS_DEG, element.word(`${prefix}Orientation${suffix}`));
  return degrees === undefined ? undefined : degrees % 360;
}

/** The value of a rating that is given with its units, such as an AFUE. */
export const ratingOf = (element: XmlElement, path: string, units: string): number | undefined =>
  element
    .all(path)
    .find((rating) => rating.word('Units') === units.toLowerCase())
    ?.positive('Value');

export const times = (value: number | undefined, factor: number): number | undefined =>
  value === undefined ? undefined : value * factor;

export const versionOf = (root: XmlElement): number => parseInt(root.attributes.schemaVersion ?? '') || 4;

const USUAL_BEDROOMS = 3;

const SYSTEMS = ['HVAC/HVACPlant', 'HVAC', 'WaterHeating'];

function checkExtent(details: XmlElement): void {
  const childrenOf = (parents: readonly XmlElement[]) => sum(parents, ({ children }) => children.length);
  const systems = childrenOf(SYSTEMS.flatMap((path) => details.all(`Systems/${path}`)));
  const shell = childrenOf(details.all('Enclosure').flatMap(({ children }) => children));
  checkCount(details.size, MOST_DWELLING_ELEMENTS, 'elements', 'A Building');
  checkCount(shell, MOST_COMPONENTS.monthly, 'surfaces and openings', 'A Building');
  checkCount(systems, MOST_DWELLING_SYSTEMS, 'systems', 'A Building');
}

export function dwellingOf(root: XmlElement, building: XmlElement, remarks: Remarks): Dwelling {
  const details = building.first('BuildingDetails') ?? building.fail('BuildingDetails', 'is missing');
  checkExtent(details);
  const path = 'BuildingSummary/BuildingConstruction';
  const size = details.first(path) ?? details.fail(path, 'is missing, and with it the floor area');
  const isOwn = root.text('SoftwareInfo/SoftwareProgramUsed') === PROGRAM_NAME;
  const floorAreaFt2 =
    size.positive('ConditionedFloorArea') ??
    size.positive('HeatedFloorArea') ??
    size.positive('FinishedFloorArea') ??
    size.fail('ConditionedFloorArea', 'is missing or zero');
  const hasHeatedBasement = details
    .all('Enclosure/Foundations/Foundation')
    .some((foundation) => foundation.flag('FoundationType/Basement/Conditioned'));
  const floors = size.positive('NumberofConditionedFloors');
  const stories =
    size.number('NumberofConditionedFloorsAboveGrade') ??
    size.positive('NumberofStoriesAboveGrade') ??
    (floors ? floors - Number(hasHeatedBasement) : remarks.assume('one story', 1));
  const volumeFt3 =
    size.positive('ConditionedBuildingVolume') ??
    floorAreaFt2 *
      (size.positive('AverageCeilingHeight') ?? remarks.assume('8 ft ceilings', USUAL_CEILING_FT));
  return {
    details,
    remarks,
    version: versionOf(root),
    isOwn,
    floorAreaFt2,
    volumeFt3,
    stories: Math.max(1, stories),
    footprintFt2:
      size.positive('BuildingFootprintArea') ??
      floorAreaFt2 / Math.max(1, floors ?? stories + Number(hasHeatedBasement)),
    bedrooms:
      size.number('NumberofBedrooms') ??
      (isOwn ? USUAL_BEDROOMS : remarks.assume('three bedrooms', USUAL_BEDROOMS)),
    residents: details.number('BuildingSummary/BuildingOccupancy/NumberofResidents'),
    facilityType: size.word('ResidentialFacilityType')
  };
}
