import type { EnteredPart } from '../../engine/audit/house.js';
import { NO_INSULATION } from '../../engine/audit/shared-fields.js';
import type { InsulationUse } from '../../engine/library/library-spec.js';
import { quoted } from '../../engine/spec/shape-errors.js';
import { insulationId } from './library.js';
import { numbered, type Codes, type Row } from './row.js';

const WALL_TYPES = numbered({
  'Balloon Frame': 'balloonFrame',
  'Platform Frame': 'platformFrame',
  'Masonry or Stone': 'masonry',
  'Concrete Block': 'block',
  Adobe: 'adobe',
  Other: 'other'
});
const STUDS = numbered({ '2x2': '2x2', '2x3': '2x3', '2x4': '2x4', '2x6': '2x6', '2x8': '2x8' });
const SIDINGS = numbered({
  Wood: 'wood',
  'Metal or Vinyl': 'metalOrVinyl',
  Stucco: 'stucco',
  'Brick or Stone': 'brick',
  None: 'none',
  Other: 'other'
});
const EXPOSURES = numbered({ 'Outside (Ambient)': 'outside', 'Buffered Space': 'buffered' });
const FACINGS = numbered({ North: 'north', South: 'south', East: 'east', West: 'west' });
const FIBERS = {
  None: 'none',
  'Blown Cellulose': 'cellulose',
  'Blown Fiberglass': 'blownFiberglass',
  Rockwool: 'rockwool',
  'Fiberglass Batts': 'batts'
} as const;
const WALL_INSULATION = numbered({ ...FIBERS, 'Polystyrene Board': 'polystyrene', Other: 'other' });
const ATTIC_INSULATION = numbered({ ...FIBERS, Other: 'other' });

/** Code 1 is none; code n is the library's material number n − 1. Only the standard materials have labels. */
const materialCodes = (...labels: readonly string[]): Codes<number> =>
  [0, 1, 2, 3, 4, 5, 6].map((index) => [index + 1, ['None', ...labels][index] ?? `material ${index}`, index]);

const FLOOR_MATERIALS = materialCodes('Fiberglass Batts', 'Blown Cellulose', 'Blown Fiberglass');
const MATERIALS: Readonly<Record<InsulationUse, Codes<number>>> = {
  atticInsulation: materialCodes('Blown Cellulose', 'Blown Fiberglass'),
  kneewallInsulation: materialCodes('Fiberglass Batts'),
  wallInsulation: materialCodes('Blown Cellulose'),
  floorInsulation: FLOOR_MATERIALS,
  floorFillInsulation: FLOOR_MATERIALS,
  sillInsulation: materialCodes('Fiberglass Batts'),
  foundationWallInsulation: materialCodes('Rigid Foam Board')
};

function material(row: Row, key: string, use: InsulationUse): string {
  const index = row.code(key, MATERIALS[use]);
  return index ? insulationId(use, index) : NO_INSULATION;
}

/** NEAT evaluates a wall or foundation only if its measure number is from 1 to 9. */
function groupedMaterial(row: Row, key: string, use: InsulationUse, warnings: string[]): string {
  const id = material(row, key, use);
  const group = row.number('measure_number') ?? 0;
  if (id === NO_INSULATION || (group >= 1 && group <= 9)) return id;
  warnings.push(
    `${row.path}.${key} is read as None, since NEAT evaluates it only with a measure_number from 1 to 9.`
  );
  return NO_INSULATION;
}

export const readWalls = (file: Row, warnings: string[]) =>
  file.rows('walls').map((row, index): EnteredPart<'walls'> => ({
    id: `wall-${index + 1}`,
    name: row.text('code'),
    facing: row.neededCode('orient', FACINGS),
    grossAreaFt2: row.needed('area'),
    exposure: row.code('exposure', EXPOSURES),
    construction: row.code('wall_type', WALL_TYPES),
    studSize: row.code('stud_size', STUDS),
    siding: row.code('ext_type', SIDINGS),
    insulation: row.code('exist_insulation', WALL_INSULATION),
    insulationR: row.number('exist_r'),
    addInsulation: groupedMaterial(row, 'added_insulation', 'wallInsulation', warnings),
    measureGroup: row.nonZero('measure_number'),
    addedCostUsd: row.nonZero('add_cost')
  }));

