import { quotedJob } from '../costs.js';
import { eachPart } from './each-part.js';

export const refrigeratorReplacement = eachPart({
  kind: 'refrigeratorReplacement',
  label: 'Refrigerator replacement',
  unit: 'each',
  timing: 'alone',
  exampleCosts: [],
  list: 'refrigerators',
  whenAbsent: 'No refrigerator is entered.',
  treat({ newKWhPerYear, newModel, newLifeYears, materialCostUsd, addedCostUsd }) {
    if (newKWhPerYear === undefined) return 'No replacement is described.';
    const description = `Refrigerator, ${newKWhPerYear} kWh/yr${newModel ? `: ${newModel}` : ''}`;
    return {
      change: { replaced: true } as const,
      lifeYears: newLifeYears,
      materials: [quotedJob(description, { materialUsd: materialCostUsd, otherUsd: addedCostUsd })]
    };
  }
});
