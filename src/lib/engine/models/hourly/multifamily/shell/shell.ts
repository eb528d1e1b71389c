// A multifamily building's envelope, in the solver's terms.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import { volumesOf } from '../../../../audit/multifamily/shell/volumes.js';
import type { Rooms } from '../../../../audit/multifamily/zones.js';
import type { Air, Surface, Zone } from '../../core/building.js';
import type { Setting } from '../setting.js';
import { airIn } from './air.js';
import { floorPieces } from './floors.js';
import { massOf } from './mass.js';
import type { Piece, ZonedBuilding } from './pieces.js';
import { roofPieces } from './roofs.js';
import { wallPieces } from './walls.js';

export interface Shell {
  /** Attics and the crawlspace. */
  readonly zones: readonly Zone[];
  /** Areas are for all `count` of a zone's rooms together, as are flows. */
  readonly surfaces: readonly Surface[];
  airOf(rooms: Rooms): Omit<Air, 'fans'>;
}

export const zonedOf = (
  building: Multifamily,
  rooms: readonly Rooms[],
  { base }: Setting
): ZonedBuilding => ({
  building,
  base,
  volumes: volumesOf(building, rooms)
});

export function piecesOf(zoned: ZonedBuilding): Piece[] {
  const { walls, roofs, floors } = zoned.building;
  return [
    ...walls.flatMap((wall) => wallPieces(wall, zoned)),
    ...roofs.flatMap((roof) => roofPieces(roof, zoned)),
    ...floors.flatMap((floor) => floorPieces(floor, zoned))
  ].filter(({ surface }) => surface.areaFt2 > 0);
}

export function shellOf(building: Multifamily, rooms: readonly Rooms[], setting: Setting): Shell {
  const zoned = zonedOf(building, rooms, setting);
  const airOf = airIn(zoned, setting.climate);
  return {
    zones: zoned.volumes
      .filter(({ space }) => space === 'attic' || space === 'crawlspace')
      .map((volume) => ({ id: volume.id, volumeFt3: volume.areaFt2 * volume.heightFt, air: airOf(volume) })),
    surfaces: [
      ...piecesOf(zoned).map(({ surface }) => surface),
      ...massOf(zoned).filter(({ areaFt2 }) => areaFt2 > 0)
    ],
    airOf
  };
}
