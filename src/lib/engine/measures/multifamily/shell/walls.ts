import type { Multifamily } from '../../../audit/multifamily/building.js';
import { insulationOf, type Insulation } from '../../../audit/multifamily/shell/insulation.js';
import { netAreaFt2, type Wall } from '../../../audit/multifamily/shell/parts.js';
import { wallPerimeterFt } from '../../../audit/multifamily/shell/perimeters.js';
import { FRAME_DEPTH_IN } from '../../../audit/multifamily/shell/shared-fields.js';
import { examplePer } from '../costing.js';
import { BY_AREA, BY_AREA_OR_LENGTH, insulationWork, shareOf, shareThatFits, withAdded } from './layers.js';
import { onEach } from '../on-each.js';

function insulated(
  wall: Wall,
  place: 'cavity' | 'exterior' | 'interior',
  added: Insulation,
  building: Multifamily
) {
  const lengthFt = wall.type === 'underground' ? wallPerimeterFt(wall, building) : undefined;
  return {
    change: withAdded(wall, place, added),
    ...insulationWork(added, netAreaFt2(wall, building), lengthFt)
  };
}

const wallCavityInsulation = onEach({
  kind: 'mfWallCavityInsulation',
  label: 'Add cavity insulation to walls',
  list: 'walls',
  key: 'addCavity',
  costingUnits: BY_AREA,
  example: examplePer('ft2', 20, 0.75, 1.25),
  treat(wall, building) {
    const offered = insulationOf(wall, 'addCavity');
    const share = shareThatFits(offered, insulationOf(wall, 'cavity'), FRAME_DEPTH_IN[wall.studSize]);
    return share > 0
      ? insulated(wall, 'cavity', shareOf(offered, share), building)
      : 'The cavity is full already.';
  }
});

const wallExteriorInsulation = onEach({
  kind: 'mfWallExteriorInsulation',
  label: 'Add exterior insulation to walls',
  list: 'walls',
  key: 'addExterior',
  costingUnits: BY_AREA_OR_LENGTH,
  example: examplePer('ft2', 20, 4, 4),
  treat: (wall, building) => insulated(wall, 'exterior', insulationOf(wall, 'addExterior'), building)
});

const wallInteriorInsulation = onEach({
  kind: 'mfWallInteriorInsulation',
  label: 'Add interior insulation to walls',
  list: 'walls',
  key: 'addInterior',
  costingUnits: BY_AREA,
  example: examplePer('ft2', 20, 2, 2),
  treat: (wall, building) => insulated(wall, 'interior', insulationOf(wall, 'addInterior'), building)
});

export const WALL_MEASURES = [wallCavityInsulation, wallExteriorInsulation, wallInteriorInsulation];
