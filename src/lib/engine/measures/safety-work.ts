import type { SafetyFinding } from '../safety/finding.js';
import { quotedJob } from './costs.js';
import type { Measure } from './measure.js';

/** The fixes that health and safety findings call for, as a measure. */
export const safetyWork = <Building>(findings: readonly SafetyFinding[]): Measure<Building> => ({
  kind: 'safetyWork',
  label: 'Health and safety work',
  unit: 'each',
  timing: 'alone',
  exampleCosts: [],
  propose: () =>
    findings.flatMap(({ id, work }) =>
      work
        ? {
            key: id,
            label: work.label,
            components: [],
            lifeYears: 0,
            materials: [quotedJob(work.label, { otherUsd: work.costUsd })],
            claims: [],
            required: 'healthAndSafety',
            apply: (building: Building) => building
          }
        : []
    )
});
