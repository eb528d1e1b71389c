import { OUTSIDE_SHADES, SHADE_LABELS } from '../../../audit/multifamily/shell/openings.js';
import {
  areaOfOneFt2,
  countOf,
  leakinessOf,
  type Opening,
  type Window
} from '../../../audit/multifamily/shell/parts.js';
import { examplePer } from '../costing.js';
import { onEach } from '../on-each.js';

const BY_WINDOW = ['each', 'ft2', 'unitedIn'] as const;

/** Source: MulTEA manual, Table 5.1, with the number of windows restored to shading. */
function workOn(opening: Opening, things: string) {
  const { widthIn, heightIn } = opening;
  const count = countOf(opening);
  return {
    description: `${things}, ${widthIn} × ${heightIn} in`,
    quantities: {
      each: count,
      ft2: count * areaOfOneFt2(opening),
      unitedIn: count * (widthIn + heightIn),
      ft: (count * widthIn) / 12
    }
  };
}

const stormOn = (opening: Opening, things: string) => ({
  change: { storm: opening.newStorm },
  takes: ['sash'],
  ...workOn(opening, things)
});

const windowReplacement = onEach({
  kind: 'mfWindowReplacement',
  label: 'Replace apartment windows',
  list: 'windows',
  key: 'replace',
  costingUnits: BY_WINDOW,
  example: examplePer('each', 20, 350, 200),
  treat: (window) => ({
    change: {
      uFactor: window.newUFactor,
      shgc: window.newShgc,
      storm: 'none' as const,
      leakiness: leakinessOf(window) === 'veryTight' ? ('veryTight' as const) : ('tight' as const)
    },
    takes: ['sash'],
    ...workOn(window, `Windows of U-${window.newUFactor} and SHGC ${window.newShgc}`)
  })
});

const stormWindows = onEach({
  kind: 'mfStormWindows',
  label: 'Add storm windows to apartments',
  list: 'windows',
  key: 'addStorm',
  costingUnits: BY_WINDOW,
  example: examplePer('each', 15, 100, 50),
  treat: (window) => stormOn(window, 'Storm windows')
});

const isOutside = (shading: Window['newShading']): shading is keyof typeof OUTSIDE_SHADES =>
  shading in OUTSIDE_SHADES;

const windowShading = onEach({
  kind: 'mfWindowShading',
  label: 'Add shading to windows',
  list: 'windows',
  key: 'addShading',
  costingUnits: BY_WINDOW,
  example: examplePer('ft2', 10, 2, 2),
  treat(window) {
    const { newShading, exteriorShading, interiorShading } = window;
    if (isOutside(newShading) ? newShading === exteriorShading : interiorShading !== 'none')
      return 'The windows have such shading already.';
    return {
      change: isOutside(newShading)
        ? { exteriorShading: newShading }
        : { interiorShading: newShading, winterSunPercent: undefined, summerSunPercent: undefined },
      ...workOn(window, SHADE_LABELS[newShading])
    };
  }
});

const awnings = onEach({
  kind: 'mfAwnings',
  label: 'Add awnings to windows',
  list: 'windows',
  key: 'addAwning',
  costingUnits: ['each', 'ft'],
  example: examplePer('ft', 10, 40, 20),
  treat: (window) => ({
    change: { overhangDepthFt: window.awningDepthFt, overhangGapFt: window.awningGapFt },
    ...workOn(window, `Awnings ${window.awningDepthFt} ft deep, for windows`)
  })
});

const doorReplacement = onEach({
  kind: 'mfDoorReplacement',
  label: 'Replace apartment doors',
  list: 'doors',
  key: 'replace',
  example: examplePer('each', 20, 450, 250),
  treat: (door) => ({
    change: { uFactor: door.newUFactor, storm: 'none' as const, leakiness: 'tight' as const },
    takes: ['sash'],
    ...workOn(door, `Doors of U-${door.newUFactor}`)
  })
});

const stormDoors = onEach({
  kind: 'mfStormDoors',
  label: 'Add storm doors',
  list: 'doors',
  key: 'addStorm',
  example: examplePer('each', 10, 200, 100),
  treat: (door) => stormOn(door, 'Storm doors')
});

export const OPENING_MEASURES = [
  windowReplacement,
  stormWindows,
  windowShading,
  awnings,
  doorReplacement,
  stormDoors
];