function wallIdOf(row: Row, walls: readonly EnteredPart<'walls'>[]): string {
  const code = row.text('wall') ?? row.fail('wall', 'is missing');
  const named = walls.filter(({ name }) => name === code);
  if (named.length > 1) row.fail('wall', `is ${quoted(code)}, which is the code of ${named.length} walls`);
  return named[0]?.id ?? row.fail('wall', `is ${quoted(code)}, but no wall has that code`);
}

const FRAMES = numbered({
  'Wood, Vinyl, or Fiberglass': 'woodOrVinyl',
  Metal: 'metal',
  'Improved Metal': 'improvedMetal'
});
const GLAZINGS = numbered({
  'Single Pane': { glazing: 'single', storm: 'none' },
  'Single with Wood Storm': { glazing: 'single', storm: 'wood' },
  'Single with Metal Storm': { glazing: 'single', storm: 'metal' },
  'Double Pane': { glazing: 'double', storm: 'none' },
  'Single with Bad Storm': { glazing: 'single', storm: 'poor' },
  'Double Pane LowE': { glazing: 'doubleLowE', storm: 'none' }
});
const WINDOW_LEAKS = numbered({
  'Very Tight': 'veryTight',
  Tight: 'tight',
  Medium: 'medium',
  Loose: 'loose',
  'Very Loose': 'veryLoose'
});
const WINDOW_OPTIONS = numbered({
  'Evaluate All': 'evaluate',
  Seal: 'seal',
  Replace: 'replace',
  'Add Storm': 'storm',
  'Evaluate None': 'none',
  'Replace with LowE': 'lowE'
});

export const readWindows = (file: Row, walls: readonly EnteredPart<'walls'>[]) =>
  file.rows('windows').map((row, index): EnteredPart<'windows'> => ({
    id: `window-${index + 1}`,
    name: row.text('code'),
    wallId: wallIdOf(row, walls),
    count: row.number('number'),
    widthIn: row.needed('width'),
    heightIn: row.needed('height'),
    frame: row.code('frame_type', FRAMES),
    ...row.code('glazing_type', GLAZINGS),
    leakiness: row.code('leak', WINDOW_LEAKS),
    shadePercent: row.number('shade') ?? 0,
    retrofit: row.code('retrofit_option', WINDOW_OPTIONS),
    countInSir: row.flag('inc_sir'),
    sealAddedCostUsd: row.nonZero('cost_seal'),
    stormAddedCostUsd: row.nonZero('cost_add_storm'),
    replaceAddedCostUsd: row.nonZero('cost_replace'),
    lowEAddedCostUsd: row.nonZero('cost_low_e')
  }));

const DOOR_TYPES = numbered({
  'Hollow Core Wood': 'hollowWood',
  'Solid Core Wood': 'solidWood',
  'Insulated Steel': 'insulatedSteel',
  'Single Pane Sliding Glass': 'singleSlidingGlass',
  'Double Pane Sliding Glass': 'doubleSlidingGlass'
});
const STORM_DOORS = numbered({ Adequate: 'adequate', Deteriorated: 'deteriorated', None: 'none' });
const DOOR_LEAKS = numbered({ Tight: 'tight', Medium: 'medium', Loose: 'loose' });

export const readDoors = (file: Row, walls: readonly EnteredPart<'walls'>[]) =>
  file.rows('doors').map((row, index): EnteredPart<'doors'> => ({
    id: `door-${index + 1}`,
    name: row.text('code'),
    wallId: wallIdOf(row, walls),
    count: row.number('number'),
    areaFt2: row.needed('area'),
    type: row.code('door_type', DOOR_TYPES),
    storm: row.code('condition', STORM_DOORS),
    leakiness: row.code('leakiness', DOOR_LEAKS),
    retrofit: row.flag('replace') ? 'replace' : 'evaluate',
    countInSir: row.flag('inc_sir'),
    addedCostUsd: row.nonZero('cost')
  }));

