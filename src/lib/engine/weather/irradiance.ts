// Sun on a surface of any slope and direction. Source: Perez and others, Solar Energy 44 (1990), all-sites fit.
import { weakMemo } from '../memo.js';
import { at } from '../numbers.js';
import {
  beamGainRatio,
  diffuseGainRatio,
  skyShare,
  sunlitShare,
  type Overhang,
  type Panes
} from '../physics/glazing.js';
import { HOURS_PER_YEAR, RADIANS_PER_DEG } from '../units.js';
import { onGround } from './sky.js';
import { SOLAR_CONSTANT_BTU_PER_HR_FT2, sunPathAt } from './sun-path.js';
import type { Year } from './year.js';

export interface Orientation {
  /** From 0 for a flat roof, through 90 for a wall, to 180 for the underside of a floor. */
  readonly tiltDeg: number;
  /** Clockwise from north. */
  readonly azimuthDeg: number;
}

export const USUAL_GROUND_REFLECTANCE = 0.2;

const CLEARNESS_LIMITS = [1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2, Infinity];

/** For each class of clearness: the circumsolar and horizon terms, as constant, per brightness and per zenith angle. */
const BRIGHTENING = [
  [-0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [0.678, -0.327, -0.25, 0.156, -1.377, 0.251]
] as const;

const LOWEST_SUN = Math.cos(85 * RADIANS_PER_DEG);

/** The sky's light by where it comes from, in Btu/h·ft². */
const skyOf = weakMemo((year: Year) => {
  const hours = () => new Float64Array(HOURS_PER_YEAR);
  const sky = {
    towardSun: hours(),
    dome: hours(),
    horizon: hours(),
    onGround: onGround(sunPathAt(year), year)
  };
  sunPathAt(year).up.forEach((up, hour) => {
    const direct = up > 0 ? (year.directBtuPerHrFt2[hour] as number) : 0;
    const diffuse = year.diffuseBtuPerHrFt2[hour] as number;
    sky.towardSun[hour] = direct;
    sky.dome[hour] = diffuse;
    if (up <= 0 || diffuse <= 0) return;
    const zenith = Math.acos(Math.min(1, up));
    const slant = 1.041 * zenith ** 3;
    const clearness = ((diffuse + direct) / diffuse + slant) / (1 + slant);
    const airMass = 1 / (up + 0.50572 * (96.07995 - zenith / RADIANS_PER_DEG) ** -1.6364);
    const brightness = (diffuse * airMass) / SOLAR_CONSTANT_BTU_PER_HR_FT2;
    const f = at(
      BRIGHTENING,
      CLEARNESS_LIMITS.findIndex((limit) => clearness < limit)
    );
    const circumsolar = Math.min(1, Math.max(0, f[0] + f[1] * brightness + f[2] * zenith));
    sky.towardSun[hour] = direct + (diffuse * circumsolar) / Math.max(up, LOWEST_SUN);
    sky.dome[hour] = diffuse * (1 - circumsolar);
    sky.horizon[hour] = diffuse * (f[3] + f[4] * brightness + f[5] * zenith);
  });
  return sky;
});

/** In Btu/h·ft², for each hour. */
export interface Irradiance {
  /** Of the angle between the sun and the surface's normal; zero while the sun is behind it. */
  readonly cosIncidence: Float64Array;
  /** From the sun and the bright sky around it. */
  readonly beam: Float64Array;
  readonly sky: Float64Array;
  readonly reflected: Float64Array;
}

export function irradianceOn(
  year: Year,
  { tiltDeg, azimuthDeg }: Orientation,
  groundReflectance: number
): Irradiance {
  const { east, north, up } = sunPathAt(year);
  const { towardSun, dome, horizon, onGround: ground } = skyOf(year);
  const [sinTilt, cosTilt] = [Math.sin(tiltDeg * RADIANS_PER_DEG), Math.cos(tiltDeg * RADIANS_PER_DEG)];
  const facesEast = sinTilt * Math.sin(azimuthDeg * RADIANS_PER_DEG);
  const facesNorth = sinTilt * Math.cos(azimuthDeg * RADIANS_PER_DEG);
  const hours = () => new Float64Array(HOURS_PER_YEAR);
  const [cosIncidence, beam, sky, reflected] = [hours(), hours(), hours(), hours()];
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    const cos = Math.max(
      0,
      facesEast * (east[hour] as number) +
        facesNorth * (north[hour] as number) +
        cosTilt * (up[hour] as number)
    );
    cosIncidence[hour] = cos;
    beam[hour] = cos * (towardSun[hour] as number);
    sky[hour] = Math.max(
      0,
      ((dome[hour] as number) * (1 + cosTilt)) / 2 + (horizon[hour] as number) * sinTilt
    );
    reflected[hour] = ((ground[hour] as number) * groundReflectance * (1 - cosTilt)) / 2;
  }
  return { cosIncidence, beam, sky, reflected };
}

/** What stands between the sun and a surface. */
export interface Screen {
  readonly overhang?: Overhang;
  /** With these, the sun is what passes such glass for each unit of its SHGC. */
  readonly panes?: Panes;
}

/** Each hour's direct sun, and that from the sky and the ground, in Btu/h·ft². */
export function sunReaching(
  year: Year,
  orientation: Orientation,
  groundReflectance: number,
  { overhang, panes }: Screen = {}
): Record<'direct' | 'diffuse', Float64Array> {
  const {
    cosIncidence,
    beam: direct,
    sky: diffuse,
    reflected
  } = irradianceOn(year, orientation, groundReflectance);
  const { up } = sunPathAt(year);
  const seenSky = overhang ? skyShare(overhang) : 1;
  const diffuseRatio = panes ? diffuseGainRatio(panes) : 1;
  for (let hour = 0; hour < HOURS_PER_YEAR; hour++) {
    diffuse[hour] = diffuseRatio * (seenSky * (diffuse[hour] as number) + (reflected[hour] as number));
    const cos = cosIncidence[hour] as number;
    if (cos === 0) continue;
    const sunlit = overhang ? sunlitShare(overhang, (up[hour] as number) / cos) : 1;
    direct[hour] = sunlit * (panes ? beamGainRatio(panes, cos) : 1) * (direct[hour] as number);
  }
  return { direct, diffuse };
}
