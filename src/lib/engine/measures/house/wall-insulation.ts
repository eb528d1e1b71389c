import { freeCavityIn, isFramed, netAreaFt2, openingAreasFt2, studDepthIn } from '../../audit/house-facts.js';
import { weakMemo } from '../../memo.js';
import { rounded } from '../../numbers.js';
import { example } from '../costs.js';
import { insulationMeasure } from './insulation.js';

const LEAST_CAVITY_IN = 1.5;
/** The library prices a 2×4 cavity. */
const PRICED_DEPTH_IN = 3.5;

const openingsOf = weakMemo(openingAreasFt2);

export const wallInsulation = insulationMeasure({
  kind: 'wallInsulation',
  label: 'Wall insulation',
  list: 'walls',
  exampleCosts: [example(20, 0.55, 1.45)],
  whenAbsent: 'There are no walls.',
  concerns: () => true,
  materialId: (wall) => wall.addInsulation,
  groupKey: (wall) => `${wall.measureGroup}`,
  fills: ['insulation'],
  plan(wall, material, house) {
    const job = { areaFt2: netAreaFt2(wall, openingsOf(house)), addedUsd: wall.addedCostUsd };
    if (material.basis === 'whole')
      return {
        ...job,
        change: { added: { r: material.r, depthIn: 0 } },
        detail: `R-${rounded(material.r, 0)}`
      };
    if (!isFramed(wall) && wall.construction !== 'other') return 'There is no cavity to blow it into.';
    if (wall.insulation === 'cellulose' || wall.insulation === 'blownFiberglass')
      return 'It has been blown already.';
    // Polystyrene board lies outside the studs and leaves the whole cavity free.
    const depthIn = wall.insulation === 'polystyrene' ? studDepthIn(wall) : freeCavityIn(wall);
    if (depthIn < LEAST_CAVITY_IN) return `Less than ${LEAST_CAVITY_IN} in of the cavity is free.`;
    return {
      ...job,
      change: { added: { r: material.r * depthIn, depthIn } },
      detail: `${wall.studSize.replace('x', '×')} wall filled`,
      costScale: studDepthIn(wall) / PRICED_DEPTH_IN
    };
  }
});
