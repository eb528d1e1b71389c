import type { IncidentSolar } from '../../weather/solar.js';

/** Conductance and solar apertures, of one component or of many added up (manual 2.2 and 2.3). */
export interface Transfer {
  uaBtuPerHrF: number;
  /** Apertures for direct sun, by the way they face. */
  northFt2: number;
  eastWestFt2: number;
  southFt2: number;
  horizontalFt2: number;
  diffuseFt2: number;
}

/** Awnings and screens make a window differ between the halves of the year. */
export interface Surface {
  readonly winter: Transfer;
  readonly summer: Transfer;
}

export const allYear = (transfer: Transfer): Surface => ({ winter: transfer, summer: transfer });

export const sunless = (uaBtuPerHrF: number): Transfer => ({
  uaBtuPerHrF,
  northFt2: 0,
  eastWestFt2: 0,
  southFt2: 0,
  horizontalFt2: 0,
  diffuseFt2: 0
});

/** NEAT knows sun on four faces only, so a wall between two of them is shared out by angle. */
export function vertical(
  uaBtuPerHrF: number,
  azimuthDeg: number,
  directFt2: number,
  diffuseFt2: number
): Transfer {
  const quartersFromNorth = (180 - Math.abs(180 - azimuthDeg)) / 90;
  return {
    uaBtuPerHrF,
    northFt2: directFt2 * Math.max(0, 1 - quartersFromNorth),
    eastWestFt2: directFt2 * (1 - Math.abs(quartersFromNorth - 1)),
    southFt2: directFt2 * Math.max(0, quartersFromNorth - 1),
    horizontalFt2: 0,
    diffuseFt2
  };
}

function addTo(total: Transfer, part: Transfer): void {
  total.uaBtuPerHrF += part.uaBtuPerHrF;
  total.northFt2 += part.northFt2;
  total.eastWestFt2 += part.eastWestFt2;
  total.southFt2 += part.southFt2;
  total.horizontalFt2 += part.horizontalFt2;
  total.diffuseFt2 += part.diffuseFt2;
}

export function addSurfaces(surfaces: readonly Surface[]): Surface {
  const winter = sunless(0);
  for (const surface of surfaces) addTo(winter, surface.winter);
  if (surfaces.every((surface) => surface.summer === surface.winter)) return allYear(winter);
  const summer = sunless(0);
  for (const surface of surfaces) addTo(summer, surface.summer);
  return { winter, summer };
}

export const solarGainBtuPerHr = (transfer: Transfer, sun: IncidentSolar): number =>
  transfer.northFt2 * sun.north +
  transfer.eastWestFt2 * sun.eastWest +
  transfer.southFt2 * sun.south +
  transfer.horizontalFt2 * sun.horizontal +
  transfer.diffuseFt2 * sun.diffuse;
