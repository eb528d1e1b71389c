import { INSULATION_R_PER_IN, sillAreaFt2 } from '../../audit/house-facts.js';
import type { Foundation, House } from '../../audit/house.js';
import { rounded } from '../../numbers.js';
import { example } from '../costs.js';
import type { Measure } from '../measure.js';
import { insulationMeasure, rInCavity, rPerIn } from './insulation.js';

const FLOOR_LEVELS_R = [11, 19, 30, 38];
const MOST_FLOOR_R = 38;
const LEAST_WALL_FT = 2;
/** For a board or batt that the library rates by the inch. */
const TYPICAL_THICKNESS_IN = { sill: 5.5, wall: 2 };

const common = {
  list: 'foundations',
  groupKey: (foundation: Foundation) => `${foundation.measureGroup}`
} as const;

const isEnclosed = ({ type }: Foundation) =>
  type === 'conditioned' || type === 'unconditioned' || type === 'unintentionallyHeated';
const hasOpenJoists = ({ type }: Foundation) =>
  type === 'unconditioned' ||
  type === 'unintentionallyHeated' ||
  type === 'vented' ||
  type === 'openExposedFloor';

const filledIn = ({ floorInsulationR }: Foundation) => floorInsulationR / INSULATION_R_PER_IN.batts;

const TOO_LOW = `The space is under ${LEAST_WALL_FT} ft high.`;
const NOT_ENCLOSED = 'There is no unvented basement or crawlspace.';

// Insulating the floor takes in the sill box, and puts the foundation wall outside the insulated shell.
const floorLevel = (r: number) =>
  insulationMeasure({
    ...common,
    kind: `floorR${r}`,
    family: 'floorInsulation',
    label: `Floor insulation, R-${r}`,
    exampleCosts: [example(20, 0.045 * r, 1)],
    whenAbsent: 'There is no floor with open joists over an unheated space.',
    concerns: hasOpenJoists,
    materialId: (foundation) => foundation.addFloorInsulation,
    fills: ['floor', 'sill', 'wall'],
    plan(foundation, material) {
      const depthIn = r / rPerIn(material);
      if (foundation.floorInsulationR + r > MOST_FLOOR_R)
        return `It would take the total above R-${MOST_FLOOR_R}.`;
      if (filledIn(foundation) + depthIn > foundation.joistHeightIn)
        return 'It does not fit between the joists.';
      return {
        change: { addedToFloor: { r, depthIn } },
        areaFt2: foundation.areaFt2,
        addedUsd: foundation.floorAddedCostUsd,
        detail: `R-${r}`
      };
    }
  });

const floorFill = insulationMeasure({
  ...common,
  kind: 'floorFill',
  label: 'Fill closed floor cavity',
  exampleCosts: [example(20, 0.9, 1.4)],
  whenAbsent: 'There is no exposed floor that is closed underneath.',
  concerns: ({ type }) => type === 'closedExposedFloor',
  materialId: (foundation) => foundation.addFloorFill,
  fills: ['floor'],
  plan(foundation, material) {
    const depthIn = foundation.joistHeightIn - filledIn(foundation);
    if (depthIn <= 0) return 'The cavity is full.';
    const change = { addedToFloor: { r: rInCavity(material, depthIn), depthIn } };
    return {
      change,
      areaFt2: foundation.areaFt2,
      addedUsd: foundation.floorAddedCostUsd,
      detail: `${rounded(depthIn)} in deep`
    };
  }
});

const sill = insulationMeasure({
  ...common,
  kind: 'sillInsulation',
  label: 'Sill box insulation',
  exampleCosts: [example(20, 0.9, 1.6)],
  whenAbsent: NOT_ENCLOSED,
  concerns: isEnclosed,
  materialId: (foundation) => foundation.addSillInsulation,
  fills: ['sill'],
  plan(foundation, material) {
    const r = rInCavity(material, TYPICAL_THICKNESS_IN.sill);
    if (foundation.wallHeightFt < LEAST_WALL_FT) return TOO_LOW;
    if (foundation.sillLengthFt === 0) return 'No sill is exposed.';
    if (foundation.sillInsulationR >= r) return 'It is insulated already.';
    return {
      change: { sillInsulationR: r },
      areaFt2: sillAreaFt2(foundation),
      addedUsd: foundation.sillAddedCostUsd,
      detail: `R-${rounded(r, 0)}`
    };
  }
});

const wall = insulationMeasure({
  ...common,
  kind: 'foundationWallInsulation',
  label: 'Foundation wall insulation',
  exampleCosts: [example(20, 1.6, 1.2)],
  whenAbsent: NOT_ENCLOSED,
  concerns: isEnclosed,
  materialId: (foundation) => foundation.addWallInsulation,
  fills: ['wall'],
  plan(foundation, material) {
    if (foundation.wallHeightFt < LEAST_WALL_FT) return TOO_LOW;
    const r = rInCavity(material, TYPICAL_THICKNESS_IN.wall);
    return {
      change: { wallInsulationR: foundation.wallInsulationR + r },
      areaFt2: foundation.perimeterFt * foundation.wallHeightFt,
      addedUsd: foundation.wallAddedCostUsd,
      detail: `R-${rounded(r, 0)}`
    };
  }
});

export const foundationInsulation: readonly Measure<House>[] = [
  ...FLOOR_LEVELS_R.map(floorLevel),
  floorFill,
  sill,
  wall
];
