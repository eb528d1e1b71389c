// Nameplate ratings, brought to the SEER and HSPF that the models work in.
import { at, clamp } from '../numbers.js';

/** New rating over old. Source: ANSI/RESNET/ICC 301, Table 4.4.4.1(1), as OpenStudio-HPXML 1.11 carries it. */
const SECOND_EDITION = {
  ductedSplit: { seer: 0.95, hspf: 0.85 },
  ductedPackaged: { seer: 0.95, hspf: 0.84 },
  ductless: { seer: 1, hspf: 0.9 },
  smallDuct: { seer: 1, hspf: 0.85 },
  spaceConstrained: { seer: 0.97, hspf: 0.85 }
} as const;
const SPACE_CONSTRAINED_HEAT_PUMP_SEER = 0.99;

export type Configuration = keyof typeof SECOND_EDITION;

export const seerFromSeer2 = (seer2: number, configuration: Configuration, isHeatPump: boolean): number =>
  seer2 /
  (isHeatPump && configuration === 'spaceConstrained'
    ? SPACE_CONSTRAINED_HEAT_PUMP_SEER
    : SECOND_EDITION[configuration].seer);

export const hspfFromHspf2 = (hspf2: number, configuration: Configuration): number =>
  hspf2 / SECOND_EDITION[configuration].hspf;

export const eerFromCeer = (ceer: number): number => ceer * 1.01;

// Typical ratings for each year from 1970 to 2019. Source: ORNL's 2021 NEAT engine.
const FIRST_YEAR = 1970;
// prettier-ignore
const BY_YEAR = {
  centralSeer: [
    6.50, 6.58, 6.66, 6.75, 6.85, 6.97, 7.03, 7.13, 7.34, 7.47,
    7.55, 7.78, 8.31, 8.43, 8.66, 8.82, 8.87, 8.97, 9.11, 9.25,
    9.31, 9.49, 10.46, 10.56, 10.61, 10.68, 10.68, 10.66, 10.92, 10.96,
    10.95, 11.07, 11.07, 11.19, 11.29, 11.32, 13.17, 13.66, 13.76, 13.91,
    14.03, 14.05, 14.07, 14.09, 14.17, 14.24, 14.25, 14.28, 14.37, 14.41
  ],
  heatPumpSeer: [
    5.50, 5.86, 6.21, 6.21, 6.21, 6.21, 6.87, 6.89, 7.24, 7.34,
    7.51, 7.70, 7.79, 8.23, 8.45, 8.56, 8.70, 8.93, 9.13, 9.26,
    9.46, 9.77, 10.60, 10.86, 10.94, 10.97, 11.00, 10.97, 11.29, 11.29,
    11.21, 11.30, 11.31, 11.46, 11.56, 11.60, 13.17, 13.66, 13.76, 14.02,
    14.18, 14.12, 14.17, 14.27, 14.29, 14.39, 14.41, 14.45, 14.49, 14.65
  ],
  hspf: [
    6.21, 6.21, 6.21, 6.21, 6.21, 6.21, 6.21, 6.21, 6.21, 6.21,
    6.21, 6.21, 6.21, 6.20, 6.36, 6.39, 6.55, 6.71, 6.88, 6.92,
    7.03, 7.06, 7.10, 7.10, 7.10, 7.10, 7.40, 7.10, 7.40, 7.40,
    7.40, 7.40, 7.40, 7.40, 7.40, 7.40, 7.90, 7.90, 7.90, 8.06,
    8.15, 8.14, 8.18, 8.23, 8.26, 8.32, 8.32, 8.32, 8.33, 8.38
  ]
};

export function typicalRating(rating: keyof typeof BY_YEAR, year: number): number {
  const ratings = BY_YEAR[rating];
  return at(ratings, clamp(year - FIRST_YEAR, 0, ratings.length - 1));
}

export const typicalSeer = (type: string, year: number): number =>
  type === 'room' ? 8.5 : typicalRating(type === 'heatPump' ? 'heatPumpSeer' : 'centralSeer', year);

/** The fits below run away in climates and at ratings far from those they were made for. */
const LEAST_SHARE_OF_RATING = 0.25;

/** The HSPF reached at a winter design temperature. Source: ORNL's 2021 NEAT engine. */
export function hspfInClimate(hspf: number, winterF: number): number {
  const loss =
    hspf < 8.5
      ? 0.1392 - 0.00846 * winterF - 0.0001074 * winterF ** 2 + 0.0228 * hspf
      : 0.1041 - 0.008862 * winterF - 0.0001153 * winterF ** 2 + 0.02817 * hspf;
  return hspf * Math.max(LEAST_SHARE_OF_RATING, 1 - loss);
}

/** The SEER that a central unit reaches at a summer design temperature. Source: ORNL's 2021 NEAT engine. */
export function seerInClimate(seer: number, summerF: number): number {
  const loss =
    seer < 13.5
      ? -0.5655 + 0.005414 * summerF + 0.01039 * seer
      : -0.5864 + 0.005668 * summerF + 0.01029 * seer;
  return seer * Math.max(LEAST_SHARE_OF_RATING, 1 - loss);
}
