// Quantities are those of the MulTEA manual's Table 5.1, worked by hand, and lives those of its Table A.7.1.
import { expect, test } from 'vitest';
import { airSealing } from '../../../src/lib/engine/measures/multifamily/shell/air-sealing.js';
import { FLOOR_MEASURES } from '../../../src/lib/engine/measures/multifamily/shell/floors.js';
import { OPENING_MEASURES } from '../../../src/lib/engine/measures/multifamily/shell/openings.js';
import { ROOF_MEASURES } from '../../../src/lib/engine/measures/multifamily/shell/roofs.js';
import { WALL_MEASURES } from '../../../src/lib/engine/measures/multifamily/shell/walls.js';
import { multifamilyModel } from '../../../src/lib/engine/models/hourly/multifamily/model.js';
import { smallBuilding } from '../../support/multifamily.js';
import { block, overBasement, piecesIn, prepared } from './buildings.js';

const SHELL_MEASURES = [
  ...WALL_MEASURES,
  ...OPENING_MEASURES,
  ...ROOF_MEASURES,
  ...FLOOR_MEASURES,
  airSealing
];

const measureOf = (kind) => SHELL_MEASURES.find((measure) => measure.kind === kind);

function proposed(kind, document, per) {
  const { building, setting } = prepared(document);
  const cost = { id: 'cost', measure: kind, per, materialUsdPerUnit: 2, laborUsdPerUnit: 1, lifeYears: 9 };
  const library = per ? { ...setting.library, costs: [cost] } : setting.library;
  return measureOf(kind).propose(building, { library, climate: setting.climate })[0];
}

const windowsOf = (fields) => [{ id: 'window', wallId: 'wall', frontCount: 12, backCount: 8, ...fields }];
const wall = (fields) =>
  block({
    walls: [{ ...block().walls[0], ...fields }],
    windows: windowsOf({}),
    doors: [{ id: 'door', wallId: 'wall', frontCount: 10 }]
  });
const buried = (fields) =>
  overBasement(
    { walls: [{ id: 'wall', type: 'underground', frontAreaFt2: 360, backAreaFt2: 240, ...fields }] },
    {}
  );
const window = (fields) => block({ windows: windowsOf(fields) });
const door = (fields) => block({ doors: [{ id: 'door', wallId: 'wall', frontCount: 6, ...fields }] });
const roof = (fields) => block({ roofs: [{ id: 'roof', areaFt2: 3200, pitch: 9, ...fields }] });
const floor = (fields) =>
  block({ floors: [{ id: 'floor', areaFt2: 3200, exposedPerimeterFt: 240, ...fields }] });

const byArea = (ft2, r, inches) => ({ each: 1, ft2, ft2R: ft2 * r, ft2In: ft2 * inches });
const byLength = (ft, r, inches) => ({ ft, ftR: ft * r, ftIn: ft * inches });
const BY_WINDOW = { each: 20, ft2: 300, unitedIn: 1920 };

// Of 4,500 ft² of wall, windows take 300 and doors 200. A pitch of 9 in 12 makes a roof 1.25 times its ceiling.
const CASES = [
  ['mfWallCavityInsulation', 20, wall({ addCavity: true, addCavityIn: 6 }), byArea(4000, 3.5 / 0.27, 3.5)],
  ['mfWallExteriorInsulation', 20, wall({ addExterior: true }), byArea(4000, 10, 2.4)],
  [
    'mfWallExteriorInsulation',
    20,
    buried({ addExterior: true }),
    { ...byArea(600, 10, 2.4), ...byLength(100, 10, 2.4) }
  ],
  [
    'mfWallInteriorInsulation',
    20,
    wall({ addInterior: true, addInteriorR: 13, addInteriorIn: 2 }),
    byArea(4000, 13, 2)
  ],
  ['mfWindowReplacement', 20, window({ replace: true }), BY_WINDOW],
  ['mfStormWindows', 15, window({ addStorm: true }), BY_WINDOW],
  ['mfWindowShading', 10, window({ addShading: true }), BY_WINDOW],
  ['mfAwnings', 10, window({ addAwning: true }), { each: 20, ft: 60 }],
  ['mfDoorReplacement', 20, door({ replace: true }), { each: 6 }],
  ['mfStormDoors', 10, door({ addStorm: true }), { each: 6 }],
  ['mfCeilingInsulation', 20, roof({ addCeiling: true }), byArea(3200, 30, 8.1)],
  ['mfCeilingInsulation', 20, roof({ type: 'flat', addCeiling: true }), byArea(3200, 5.5 / 0.27, 5.5)],
  ['mfRoofInsulation', 20, roof({ addRoof: true }), byArea(4000, 20, 3.192)],
  ['mfRoofInsulation', 20, roof({ type: 'cathedral', addRoof: true }), byArea(3200, 20, 3.192)],
  ['mfRoofInsulation', 20, roof({ type: 'flat', addRoof: true }), byArea(3200, 20, 3.192)],
  ['mfRadiantBarrier', 15, roof({ addBarrier: true }), { each: 1, ft2: 4000 }],
  ['mfRadiantBarrier', 15, roof({ addBarrier: true, newBarrier: 'ceiling' }), { each: 1, ft2: 3200 }],
  ['mfWhiteRoof', 7, roof({ coat: true }), { each: 1, ft2: 4000 }],
  ['mfWhiteRoof', 7, roof({ type: 'cathedral', coat: true }), { each: 1, ft2: 4000 }],
  ['mfWhiteRoof', 7, roof({ type: 'flat', coat: true }), { each: 1, ft2: 3200 }],
  ['mfSlabInsulation', 20, floor({ addSlab: true }), { ...byArea(3200, 5, 1.2), ...byLength(240, 5, 1.2) }],
  ['mfFloorInsulation', 20, floor({ type: 'exposed', addExterior: true }), byArea(3200, 19, 5.7)],
  [
    'mfSillBoxInsulation',
    20,
    floor({ type: 'crawlspace', addSill: true }),
    { ...byArea(190, 19, 5.7), ...byLength(240, 19, 5.7) }
  ],
  [
    'mfAirSealing',
    10,
    block({ infiltration: { airChangesPerHr: 0.8, seal: true, sealedAirChangesPerHr: 0.5 } }),
    { each: 1, airChanges: 0.3 }
  ],
  [
    'mfAirSealing',
    10,
    block({
      infiltration: {
        method: 'bySpace',
        seal: true,
        hallwayAirChangesPerHr: 1.4,
        hallwaySealedAirChangesPerHr: 0.5
      }
    }),
    { airChanges: 0.1 }
  ],
  [
    'mfAirSealing',
    10,
    block({
      infiltration: { method: 'blowerDoor', cfm50: 12_000, weatherFactor: 0.6, seal: true, sealedCfm50: 9000 }
    }),
    { airChanges: 0.12 }
  ]
].map(([kind, lifeYears, document, quantities]) => ({ kind, lifeYears, document, quantities }));