const UNFINISHED = numbered({ Unfloored: 'unfloored', Floored: 'floored', 'Cathedral or Flat': 'cathedral' });
const FINISHED = numbered({
  'Outer Ceiling Joist': 'outerCeilingJoist',
  'Collar Beam': 'collarBeam',
  Kneewall: 'kneewall',
  'Roof Rafter': 'roofRafter'
});
const ROOFS = numbered({ 'White, Reflective, or Shaded': 'white', 'Normal or Weathered': 'normal' });

export const readAttics = (file: Row) =>
  [
    ...file.rows('unfinished_attics').map((row) => ({ row, type: row.code('attic_type', UNFINISHED) })),
    ...file.rows('finished_attics').map((row) => ({ row, type: row.neededCode('acode', FINISHED) }))
  ].map(({ row, type }, index): EnteredPart<'attics'> => ({
    id: `attic-${index + 1}`,
    name: row.text('code'),
    type,
    areaFt2: row.needed('area'),
    roofColor: row.code('roof_color', ROOFS),
    insulation: row.code('exist_insulation', ATTIC_INSULATION),
    insulationDepthIn: row.number('ins_depth'),
    ...(type === 'kneewall'
      ? { addKneewallInsulation: material(row, 'added_kneewall', 'kneewallInsulation') }
      : { addInsulation: material(row, 'added_insulation', 'atticInsulation') }),
    maxDepthIn: row.nonZero('max_depth'),
    requiredAddedR: row.nonZero('added_R'),
    measureGroup: row.nonZero('measure_number'),
    addedCostUsd: row.nonZero('cost')
  }));

// The schema's labels for 7 and 8 say the opposite of what NEAT computes for them. The computation is followed.
const SPACES = numbered({
  Conditioned: 'conditioned',
  'Non Conditioned': 'unconditioned',
  'Vented Non Conditioned': 'vented',
  'Unintentionally Conditioned': 'unintentionallyHeated',
  'Uninsulated Slab': 'slab',
  'Insulated Slab': 'insulatedSlab',
  'Exposed Floor Sheathed': 'openExposedFloor',
  'Exposed Floor Unsheathed': 'closedExposedFloor'
});

export const readFoundations = (file: Row, warnings: string[]) =>
  file.rows('foundations').map((row, index): EnteredPart<'foundations'> => {
    const type = row.neededCode('space_type', SPACES);
    return {
      id: `foundation-${index + 1}`,
      name: row.text('code'),
      type,
      areaFt2: row.needed('area'),
      perimeterFt: row.number('perim_length'),
      wallHeightFt: row.number('wall_height'),
      wallExposedPercent: row.number('wall_exp') ?? 0,
      wallInsulationR: row.number('wall_ins_r'),
      floorInsulationR: row.number('flr_ins_r'),
      joistHeightIn: row.nonZero('joist_height'),
      sillLengthFt: row.number('sill_perimeter') ?? 0,
      sillInsulationR: row.number('sill_r'),
      ...(type === 'closedExposedFloor'
        ? { addFloorFill: groupedMaterial(row, 'added_floor', 'floorFillInsulation', warnings) }
        : { addFloorInsulation: groupedMaterial(row, 'added_floor', 'floorInsulation', warnings) }),
      addSillInsulation: groupedMaterial(row, 'added_sill', 'sillInsulation', warnings),
      addWallInsulation: groupedMaterial(row, 'added_found', 'foundationWallInsulation', warnings),
      measureGroup: row.nonZero('measure_number'),
      floorAddedCostUsd: row.nonZero('floor_cost'),
      sillAddedCostUsd: row.nonZero('sill_cost'),
      wallAddedCostUsd: row.nonZero('wall_cost')
    };
  });
