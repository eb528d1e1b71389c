// Walls and the windows and doors in them (manual 2.2, 2.3 and 4.4).
import { azimuthDeg, wallAbsorptance, windowGrossAreaFt2 } from '../../audit/house-facts.js';
import type { Door, Skylight, Wall, Window } from '../../audit/house.js';
import { BUFFERED_SHARE, parallelU } from '../../physics/conduction.js';
import type { Edition, Glazing } from './edition.js';
import type { Setting, Tables } from './setting.js';
import { allYear, sunless, vertical, type Surface, type Transfer } from './surface.js';

const SIDING_R = { wood: 0.8, brick: 0.8, metalOrVinyl: 0.6, stucco: 0.2, none: 0 };
const INSIDE_FILM_R = 0.68;
const SCREEN_TRANSMITTANCE = { fabricScreen: 0.34, louveredScreen: 0.11 };
const NEW_DOOR_U = 0.4;

export function wallU(wall: Wall, { edition: { shell }, conditions }: Tables): number {
  const takesSiding = wall.construction !== 'masonry' && wall.construction !== 'adobe';
  const sidingR = !takesSiding
    ? 0
    : wall.siding === 'other'
      ? conditions.otherSidingR
      : SIDING_R[wall.siding];
  const outerR =
    sidingR + (wall.exposure === 'buffered' ? INSIDE_FILM_R : 1 / conditions.outsideFilmBtuPerHrFt2F);
  const describedU = (described: Wall) => {
    const { framingR, cavityR } = shell.wallPaths(described, conditions);
    return parallelU({ framingR: framingR + outerR, cavityR: cavityR + outerR }, shell.wallFramingFraction);
  };
  return wall.assemblyR === undefined
    ? describedU(wall)
    : ratedU(wall.assemblyR, describedU(wall), describedU({ ...wall, added: undefined }));
}

/** A rated assembly gains the R-value that a measure adds to the described one. */
export const ratedU = (assemblyR: number, describedNowU: number, describedBeforeU: number): number =>
  1 / (assemblyR + 1 / describedNowU - 1 / describedBeforeU);

export function doorU(door: Door, { edition }: Tables): number {
  if (door.replaced) return NEW_DOOR_U;
  return door.assemblyR === undefined ? edition.shell.doorU(door) : 1 / door.assemblyR;
}

/** A wall's own face, or a door in it. */
export function opaqueSurface(uaBtuPerHrF: number, wall: Wall, { conditions }: Setting): Surface {
  if (wall.exposure === 'buffered') return allYear(sunless(BUFFERED_SHARE * uaBtuPerHrF));
  const apertureFt2 = (wallAbsorptance(wall) * uaBtuPerHrF) / conditions.outsideFilmBtuPerHrFt2F;
  return allYear(vertical(uaBtuPerHrF, azimuthDeg(wall), apertureFt2, apertureFt2));
}

/** Rated values are for the whole unit, whichever area the edition uses for its own tables. */
export const windowAreaFt2 = (window: Window, edition: Edition): number =>
  window.uFactor === undefined ? edition.shell.windowAreaFt2(window) : windowGrossAreaFt2(window);

/** The window with any storm, replacement and film, but not what hangs in front of it. */
export function glazingOf(window: Window, { shell }: Edition): Glazing {
  const { replacement, addedStorm, shading } = window;
  const described = shell.describedGlazing(window);
  let glazing = {
    u: replacement?.uFactor ?? window.uFactor ?? described.u,
    shgc: replacement?.shgc ?? window.shgc ?? described.shgc
  };
  if (addedStorm) glazing = shell.withStorm(glazing, addedStorm, window);
  return shading?.kind === 'film' ? shell.withFilm(glazing, shading, window) : glazing;
}

/** The shares of direct and of all sun that reach the glass, and what a screen does to the U-factor. */
export function shadeOn(window: Window, isSummer: boolean, { shell: { screens } }: Edition) {
  const kind = window.shading?.kind;
  const unshaded = 1 - window.shadePercent / 100;
  const direct = kind !== 'awning' ? unshaded : isSummer ? Math.min(0.1, unshaded) : 0.8 * unshaded;
  const screened = (kind === 'fabricScreen' || kind === 'louveredScreen') && (isSummer || screens.upInWinter);
  const pastBlinds = ((isSummer ? window.summerSunPercent : window.winterSunPercent) ?? 100) / 100;
  return {
    direct,
    all: pastBlinds * (screened ? SCREEN_TRANSMITTANCE[kind] : 1),
    uRatio: screened ? screens.uRatio : 1
  };
}

export function windowSurface(window: Window, wall: Wall, { edition }: Setting): Surface {
  const areaFt2 = windowAreaFt2(window, edition);
  const { u, shgc } = glazingOf(window, edition);
  const transfer = (isSummer: boolean): Transfer => {
    const shade = shadeOn(window, isSummer, edition);
    const ua = u * shade.uRatio * areaFt2;
    const apertureFt2 = shgc * shade.all * areaFt2;
    return wall.exposure === 'buffered'
      ? sunless(BUFFERED_SHARE * ua)
      : vertical(ua, azimuthDeg(wall), apertureFt2 * shade.direct, apertureFt2);
  };
  return window.shading || window.summerSunPercent !== window.winterSunPercent
    ? { winter: transfer(false), summer: transfer(true) }
    : allYear(transfer(false));
}

export function skylightSurface({ areaFt2, uFactor, shgc }: Skylight): Surface {
  const transfer = sunless(uFactor * areaFt2);
  transfer.horizontalFt2 = transfer.diffuseFt2 = shgc * areaFt2;
  return allYear(transfer);
}
