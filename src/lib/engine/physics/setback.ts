/** Heat stored by a house of medium mass, per square foot of floor. Source: CIRA, as in the NEAT manual, 4.4. */
export const MEDIUM_MASS_BTU_PER_F_FT2 = 3.8;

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
