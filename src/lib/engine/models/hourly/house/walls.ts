// The walls of the living space, with their windows and doors, and its skylights.
import {
  azimuthDeg,
  netAreaFt2,
  openingAreasFt2,
  overhangOf,
  studDepthIn,
  wallAbsorptance,
  wallFinder,
  windowGrossAreaFt2
} from '../../../audit/house-facts.js';
import type { Door, House, Skylight, Wall, Window } from '../../../audit/house.js';
import type { Beyond, Glass, Layer, Surface } from '../core/building.js';
import { doorLayers, FILMS_R, fitted, glazed, UNSHADED } from '../films.js';
import { ADOBE, brick, framingBtuPerF, GYPSUM, HOLLOW_BLOCK, STUCCO, wood } from '../materials.js';
import { GARAGE, LIVING, type Setting } from './setting.js';

const SOLID: Partial<Record<Wall['construction'], Layer>> = {
  masonry: brick(8),
  block: HOLLOW_BLOCK,
  adobe: ADOBE
};
const CLADDING: Partial<Record<Wall['siding'], Layer>> = { wood: wood(0.6), stucco: STUCCO, brick: brick(4) };

const isBuffered = (wall: Wall) => wall.exposure === 'buffered';
const filmsR = (wall: Wall) => (isBuffered(wall) ? FILMS_R.innerWall : FILMS_R.wall);

function inWall(wall: Wall, areaFt2: number, layers: readonly Layer[], glass?: Glass): Surface {
  const absorptance = glass ? 0 : wallAbsorptance(wall);
  const beyond: Beyond = isBuffered(wall)
    ? { kind: 'zone', zone: GARAGE }
    : { kind: 'outdoors', absorptance, glass };
  return { zone: LIVING, beyond, areaFt2, layers, tiltDeg: 90, azimuthDeg: azimuthDeg(wall) };
}

/** A solid wall has any insulation on its inside. */
function wallLayers(wall: Wall, assemblyR: number): Layer[] {
  const r = assemblyR - filmsR(wall);
  const solid = SOLID[wall.construction];
  if (solid) return fitted(r, [solid], 0, [GYPSUM]);
  const cladding = CLADDING[wall.siding];
  return fitted(r, [...(cladding ? [cladding] : []), wood(0.5)], framingBtuPerF(studDepthIn(wall)), [GYPSUM]);
}

export function glassOf(
  window: Window,
  { assemblies, shadeOn }: Setting
): { u: number; glass: Omit<Glass, 'panes'> } {
  const { u, shgc } = assemblies.glazing(window);
  const [winter, summer] = [shadeOn(window, false), shadeOn(window, true)];
  return {
    u,
    glass: {
      shgc: { winter: shgc * winter.all, summer: shgc * summer.all },
      unshaded: { winter: winter.direct, summer: summer.direct },
      overhang: overhangOf(window)
    }
  };
}

function windowSurface(window: Window, wall: Wall, setting: Setting): Surface {
  const described = glassOf(window, setting);
  const { areaFt2, layers, glass } = glazed(described.u, windowGrossAreaFt2(window), described.glass);
  return inWall(wall, areaFt2, layers, glass);
}

function skylightSurface({ uFactor, shgc, tiltDeg, azimuthDeg, areaFt2: grossFt2 }: Skylight): Surface {
  const { areaFt2, layers, glass } = glazed(uFactor, grossFt2, {
    shgc: { winter: shgc, summer: shgc },
    unshaded: UNSHADED
  });
  return {
    zone: LIVING,
    beyond: { kind: 'outdoors', absorptance: 0, glass },
    areaFt2,
    layers,
    tiltDeg,
    azimuthDeg
  };
}

const doorSurface = (door: Door, wall: Wall, { assemblies }: Setting): Surface =>
  inWall(wall, door.areaFt2 * door.count, doorLayers(assemblies.doorR(door) - filmsR(wall)));

export function wallSurfaces(house: House, setting: Setting): Surface[] {
  const openings = openingAreasFt2(house);
  const wallOf = wallFinder(house);
  return [
    ...house.walls.map((wall) =>
      inWall(wall, netAreaFt2(wall, openings), wallLayers(wall, setting.assemblies.wallR(wall)))
    ),
    ...house.windows.map((window) => windowSurface(window, wallOf(window), setting)),
    ...house.skylights.map(skylightSurface),
    ...house.doors.map((door) => doorSurface(door, wallOf(door), setting))
  ];
}
