// Each `Building` of a file is a dwelling unit or a common space, and is first read as a house.
import type { HouseDocument } from '../../../../engine/audit/house.js';
import type { Side, Space } from '../../../../engine/audit/multifamily/layout.js';
import { at } from '../../../../engine/numbers.js';
import type { XmlElement } from '../../../xml/element.js';
import { buildingId, holdsSeveralUnits, unitsIn } from '../choose-building.js';
import { dwellingOf, type Dwelling } from '../dwelling.js';
import { readHouse } from '../house.js';
import { plantOf } from '../plant.js';
import { Remarks } from '../remarks.js';
import { surfacesOf, type Surface } from '../surfaces.js';
import { joinedBuildings } from './shared-surfaces.js';
import { degreesOf, frontOf, outerSides } from './sides.js';

export interface Part {
  readonly space: Space;
  /** How many like it the building has. */
  readonly count: number;
  /** The dwelling units in one of them: one, unless it is a whole building. */
  readonly units: number;
  readonly sides: readonly Side[];
  readonly dwelling: Dwelling;
  readonly house: HouseDocument;
  /** With the common space or unit behind each, where the file says. */
  readonly surfaces: readonly (Surface & { readonly behind: Space | undefined })[];
}

export const areaOfAll = ({ count, dwelling }: Part): number => count * dwelling.floorAreaFt2;

/** Nobody lives in a common space. One is a hallway if its id says so. */
function spaceOf(building: XmlElement, dwelling: Dwelling): Space {
  const { bedrooms, residents, details } = dwelling;
  const isEquipped =
    details.first('Appliances/CookingRange') ?? details.first('Systems/WaterHeating/WaterHeatingSystem');
  if (bedrooms > 0 || (residents === undefined ? isEquipped : residents > 0)) return 'unit';
  if (plantOf(dwelling, 'HeatingSystem', 'CoolingSystem', 'HeatPump').length === 0) return 'unconditioned';
  return /hall|corridor|stair/i.test(buildingId(building) ?? '') ? 'hallway' : 'conditioned';
}

export function partsOf(root: XmlElement, elements: readonly XmlElement[], remarks: Remarks) {
  const { buildings, across } = joinedBuildings(elements);
  const dwellings = buildings.map((building) => dwellingOf(root, building, remarks));
  const frontDeg = frontOf(dwellings.map(({ details }) => details));
  const spaces = buildings.map((building, index) => spaceOf(building, at(dwellings, index)));
  const parts = buildings.map((building, index): Part => {
    const [space, read] = [at(spaces, index), at(dwellings, index)];
    const sides = outerSides(read.details, frontDeg);
    const dwelling = {
      ...read,
      inBuilding: { sidesDeg: sides.map((side) => degreesOf(side, frontDeg)) },
      residents: space === 'unit' ? read.residents : 0
    };
    const isWhole = holdsSeveralUnits(building);
    return {
      space,
      count: isWhole ? 1 : unitsIn(building),
      units: isWhole ? unitsIn(building) : 1,
      sides,
      dwelling,
      // What is assumed of a house's equipment and household does not hold for an unheated space.
      house: readHouse(space === 'unconditioned' ? { ...dwelling, remarks: new Remarks() } : dwelling),
      surfaces: surfacesOf(dwelling).map((surface) => ({
        ...surface,
        behind: spaces[across.get(surface.element) ?? -1]
      }))
    };
  });
  return { parts, frontDeg };
}
