import { ROOF_ABSORPTANCE, ROOF_OVER_CEILING_AREA, roofAbsorptance } from '../../audit/house-facts.js';
import { example, priced } from '../costs.js';
import { eachPart } from './each-part.js';

export const whiteRoof = eachPart({
  kind: 'whiteRoof',
  label: 'White roof coating',
  unit: 'ft²',
  timing: 'ranked',
  exampleCosts: [example(7, 0.6, 0.4)],
  list: 'attics',
  whenAbsent: 'There is no roof.',
  concerns: (attic) => attic.type !== 'kneewall',
  treat: (attic, { withCost }) =>
    roofAbsorptance(attic) <= ROOF_ABSORPTANCE.white
      ? 'The roof is white or shaded already.'
      : withCost((cost) => ({
          change: { roofColor: 'white', roofAbsorptance: undefined },
          materials: [
            priced('Reflective roof coating', cost, {
              quantity: attic.roofAreaFt2 ?? ROOF_OVER_CEILING_AREA * attic.areaFt2,
              unit: 'ft²'
            })
          ]
        }))
});