test.each(CASES)(
  '$kind, case %#, is priced in each of its units',
  ({ kind, lifeYears, document, quantities }) => {
    expect(proposed(kind, document).lifeYears).toBe(lifeYears);
    for (const [per, quantity] of Object.entries(quantities)) {
      const [line] = proposed(kind, document, per).materials;
      expect(line.quantity, per).toBeCloseTo(quantity, 3);
      expect(line.materialUsd + line.laborUsd).toBeCloseTo(3 * quantity, 2);
    }
  }
);

test('those cases cover every measure and every unit that it lists', () => {
  for (const { kind, costingUnits } of SHELL_MEASURES) {
    const covered = CASES.filter((each) => each.kind === kind).flatMap(({ quantities }) =>
      Object.keys(quantities)
    );
    expect(new Set(covered), kind).toEqual(new Set(costingUnits));
  }
});

const { hvacSystems } = smallBuilding().multifamily;
const AGAINST_SUN = ['mfWindowShading', 'mfAwnings', 'mfRadiantBarrier', 'mfWhiteRoof'];

test.each(CASES)('$kind, case %#, lowers the load that it is meant for', ({ kind, document }) => {
  const { building, setting } = prepared({ ...document, hallwaysConditioned: true, hvacSystems });
  const model = multifamilyModel(building, setting.climate, setting.library);
  const load = AGAINST_SUN.includes(kind) ? 'coolingLoadMMBtu' : 'heatingLoadMMBtu';
  const [proposal] = measureOf(kind).propose(building, setting);
  expect(model.evaluate(proposal.apply(building))[load]).toBeLessThan(model.evaluate(building)[load]);
});

test.each([
  [
    'mfWallCavityInsulation',
    wall({ addCavity: true, cavityInsulation: 'fiberglassBatt', cavityR: 11 }),
    /full already/
  ],
  ['mfWindowShading', window({ addShading: true, exteriorShading: 'fullScreen' }), /such shading already/],
  ['mfWhiteRoof', roof({ coat: true, color: 'light' }), /as light as the coating/],
  ['mfSlabInsulation', floor({ addSlab: true, exposedPerimeterFt: 0 }), /no exposed perimeter/],
  ['mfAirSealing', block({ infiltration: { seal: true, sealedAirChangesPerHr: 0.9 } }), /no tighter/]
])('%s says why it has nothing to do', (kind, document, because) =>
  expect(proposed(kind, document).because).toMatch(because)
);

test('nothing is weighed that was not switched on', () => {
  const { building, setting } = prepared(wall({}));
  expect(SHELL_MEASURES.flatMap((measure) => measure.propose(building, setting))).toEqual([]);
});

test('a wall above grade cannot be priced by the foot', () =>
  expect(proposed('mfWallExteriorInsulation', wall({ addExterior: true }), 'ft').because).toMatch(
    /does not apply/
  ));

test('an adjustment comes on top of the library cost', () =>
  expect(
    proposed('mfStormDoors', door({ addStorm: true, addStormAdjustmentUsd: -5 }), 'each').materials
  ).toMatchObject([{ materialUsd: 12, laborUsd: 6, otherUsd: -5 }]));

test('new windows and storms on the old ones exclude each other', () => {
  const both = window({ replace: true, addStorm: true });
  expect(proposed('mfStormWindows', both).claims).toEqual(['windows/window/sash']);
  expect(proposed('mfWindowReplacement', both).claims).toEqual(['windows/window/sash']);
});

test('insulation adds to a rated R-value', () => {
  const document = wall({ assemblyR: 6, addExterior: true });
  const { building, ...rest } = prepared(document);
  const after = proposed('mfWallExteriorInsulation', document).apply(building);
  expect(1 / piecesIn({ ...rest, building: after })[0].u).toBeCloseTo(16);
});
