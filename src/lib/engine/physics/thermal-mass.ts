// What a house's mass does in the monthly models: it holds sun for the night, and slows the fall of a setback.
// Source: the CIRA paper, misprints corrected, which NEAT follows.
import { celsius } from '../units.js';

/** Heat capacity for each square foot of floor, and the first approximation to the solar storage factor. */
export const MASSES = {
  light: { btuPerFt2F: 1.9, storage: 0.22 },
  medium: { btuPerFt2F: 3.8, storage: 0.28 },
  heavy: { btuPerFt2F: 5.7, storage: 0.34 }
};

/** It peaks where the house would float to 21 °C by day. */
export function solarStorageRoot(floatingDayF: number): number {
  const floatingC = celsius(floatingDayF);
  return floatingC <= 21 ? 0.56 + floatingC / 38.7 : 1.64 - floatingC / 38.7;
}

/** The share of a day's sun that is released at night. */
export const solarStorageFactor = (storage: number, floatingDayF: number): number =>
  storage * Math.max(0, solarStorageRoot(floatingDayF)) ** (0.44 / storage);

export interface Setback {
  readonly dayF: number;
  readonly setbackF: number;
  /** Where the house would settle with no heating. */
  readonly floatingF: number;
  readonly timeConstantHr: number;
}

/** The mean indoor temperature over 12 hours of cooling that stops at the setback. */
export function meanSetbackTemperatureF({ dayF, setbackF, floatingF, timeConstantHr }: Setback): number {
  if (setbackF >= dayF) return setbackF;
  const drop = (dayF - setbackF) / (setbackF - floatingF);
  const span = timeConstantHr / 12;
  return timeConstantHr * Math.log1p(drop) < 12
    ? setbackF + (dayF - setbackF) * span * (1 - Math.log1p(drop) / drop)
    : floatingF + (dayF - floatingF) * span * (1 - Math.exp(-1 / span));
}
