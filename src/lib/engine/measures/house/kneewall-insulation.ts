import { rounded } from '../../numbers.js';
import { example } from '../costs.js';
import { insulationMeasure, rInCavity } from './insulation.js';

const MOST_EXISTING_IN = 2;
const STUD_DEPTH_IN = 3.5;

export const kneewallInsulation = insulationMeasure({
  kind: 'kneewallInsulation',
  label: 'Kneewall insulation',
  list: 'attics',
  exampleCosts: [example(20, 0.7, 0.9)],
  whenAbsent: 'There is no kneewall.',
  concerns: (attic) => attic.type === 'kneewall',
  materialId: (attic) => attic.addKneewallInsulation,
  groupKey: (attic) => `${attic.measureGroup}`,
  fills: ['insulation'],
  plan(attic, material) {
    if (attic.insulationDepthIn > MOST_EXISTING_IN)
      return `It has more than ${MOST_EXISTING_IN} in of insulation already.`;
    const r = rInCavity(material, STUD_DEPTH_IN);
    return {
      change: { added: { r, depthIn: 0 } },
      areaFt2: attic.areaFt2,
      addedUsd: attic.addedCostUsd,
      detail: `R-${rounded(r, 0)}`
    };
  }
});
