import type { House } from '../../audit/house.js';
import { quotedJob } from '../costs.js';
import { refuse, type Measure } from '../measure.js';
import { changePart } from './edit-house.js';
import { NO_HEATER } from './hot-water.js';

export const solarHeating: Measure<House> = {
  kind: 'solarHeating',
  label: 'Solar water heater',
  unit: 'each',
  timing: 'ranked',
  exampleCosts: [],
  propose(house) {
    const proposed = house.solarCollectors.filter(({ status }) => status === 'proposed');
    if (proposed.length === 0) return [refuse('No solar system is entered to be evaluated.')];
    return proposed.map((system) => {
      if (system.use === 'water' && house.waterHeaters.length === 0) return refuse(NO_HEATER, system);
      const label = system.use === 'water' ? this.label : 'Solar heating system';
      return {
        key: system.id,
        label,
        components: [system],
        lifeYears: system.lifeYears,
        materials: [quotedJob(`${label}, ${system.areaFt2} ft² of collector`, { otherUsd: system.costUsd })],
        claims: system.use === 'both' ? ['solar/water', 'solar/space'] : [`solar/${system.use}`],
        apply: (current) => changePart(current, 'solarCollectors', system.id, { status: 'existing' })
      };
    });
  }
};
