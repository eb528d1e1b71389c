import { insulationOf } from '../../../audit/multifamily/shell/insulation.js';
import { floorPerimeterFt, sillAreaFt2 } from '../../../audit/multifamily/shell/perimeters.js';
import { examplePer } from '../costing.js';
import { BY_AREA, BY_AREA_OR_LENGTH, insulationWork, withAdded } from './layers.js';
import { onEach } from '../on-each.js';

const NO_EDGE = 'The floor has no exposed perimeter.';

const slabInsulation = onEach({
  kind: 'mfSlabInsulation',
  label: 'Add slab insulation',
  list: 'floors',
  key: 'addSlab',
  costingUnits: BY_AREA_OR_LENGTH,
  example: examplePer('ft', 20, 5, 10),
  treat(floor, building) {
    const perimeterFt = floorPerimeterFt(floor, building);
    if (perimeterFt === 0) return NO_EDGE;
    const added = insulationOf(floor, 'addSlab');
    const present = floor.slabEdge === 'none' ? { slabR: 0, slabReachFt: 0 } : floor;
    return {
      change: {
        slabEdge: floor.newSlabEdge,
        slabReachFt: Math.max(present.slabReachFt, floor.newSlabReachFt),
        slabR: present.slabR + added.r
      },
      ...insulationWork(added, floor.areaFt2, perimeterFt)
    };
  }
});

const floorInsulation = onEach({
  kind: 'mfFloorInsulation',
  label: 'Add insulation under floors',
  list: 'floors',
  key: 'addExterior',
  costingUnits: BY_AREA,
  example: examplePer('ft2', 20, 1, 1),
  treat(floor) {
    const added = insulationOf(floor, 'addExterior');
    return { change: withAdded(floor, 'exterior', added), ...insulationWork(added, floor.areaFt2) };
  }
});

const sillBoxInsulation = onEach({
  kind: 'mfSillBoxInsulation',
  label: 'Add sill box insulation',
  list: 'floors',
  key: 'addSill',
  costingUnits: BY_AREA_OR_LENGTH,
  example: examplePer('ft', 20, 1, 2),
  treat(floor, building) {
    const perimeterFt = floorPerimeterFt(floor, building);
    if (perimeterFt === 0) return NO_EDGE;
    const added = insulationOf(floor, 'addSill');
    return {
      change: withAdded(floor, 'sill', added),
      ...insulationWork(added, sillAreaFt2(floor, building), perimeterFt)
    };
  }
});

export const FLOOR_MEASURES = [slabInsulation, floorInsulation, sillBoxInsulation];
