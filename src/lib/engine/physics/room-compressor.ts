// A room air conditioner gains less from mild weather than a central one, and its slower air leaves its coil wetter.
// After NREL's laboratory tests of window units (Winkler and others, 2013), and not checked against that report.
import { celsius } from '../units.js';

export const ROOM_SENSIBLE_SHARE = 0.65;

const LEAST_WET_BULB_F = 55;

/** Input for each unit of output. It is 1 at 67 °F wet bulb and 95 °F outdoors. */
export function roomInputRatio(wetBulbF: number, outdoorF: number): number {
  const wetC = celsius(Math.max(LEAST_WET_BULB_F, wetBulbF));
  const outdoorC = celsius(outdoorF);
  return (
    2.287 + wetC * (0.004745 * wetC - 0.1732) + outdoorC * (0.01662 + 0.000484 * outdoorC - 0.001306 * wetC)
  );
}
