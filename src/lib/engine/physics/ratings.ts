// Nameplate ratings, brought to the SEER and HSPF that the models work in.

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

/** SEER after a tune-up over SEER before. Source: NEAT manual, 4.4. */
export function tuneUpRatio(seer: number): number {
  if (seer < 5) return 1.36;
  if (seer < 6.5) return 1.25 + 0.11 * (6.5 - seer);
  if (seer < 8.5) return 1.25;
  return Math.max(1, 1 + 0.167 * (10 - seer));
}
