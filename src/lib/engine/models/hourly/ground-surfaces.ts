// Floors and walls against the ground, as surfaces with the right steady flow, yearly swing and daily storage.
import { SOIL_BTU_PER_FT3_F, SOIL_R_PER_FT, type GroundPath } from '../../physics/ground.js';
import type { Layer, Surface } from './core/building.js';
import { fitted, FLOOR_FILM_R, WALL_FILM_R } from './films.js';

/** As deep as a few days' swing reaches. */
export const FOOT_OF_SOIL: Layer = { r: SOIL_R_PER_FT, btuPerF: SOIL_BTU_PER_FT3_F };

/** `layers` are those that are built, from the soil inward. */
export function againstGround(
  zone: string,
  lie: 'floor' | 'wall',
  areaFt2: number,
  layers: readonly Layer[],
  { u, swingShare }: GroundPath
): Surface {
  return {
    zone,
    beyond: { kind: 'ground', swingShare },
    areaFt2,
    tiltDeg: lie === 'floor' ? 180 : 90,
    azimuthDeg: 0,
    layers: fitted(1 / u - (lie === 'floor' ? FLOOR_FILM_R : WALL_FILM_R), [], 0, [FOOT_OF_SOIL, ...layers])
  };
}
