// Buildings that are all shell: one to work out by hand, and any that the specs allow.
import fc from 'fast-check';
import { emptyAudit } from '../../../src/lib/engine/audit/audit.js';
import { heights } from '../../../src/lib/engine/audit/multifamily/layout.js';
import { shellFields } from '../../../src/lib/engine/audit/multifamily/shell/shell.js';
import { systemFields } from '../../../src/lib/engine/audit/multifamily/systems/systems.js';
import { roomsOf } from '../../../src/lib/engine/audit/multifamily/zones.js';
import { piecesOf, zonedOf } from '../../../src/lib/engine/models/hourly/multifamily/shell/shell.js';
import { resolveAudit } from '../../../src/lib/engine/review.js';
import { field } from '../../support/arbitrary-house.js';
import { buffalo } from '../../support/houses.js';
import { smallBuilding } from '../../support/multifamily.js';

const climate = buffalo();

export const reviewed = (multifamily) =>
  resolveAudit({
    ...emptyAudit(),
    buildingType: 'multifamily',
    model: 'hourly',
    multifamily,
    weather: { climate }
  });

const SHELL_KEYS = new Set(Object.keys(shellFields));

export const shellFindings = (document) =>
  reviewed(document).findings.filter(({ path }) => SHELL_KEYS.has(path[1]));

export function prepared(document) {
  const { multifamily: building, library } = reviewed(document).audit;
  return { building, rooms: roomsOf(building), setting: { base: building, climate, library } };
}

export const piecesIn = ({ building, rooms, setting }) => piecesOf(zonedOf(building, rooms, setting));

const units = [
  { id: 'front', count: 2, frontExposed: true },
  { id: 'back', count: 2, backExposed: true, leftExposed: true }
];
export const floorOf = (level, more = {}) => ({
  id: level,
  level,
  unitAreaFt2: 3200,
  hallwayAreaFt2: 400,
  units,
  ...more
});

/** Three floors of 10 ft, each with four units of 800 ft² and a hallway. */
export const block = (parts = {}) => ({
  floorsAboveGrade: 3,
  floorHeightFt: 10,
  levels: ['first', 'middle', 'top'].map((level) => floorOf(level)),
  walls: [{ id: 'wall', frontAreaFt2: 1800, backAreaFt2: 1800, leftAreaFt2: 900 }],
  roofs: [{ id: 'roof', areaFt2: 3200 }],
  floors: [{ id: 'floor', areaFt2: 3200, exposedPerimeterFt: 200 }],
  ...parts
});

/** The same over a basement of 8 ft, of which 6 ft are buried. */
export const overBasement = (
  parts = {},
  basement = { unitAreaFt2: 0, hallwayAreaFt2: 0, unconditionedAreaFt2: 3600, units: [] }
) =>
  block({
    floorsBelowGrade: 1,
    firstFloorAboveGradeFt: 2,
    depthBelowGradeFt: 6,
    levels: [...block().levels, floorOf('basement', basement)],
    ...parts
  });

const SIDES = ['front', 'right', 'back', 'left'];
const someArea = fc.constantFrom(0, 150, 900, 4000);

const anyLevel = (level) =>
  fc.record({
    id: fc.constant(level),
    level: fc.constant(level),
    unitAreaFt2: fc.integer({ min: 500, max: 9000 }),
    hallwayAreaFt2: someArea,
    conditionedAreaFt2: fc.constantFrom(0, 0, 600),
    unconditionedAreaFt2: someArea,
    units: fc
      .array(
        fc.record({
          count: fc.integer({ min: 1, max: 3 }),
          ...Object.fromEntries(SIDES.map((side) => [`${side}Exposed`, fc.boolean()]))
        }),
        { minLength: 1, maxLength: 2 }
      )
      .map((groups) => groups.map((group, index) => ({ ...group, id: `units-${index}` })))
  });

const anyHeights = fc.record({
  floorsAboveGrade: fc.integer({ min: 1, max: 4 }),
  floorsBelowGrade: fc.integer({ min: 0, max: 2 }),
  floorHeightFt: field(heights.floorHeightFt),
  firstFloorAboveGradeFt: fc.integer({ min: 0, max: 4 }),
  slopingSite: fc.boolean(),
  backDepthFt: fc.constantFrom(0, undefined),
  frontAzimuthDeg: fc.integer({ min: 0, max: 359 }),
  hallwaysConditioned: fc.boolean()
});

/** Takes out whatever the review refuses: an area on one side, or else the whole part. */
function mended(document) {
  const fault = shellFindings(document).find(
    ({ severity, path }) => severity !== 'question' && path.length > 3
  );
  if (!fault) return document;
  const [, list, id, key] = fault.path;
  const isOneSide = fault.severity === 'invalid' && list === 'walls' && key.endsWith('AreaFt2');
  const side = key.replace('AreaFt2', '');
  const cleared = (parts, isIt, cleared) =>
    parts.map((part) => (isIt(part) ? { ...part, [cleared]: 0 } : part));
  if (!isOneSide) return mended({ ...document, [list]: document[list].filter((part) => part.id !== id) });
  const inIt = (part) => part.wallId === id;
  return mended({
    ...document,
    walls: cleared(document.walls, (wall) => wall.id === id, key),
    windows: cleared(document.windows, inIt, `${side}Count`),
    doors: cleared(document.doors, inIt, `${side}Count`)
  });
}

const isNoFaultOfTheShell = ({ severity, path }) => severity === 'question' || path[1] in systemFields;

/** Valid buildings, with values that are plausible, or else anywhere up to the limits. */
export const anyBuilding = ({ extremes = false } = {}) =>
  fc
    .tuple(
      anyHeights,
      fc.tuple(...['lower', 'basement', 'first', 'middle', 'top'].map(anyLevel)),
      field({ kind: 'group', fields: shellFields }, extremes)
    )
    .map(([sizes, levels, shell]) => {
      const few = (opening) => ({
        ...opening,
        wallId: 'main',
        ...Object.fromEntries(SIDES.map((side) => [`${side}Count`, (opening[`${side}Count`] ?? 0) % 9]))
      });
      const main = { id: 'main', ...Object.fromEntries(SIDES.map((side) => [`${side}AreaFt2`, 4000])) };
      return mended({
        ...sizes,
        ...shell,
        levels,
        walls: [main, ...shell.walls],
        windows: shell.windows.map(few),
        doors: shell.doors.map(few)
      });
    })
    .filter((document) => reviewed(document).findings.every(isNoFaultOfTheShell));
/** Enough to hold the units' temperature all year. */
export const EQUIPMENT = { hvacSystems: smallBuilding().multifamily.hvacSystems.slice(0, 1) };
