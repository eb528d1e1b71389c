// Conduction and solar apertures of each component.
import {
  azimuthDeg,
  isCrawlspace,
  isExposedFloor,
  isSlab,
  isSloped,
  netAreaFt2,
  openingAreasFt2,
  overhangOf,
  roofAbsorptance,
  sillAreaFt2,
  wallAboveGradeFt,
  wallAbsorptance,
  wallBelowGradeFt,
  wallFinder,
  windowGrossAreaFt2
} from '../../audit/house-facts.js';
import type { Attic, Component, Door, Foundation, House, Skylight, Wall, Window } from '../../audit/house.js';
import { isSummer, monthly, type Monthly } from '../../calendar.js';
import { memo } from '../../memo.js';
import { VENT_BTU_PER_HR_F_FT2 } from '../../physics/air-flow.js';
import { addR, BUFFERED_SHARE, inSeries, RATED_OUTSIDE_FILM_R } from '../../physics/conduction.js';
import { panesOf, type Panes } from '../../physics/glazing.js';
import { SOIL_BTU_PER_HR_FT_F } from '../../physics/ground.js';
import { belowGradeWallU, slabOnGradeUa } from '../../physics/subfloor.js';
import type { Orientation } from '../../weather/irradiance.js';
import { monthlySunOn } from '../../weather/monthly-sun.js';
import { BARE_FOUNDATION_WALL_R, BARE_ROOF_R, BARE_SILL_R } from '../assemblies.js';
import type { HeatLoss } from '../model.js';
import type { Setting } from './setting.js';

const R_PER_RSI = 5.678;
/** With an air film of RSI-0.176. The paper has the two the other way round; NEAT, which credits them to CIRA, has them so. */
const GROUND_R = { basement: R_PER_RSI * (4.23 + 0.176), crawlspace: R_PER_RSI * (2.11 + 0.176) };
const CRAWLSPACE_WALL_U = 1.33 / R_PER_RSI;

export interface Part {
  readonly component: Component;
  readonly type: keyof HeatLoss;
  readonly uaBtuPerHrF: number;
  readonly apertureFt2: number;
  /** Its conductance, times its view of the sky over a roof's. */
  readonly skyUa: number;
  readonly sunBtuPerHr?: Monthly;
}

/** The ceiling in series with the roof and its vents, for each square foot of plan. */
export function roofCeilingU(
  ceilingU: number,
  roofU: number,
  pitch: number,
  ventBtuPerHrFt2F: number,
  isCathedral: boolean
): number {
  const slant = Math.hypot(1, pitch / 12);
  return inSeries(ceilingU * (isCathedral ? slant : 1), roofU * slant + ventBtuPerHrFt2F);
}

function subfloorUa(foundation: Foundation, { assemblies, outsideFilm }: Setting): number {
  const { type, areaFt2, perimeterFt, wallInsulationR } = foundation;
  if (isSlab(foundation)) return slabOnGradeUa(areaFt2, perimeterFt, type === 'insulatedSlab');
  const floor = areaFt2 / assemblies.floorR(foundation);
  if (isExposedFloor(foundation)) return floor;
  const [aboveFt, belowFt] = [wallAboveGradeFt(foundation), wallBelowGradeFt(foundation)];
  const wallR = BARE_FOUNDATION_WALL_R + wallInsulationR;
  const belowU = isCrawlspace(foundation)
    ? addR(CRAWLSPACE_WALL_U, wallInsulationR)
    : belowGradeWallU(belowFt, wallR, SOIL_BTU_PER_HR_FT_F);
  const enclosure =
    sillAreaFt2(foundation) / (BARE_SILL_R + foundation.sillInsulationR) +
    perimeterFt * (aboveFt / (wallR + 1 / outsideFilm) + belowFt * belowU) +
    areaFt2 *
      (1 / GROUND_R[isCrawlspace(foundation) ? 'crawlspace' : 'basement'] +
        (type === 'vented' ? VENT_BTU_PER_HR_F_FT2.crawlspace : 0));
  return type === 'conditioned' ? enclosure : inSeries(floor, enclosure);
}

