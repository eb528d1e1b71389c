import { monthly, type Monthly } from '../calendar.js';
import { at, extrapolate } from '../numbers.js';
import type { Climate } from './climate.js';
import { hourly, hoursOf, meanOver, valueAt } from './hours.js';
import { USUAL_GROUND_REFLECTANCE } from './irradiance.js';
import { onGround } from './sky.js';
import { sunPathAt } from './sun-path.js';
import { yearOf } from './year-of.js';
import type { Year } from './year.js';

const LATITUDES_DEG = [24, 32, 40, 48];

// Daily sun on a vertical surface over that on a horizontal one, by month and latitude.
// Source: NEAT manual 3.3 (from ASHRAE Fundamentals, 1997), with the ratios that it leaves out.
// prettier-ignore
const NORTH = [
  [0.143, 0.154, 0.177, 0.212], [0.138, 0.145, 0.153, 0.172], [0.138, 0.142, 0.149, 0.157],
  [0.160, 0.159, 0.161, 0.168], [0.219, 0.202, 0.199, 0.206], [0.259, 0.233, 0.225, 0.232],
  [0.230, 0.212, 0.207, 0.214], [0.174, 0.171, 0.173, 0.181], [0.149, 0.154, 0.161, 0.171],
  [0.144, 0.152, 0.163, 0.182], [0.147, 0.157, 0.178, 0.216], [0.147, 0.161, 0.184, 0.234]
];
// prettier-ignore
const EAST_WEST = [
  [0.578, 0.635, 0.745, 0.884], [0.560, 0.604, 0.669, 0.771], [0.540, 0.572, 0.619, 0.689],
  [0.522, 0.544, 0.577, 0.627], [0.512, 0.528, 0.554, 0.593], [0.507, 0.521, 0.544, 0.579],
  [0.512, 0.527, 0.553, 0.591], [0.522, 0.543, 0.573, 0.621], [0.539, 0.569, 0.614, 0.680],
  [0.557, 0.598, 0.659, 0.756], [0.576, 0.631, 0.718, 0.868], [0.585, 0.649, 0.757, 0.947]
];
// prettier-ignore
const SOUTH = [
  [1.265, 1.666, 2.357, 3.453], [0.852, 1.129, 1.498, 2.058], [0.476, 0.674, 0.908, 1.206],
  [0.233, 0.355, 0.510, 0.691], [0.172, 0.228, 0.331, 0.462], [0.171, 0.201, 0.280, 0.394],
  [0.178, 0.228, 0.327, 0.455], [0.236, 0.352, 0.501, 0.675], [0.485, 0.679, 0.911, 1.200],
  [0.840, 1.109, 1.465, 1.992], [1.252, 1.646, 2.254, 3.363], [1.452, 1.936, 2.748, 4.369]
];

/** ORNL's engine refuses stations outside these; there, Sillbox works the sun out hour by hour. */
export const SOLAR_TABLE_RANGE_DEG = [22, 50] as const;

export const isInSolarTable = ({ latitudeDeg }: Climate): boolean =>
  latitudeDeg >= SOLAR_TABLE_RANGE_DEG[0] && latitudeDeg <= SOLAR_TABLE_RANGE_DEG[1];

/** Mean sun over all 24 hours, in Btu/h·ft². Each face gets its direct value plus the diffuse one. */
export interface IncidentSolar {
  readonly north: number;
  readonly eastWest: number;
  readonly south: number;
  readonly horizontal: number;
  readonly diffuse: number;
}

/** Diffuse sun is the least that any face gets. */
function tabulatedSolar(month: number, horizontalBtuPerFt2Day: number, latitudeDeg: number): IncidentSolar {
  const horizontal = horizontalBtuPerFt2Day / 24;
  const on = (ratios: readonly number[]) =>
    horizontal * Math.max(0, extrapolate(LATITUDES_DEG, ratios, latitudeDeg));
  const north = at(NORTH, month);
  const south = at(SOUTH, month);
  const diffuse = on(north.map((ratio, index) => Math.min(ratio, at(south, index))));
  const direct = (ratios: readonly number[]) => Math.max(0, on(ratios) - diffuse);
  return {
    north: direct(north),
    eastWest: direct(at(EAST_WEST, month)),
    south: direct(south),
    horizontal: horizontal - diffuse,
    diffuse
  };
}

/** The beam on each face, under an evenly bright sky of which a wall sees half. */
function solarFromHours(year: Year): Monthly<IncidentSolar> {
  const path = sunPathAt(year);
  const ground = onGround(path, year);
  const beamOn = (toward: Float64Array, sign: 1 | -1) =>
    hourly((hour) => valueAt(year.directBtuPerHrFt2, hour) * Math.max(0, sign * valueAt(toward, hour)));
  const [north, south] = [beamOn(path.north, 1), beamOn(path.north, -1)];
  const [east, west] = [beamOn(path.east, 1), beamOn(path.east, -1)];
  return monthly((month) => {
    const hours = hoursOf(month);
    const meanOf = (values: Float64Array) => meanOver(values, hours);
    const diffuse = (meanOf(year.diffuseBtuPerHrFt2) + USUAL_GROUND_REFLECTANCE * meanOf(ground)) / 2;
    return {
      north: meanOf(north),
      eastWest: (meanOf(east) + meanOf(west)) / 2,
      south: meanOf(south),
      horizontal: meanOf(ground) - diffuse,
      diffuse
    };
  });
}

/** From NEAT's table at the latitudes that it covers, and elsewhere from the climate's year. */
export const incidentSolar = (climate: Climate): Monthly<IncidentSolar> =>
  isInSolarTable(climate)
    ? climate.months.map(({ solarBtuPerFt2Day }, month) =>
        tabulatedSolar(month, solarBtuPerFt2Day, climate.latitudeDeg)
      )
    : solarFromHours(yearOf(climate));
