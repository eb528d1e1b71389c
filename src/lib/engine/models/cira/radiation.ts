// Heat that is lost to the sky, and the outdoor temperature that stands for it and for the gains. Misprints are corrected.
import { emittedBtuPerHrFt2, USUAL_EMITTANCE } from '../../physics/radiation.js';
import { celsius } from '../../units.js';
import type { Half } from './degree-days.js';

/** What a roof loses to a clear sky, in Btu/h for each Btu/h·°F of its conductance. A wall loses a third of that. */
export function skyLossF(outdoorF: number, dewPointF: number, half: Half, outsideFilm: number): number {
  const emissivity =
    half === 'day' ? 0.727 + 0.006 * celsius(dewPointF) : 0.741 + 0.0062 * celsius(dewPointF);
  const shortfall = Math.max(0, 1 - (emissivity / USUAL_EMITTANCE) ** 0.25);
  return (4 * emittedBtuPerHrFt2(outdoorF) * shortfall * USUAL_EMITTANCE) / outsideFilm;
}

/** Only the sun is a 24-hour mean that is packed into 12 hours; free heat and sky loss are rates already. */
export const effectiveOutdoorF = (
  outdoorF: number,
  sunShare: number,
  sunBtuPerHr: number,
  otherBtuPerHr: number,
  lossBtuPerHrF: number
): number => outdoorF + (2 * sunShare * sunBtuPerHr + otherBtuPerHr) / lossBtuPerHrF;
