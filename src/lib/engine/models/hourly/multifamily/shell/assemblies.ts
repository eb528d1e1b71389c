// Walls, roofs and floors as five layers: finish, insulation, core, insulation, finish (MulTEA manual, 4.3).
import { insulationOf, type Insulated } from '../../../../audit/multifamily/shell/insulation.js';
import type { Floor, Roof, Wall } from '../../../../audit/multifamily/shell/parts.js';
import { FRAME_DEPTH_IN } from '../../../../audit/multifamily/shell/shared-fields.js';
import { sum } from '../../../../numbers.js';
import type { Layer } from '../../core/building.js';
import { FILMS_R, fitted } from '../../films.js';
import { cavityOf, steelCore, woodCore } from './framing.js';
import {
  carpetOver,
  CONCRETE_DECK,
  DRYWALL,
  FLOOR_FINISHES,
  insulationSheet,
  MASONRY,
  ROOFING,
  WALL_FINISHES,
  woodSheet,
  type Sheet
} from './materials.js';

/** Source: MulTEA manual, Table A.2.2. */
const FRAMING_SHARE = { wall: { '16in': 0.25, '24in': 0.22 }, level: { '16in': 0.1, '24in': 0.07 } };
const SPACING_IN = { '16in': 16, '24in': 24 };
/** Light-gauge framing. The manual's 0.125 in would leave a steel wall all but uninsulated. */
const STEEL_IN = 0.04;

/** From the far face to the room's. */
export interface Assembly {
  readonly outer: readonly Sheet[];
  readonly core: Sheet;
  readonly isSolid: boolean;
  readonly inner: readonly Sheet[];
  readonly filmsR: number;
}

export const assemblyROf = ({ outer, core, inner, filmsR }: Assembly): number =>
  filmsR + sum([...outer, core, ...inner], ({ r }) => r);

/** The layers, made up to a rated R-value if there is one. Masonry takes the difference on its inside. */
export function layersOf({ outer, core, isSolid, inner, filmsR }: Assembly, ratedR?: number): Layer[] {
  const layers =
    ratedR === undefined
      ? [...outer, core, ...inner]
      : fitted(ratedR - filmsR, isSolid ? [...outer, core] : outer, isSolid ? 0 : core.btuPerF, inner);
  return layers.filter(({ r }) => r > 0).map(({ r, btuPerF }) => ({ r, btuPerF }));
}

const sheetOf = <Place extends string>(part: Insulated<NoInfer<Place>>, place: Place): Sheet =>
  insulationSheet(insulationOf(part, place));

type Around = Pick<Assembly, 'outer' | 'inner' | 'filmsR'>;

const solid = (core: Sheet, around: Around): Assembly => ({ ...around, core, isSolid: true });

function framed(
  frame: { isSteel: boolean; lie: 'wall' | 'level'; depthIn: number; spacing: Wall['studSpacing'] },
  fill: Sheet,
  around: Around
): Assembly {
  const cavity = cavityOf(frame.depthIn, fill);
  const core = frame.isSteel
    ? steelCore(cavity, {
        steelIn: STEEL_IN,
        spacingIn: SPACING_IN[frame.spacing],
        sides: [around.outer.toReversed(), around.inner],
        filmsR: around.filmsR
      })
    : woodCore(cavity, FRAMING_SHARE[frame.lie][frame.spacing]);
  return { ...around, core, isSolid: false };
}

const partOf = ({ inches, r, btuPerF }: Sheet, share: number): Sheet => ({
  inches: share * inches,
  r: share * r,
  btuPerF: share * btuPerF
});

/** Insulation fills the joists first, and the rest lies unbroken on their far side. */
function joisted(part: Roof | Floor, fill: Sheet, around: Around): Assembly {
  if (part.construction === 'concrete')
    return solid(CONCRETE_DECK, { ...around, outer: [...around.outer, fill] });
  const depthIn = FRAME_DEPTH_IN[part.joistSize];
  const between = Math.min(1, depthIn / fill.inches);
  return framed(
    { isSteel: part.construction === 'steelFrame', lie: 'level', depthIn, spacing: part.joistSpacing },
    partOf(fill, between),
    { ...around, outer: [...around.outer, partOf(fill, 1 - between)] }
  );
}

export function wallAssembly(wall: Wall): Assembly {
  const { type, construction } = wall;
  const finish = type === 'exterior' ? [WALL_FINISHES[wall.finish]] : type === 'interior' ? [DRYWALL] : [];
  const around = {
    outer: [...finish, sheetOf(wall, 'exterior')],
    inner: [sheetOf(wall, 'interior'), DRYWALL],
    filmsR: type === 'exterior' ? FILMS_R.wall : FILMS_R.innerWall
  };
  if (type === 'underground') return solid(MASONRY[wall.foundation], around);
  if (construction !== 'woodFrame' && construction !== 'steelFrame')
    return solid(MASONRY[construction], around);
  const depthIn = FRAME_DEPTH_IN[wall.studSize];
  return framed(
    { isSteel: construction === 'steelFrame', lie: 'wall', depthIn, spacing: wall.studSpacing },
    sheetOf(wall, 'cavity'),
    around
  );
}

/** What the rooms have overhead: an attic's floor, or the whole of any other roof. */
export const ceilingAssembly = (roof: Roof): Assembly =>
  joisted(
    roof,
    sheetOf(roof, 'ceiling'),
    roof.type === 'attic'
      ? { outer: [], inner: [DRYWALL], filmsR: FILMS_R.innerFloor }
      : { outer: [ROOFING[roof.roofing], sheetOf(roof, 'roof')], inner: [DRYWALL], filmsR: FILMS_R.roof }
  );

/** Rafters are like the joists under them, and of wood over a concrete ceiling. */
export const atticRoofAssembly = (roof: Roof): Assembly =>
  joisted(
    roof.construction === 'concrete' ? { ...roof, construction: 'woodFrame' } : roof,
    sheetOf(roof, 'roof'),
    { outer: [ROOFING[roof.roofing]], inner: [], filmsR: FILMS_R.roof }
  );

export function floorAssembly(floor: Floor): Assembly {
  const finish = FLOOR_FINISHES[floor.finish];
  const bare = joisted(floor, sheetOf(floor, 'exterior'), {
    outer: floor.type === 'crawlspace' ? [] : [DRYWALL],
    inner: [sheetOf(floor, 'interior'), finish],
    filmsR: floor.type === 'exposed' ? FILMS_R.raisedFloor : FILMS_R.innerFloor
  });
  return { ...bare, inner: [...bare.inner, carpetOver(assemblyROf(bare), floor.carpetPercent / 100)] };
}

/** The band joist around a framed floor, behind siding. */
export const sillAssembly = (floor: Floor): Assembly =>
  solid(woodSheet(1.5), {
    outer: [WALL_FINISHES.wood],
    inner: [sheetOf(floor, 'sill')],
    filmsR: FILMS_R.wall
  });
