import { example, priced } from '../costs.js';
import { requirementOf, RULED_OUT } from '../measure.js';
import { eachPart } from './each-part.js';

export const doorReplacement = eachPart({
  kind: 'doorReplacement',
  label: 'Door replacement',
  unit: 'door',
  timing: 'ranked',
  exampleCosts: [example(20, 400, 200)],
  list: 'doors',
  whenAbsent: 'There are no doors.',
  required: (door) => requirementOf(door.retrofit === 'replace', door),
  treat({ type, retrofit, count, addedCostUsd = 0 }, { withCost }) {
    if (type === 'singleSlidingGlass' || type === 'doubleSlidingGlass')
      return 'Sliding glass doors are not replaced.';
    if (retrofit === 'none') return RULED_OUT;
    return withCost((cost) => ({
      change: { replaced: true },
      materials: [
        priced('Exterior door', cost, {
          quantity: count,
          unit: 'each',
          pieces: count,
          addedUsd: count * addedCostUsd
        })
      ]
    }));
  }
});