export function prepareShell(setting: Setting): (house: House) => Part[] {
  const { base, climate, assemblies, outsideFilm } = setting;
  const openings = openingAreasFt2(base);
  const wallOf = wallFinder(base);
  const facing = (wall: Wall) => ({ tiltDeg: 90, azimuthDeg: azimuthDeg(wall) });
  // One outside film serves for conduction, sun and sky alike, in place of the one that ratings hold.
  const filmR = 1 / outsideFilm - RATED_OUTSIDE_FILM_R;
  const sunless = (component: Component, type: Part['type'], uaBtuPerHrF: number): Part => ({
    component,
    type,
    uaBtuPerHrF,
    apertureFt2: 0,
    skyUa: 0
  });
  const sunOn = (orientation: Orientation, apertureFt2: number, panes?: Panes) =>
    monthlySunOn(climate, orientation, { panes }).map(
      ({ direct, diffuse }) => apertureFt2 * (direct + diffuse)
    );

  function opaque(component: Component, type: Part['type'], ua: number, wall: Wall): Part {
    if (wall.exposure === 'buffered') return sunless(component, type, BUFFERED_SHARE * ua);
    const apertureFt2 = (wallAbsorptance(wall) * ua) / outsideFilm;
    return {
      component,
      type,
      uaBtuPerHrF: ua,
      apertureFt2,
      skyUa: ua / 3,
      sunBtuPerHr: sunOn(facing(wall), apertureFt2)
    };
  }

  const wall = memo((each: Wall) =>
    opaque(each, 'wall', netAreaFt2(each, openings) / (assemblies.wallR(each) + filmR), each)
  );
  const door = memo((each: Door) =>
    opaque(each, 'door', (each.areaFt2 * each.count) / (assemblies.doorR(each) + filmR), wallOf(each))
  );
  const window = memo((each: Window): Part => {
    const { u, shgc } = assemblies.glazing(each);
    const ua = addR(u, filmR) * windowGrossAreaFt2(each);
    if (wallOf(each).exposure === 'buffered') return sunless(each, 'window', BUFFERED_SHARE * ua);
    const apertureFt2 = shgc * windowGrossAreaFt2(each);
    const overhang = overhangOf(each);
    const sunBtuPerHr = monthlySunOn(climate, facing(wallOf(each)), { overhang, panes: panesOf(u) }).map(
      ({ direct, diffuse }, month) => {
        const shade = setting.shadeOn(each, isSummer(month, climate.latitudeDeg));
        return apertureFt2 * shade.all * (shade.direct * direct + diffuse);
      }
    );
    return { ...sunless(each, 'window', ua), apertureFt2, sunBtuPerHr };
  });
  const skylight = memo((each: Skylight): Part => {
    const apertureFt2 = each.shgc * each.areaFt2;
    return {
      ...sunless(each, 'window', addR(each.uFactor, filmR) * each.areaFt2),
      apertureFt2,
      sunBtuPerHr: sunOn(each, apertureFt2, panesOf(each.uFactor))
    };
  });
  const attic = memo((each: Attic): Part => {
    const { areaFt2, roofAreaFt2, roofPitch, roofAssemblyR = BARE_ROOF_R, unvented } = each;
    const planFt2 =
      isSloped(each) && roofAreaFt2 ? roofAreaFt2 * Math.cos(Math.atan(roofPitch / 12)) : areaFt2;
    const ua =
      planFt2 *
      roofCeilingU(
        1 / assemblies.ceilingR(each),
        1 / (roofAssemblyR + filmR),
        roofPitch,
        unvented ? 0 : VENT_BTU_PER_HR_F_FT2.attic,
        isSloped(each)
      );
    const apertureFt2 = (roofAbsorptance(each) * ua) / outsideFilm;
    return {
      component: each,
      type: 'attic',
      uaBtuPerHrF: ua,
      apertureFt2,
      skyUa: ua,
      sunBtuPerHr: sunOn({ tiltDeg: 0, azimuthDeg: 0 }, apertureFt2)
    };
  });
  const foundation = memo((each: Foundation) => sunless(each, 'foundation', subfloorUa(each, setting)));

  return (house) => [
    ...house.walls.map(wall),
    ...house.windows.map(window),
    ...house.skylights.map(skylight),
    ...house.doors.map(door),
    ...house.attics.map(attic),
    ...house.foundations.map(foundation)
  ];
}

export const sunThrough = (parts: readonly Part[]): Monthly =>
  monthly((month) => parts.reduce((total, { sunBtuPerHr }) => total + (sunBtuPerHr?.[month] ?? 0), 0));
