import { insulationOf, type Insulation } from '../../../audit/multifamily/shell/insulation.js';
import { absorptanceOf, isFramed, roofAreaFt2, type Roof } from '../../../audit/multifamily/shell/parts.js';
import { FRAME_DEPTH_IN } from '../../../audit/multifamily/shell/shared-fields.js';
import { examplePer } from '../costing.js';
import { BY_AREA, insulationWork, shareOf, shareThatFits, withAdded } from './layers.js';
import { onEach } from '../on-each.js';

const shareBetweenJoists = (roof: Roof, added: Insulation) =>
  shareThatFits(added, insulationOf(roof, 'ceiling'), FRAME_DEPTH_IN[roof.joistSize]);

const ceilingInsulation = onEach({
  kind: 'mfCeilingInsulation',
  label: 'Add ceiling insulation',
  list: 'roofs',
  key: 'addCeiling',
  costingUnits: BY_AREA,
  example: examplePer('ft2R', 20, 0.03, 0.02),
  treat(roof) {
    const offered = insulationOf(roof, 'addCeiling');
    const share = roof.type === 'flat' && isFramed(roof) ? shareBetweenJoists(roof, offered) : 1;
    if (share === 0) return 'The space between the joists is full already.';
    const added = shareOf(offered, share);
    return { change: withAdded(roof, 'ceiling', added), ...insulationWork(added, roof.areaFt2) };
  }
});

const roofInsulation = onEach({
  kind: 'mfRoofInsulation',
  label: 'Add roof insulation',
  list: 'roofs',
  key: 'addRoof',
  costingUnits: BY_AREA,
  example: examplePer('ft2R', 20, 0.12, 0.08),
  treat(roof) {
    const added = insulationOf(roof, 'addRoof');
    const between = roof.type === 'cathedral' && isFramed(roof) ? shareBetweenJoists(roof, added) : 0;
    return {
      change: {
        ...(between > 0 && withAdded(roof, 'ceiling', shareOf(added, between))),
        ...withAdded(roof, 'roof', shareOf(added, 1 - between))
      },
      ...insulationWork(added, roof.type === 'attic' ? roofAreaFt2(roof) : roof.areaFt2)
    };
  }
});

const radiantBarrier = onEach({
  kind: 'mfRadiantBarrier',
  label: 'Add a radiant barrier',
  list: 'roofs',
  key: 'addBarrier',
  costingUnits: ['each', 'ft2'],
  example: examplePer('ft2', 15, 0.25, 0.5),
  treat: (roof) => ({
    change: { radiantBarrier: roof.newBarrier },
    description: 'Radiant barrier',
    quantities: { each: 1, ft2: roof.newBarrier === 'roof' ? roofAreaFt2(roof) : roof.areaFt2 }
  })
});

const whiteRoof = onEach({
  kind: 'mfWhiteRoof',
  label: 'Coat the roof white',
  list: 'roofs',
  key: 'coat',
  costingUnits: ['each', 'ft2'],
  example: examplePer('ft2', 7, 0.6, 0.4),
  treat: (roof) =>
    absorptanceOf(roof, 'roof') <= roof.coatAbsorptance
      ? 'The roof is as light as the coating already.'
      : {
          change: { solarAbsorptance: roof.coatAbsorptance },
          description: 'Reflective roof coating',
          quantities: { each: 1, ft2: roofAreaFt2(roof) }
        }
});

export const ROOF_MEASURES = [ceilingInsulation, roofInsulation, radiantBarrier, whiteRoof];
