import { bareDuctAreaFt2, hasAirHandler, isFurnace, primaryHeating } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import { costOf, example, NO_COST, priced, quotedJob } from '../costs.js';
import { onWholeBuilding, refuse, type Measure } from '../measure.js';
import { SEALING_LIFE_YEARS } from './air-sealing.js';
import { withPart } from './edit-house.js';

export const ductSealing: Measure<House> = {
  kind: 'ductSealing',
  label: 'Duct sealing',
  unit: 'job',
  timing: 'first',
  exampleCosts: [],
  propose(house, { library }) {
    if (house.ducts.test === 'none') return [refuse('No duct leakage test is entered.')];
    if (!hasAirHandler(primaryHeating(house)))
      return [refuse('The primary system is not a forced-air furnace or heat pump.')];
    return [
      onWholeBuilding({
        lifeYears: SEALING_LIFE_YEARS,
        materials: [quotedJob('Duct sealing', { otherUsd: house.ducts.sealingCostUsd })],
        required: library.economics.ductSealingMustPass ? undefined : 'energy',
        apply: (current) => withPart(current, 'ducts', { ...current.ducts, sealed: true })
      })
    ];
  }
};

export const ductInsulation: Measure<House> = {
  kind: 'ductInsulation',
  label: 'Duct insulation',
  unit: 'ft²',
  timing: 'aside',
  exampleCosts: [example(20, 1, 1.5)],
  propose(house, { library }) {
    const areaFt2 = bareDuctAreaFt2(house.ducts);
    const system = primaryHeating(house);
    const cost = costOf(library, this.kind);
    if (areaFt2 === 0) return [refuse('No bare duct runs outside the heated space.')];
    if (
      !isFurnace(system) &&
      !hasAirHandler(system) &&
      !house.coolingSystems.some(({ type }) => type === 'central')
    ) {
      return [refuse('There is no furnace, heat pump or central A/C.')];
    }
    if (!cost) return [refuse(NO_COST)];
    const addedInsulationR = library.products.ductInsulationR;
    return [
      onWholeBuilding({
        lifeYears: cost.lifeYears,
        materials: [priced(`Duct wrap, R-${addedInsulationR}`, cost, { quantity: areaFt2, unit: this.unit })],
        apply: (current) => withPart(current, 'ducts', { ...current.ducts, addedInsulationR })
      })
    ];
  }
};
