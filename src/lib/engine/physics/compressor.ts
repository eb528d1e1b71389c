// Air conditioners and heat pumps away from their rating point, by DOE-2's residential curves (°F).
import { BTU_PER_WH, celsius } from '../units.js';

/** The blower that the rating tests charge a ducted unit with, for each Btu/h of capacity: 0.365 W/cfm at 400 cfm/ton. */
export const RATED_BLOWER_SHARE = (0.365 * 400 * BTU_PER_WH) / 12_000;
export const RATED_SENSIBLE_SHARE = 0.73;

/** Efficiency falls by this share as the running time goes to nothing. Source: OpenStudio-HPXML's defaults. */
export const CYCLING_LOSS = { central: 0.08, room: 0.22 };

// Each curve is 1 at the rating point: air at 67 °F wet bulb and 95 °F outdoors to cool, 47 °F outdoors to heat.
export const coolingCapacityRatio = (wetBulbF: number, outdoorF: number): number =>
  0.6003404 +
  wetBulbF * (0.00228726 - 0.0000128 * wetBulbF) +
  outdoorF * (0.00138975 - 0.0000806 * outdoorF + 0.00014125 * wetBulbF);

export const coolingInputRatio = (wetBulbF: number, outdoorF: number): number =>
  -0.9617787 +
  wetBulbF * (0.04817751 - 0.0002311 * wetBulbF) +
  outdoorF * (0.00324392 + 0.00014876 * outdoorF - 0.0002952 * wetBulbF);

/** For air at 80 °F dry bulb. */
export const sensibleCapacityRatio = (wetBulbF: number, outdoorF: number): number =>
  6.5275698 +
  wetBulbF * (-0.1261375 + 0.00056879 * wetBulbF) +
  outdoorF * (0.00907575 - 0.0000483 * outdoorF - 0.00000875 * wetBulbF);

// A room air conditioner gains less from mild weather than a central one, and its slower air leaves its coil wetter.
// After NREL's laboratory tests of window units (Winkler and others, 2013), and not checked against that report.
export const ROOM_SENSIBLE_SHARE = 0.65;

const LEAST_ROOM_WET_BULB_F = 55;

/** Input for each unit of output. It is 1 at 67 °F wet bulb and 95 °F outdoors. */
export function roomInputRatio(wetBulbF: number, outdoorF: number): number {
  const wetC = celsius(Math.max(LEAST_ROOM_WET_BULB_F, wetBulbF));
  const outdoorC = celsius(outdoorF);
  return (
    2.287 + wetC * (0.004745 * wetC - 0.1732) + outdoorC * (0.01662 + 0.000484 * outdoorC - 0.001306 * wetC)
  );
}

export const SINGLE_SPEED_SHARE_AT_17F = 0.525;

/** `shareAt17F` stretches the curve for a unit that holds its output better or worse in the cold. */
export function heatingCapacityRatio(outdoorF: number, shareAt17F: number): number {
  const ratio = 0.34148808 + outdoorF * (0.00894102 + 0.00010787 * outdoorF);
  return Math.max(0.05, 1 - ((1 - ratio) * (1 - shareAt17F)) / (1 - SINGLE_SPEED_SHARE_AT_17F));
}

export const heatingInputRatio = (outdoorF: number): number =>
  2.03914613 + outdoorF * (-0.03906753 + outdoorF * (0.00045617 - 0.00000203 * outdoorF));

/** The share of its running time that a heat pump defrosts. Source: RESNET HERS Addendum 82. */
export const defrostShare = (outdoorF: number): number =>
  Math.min(0.08, Math.max(0, 0.134 - 0.003 * outdoorF));
export const DEFROST_CAPACITY_LOSS = 1.8;
export const DEFROST_INPUT_LOSS = 0.3;

/** Compressor input over gross output at 95 °F, from an EER at some outdoor temperature that counts a blower. */
export function coolingInputShare(eer: number, atF: number, blowerShare: number): number {
  const gross = (1 + blowerShare) * coolingCapacityRatio(67, atF);
  const input = ((gross - blowerShare) * BTU_PER_WH) / eer - blowerShare;
  return Math.max(0.02, input / gross / coolingInputRatio(67, atF));
}

/** A single-speed unit's SEER is its EER at 82 °F, less the cycling loss at half load. */
export const eerAt82F = (seer: number): number => seer / (1 - CYCLING_LOSS.central / 2);

/** The share of the heating season in each 5 °F bin from 62 °F down. Source: AHRI 210/240, region IV. */
const HSPF_BINS = [
  0.132, 0.111, 0.103, 0.093, 0.1, 0.109, 0.126, 0.087, 0.055, 0.036, 0.026, 0.013, 0.006, 0.002, 0.001
];

/** Compressor input over gross output at 47 °F, such that these curves give the HSPF in the rating's own season. */
export function heatingInputShare(hspf: number, shareAt17F: number, blowerShare: number): number {
  let [load, perInputShare, other] = [0, 0, 0];
  HSPF_BINS.forEach((hours, bin) => {
    const outdoorF = 62 - 5 * bin;
    const needed = (0.77 * (65 - outdoorF)) / 60;
    const gross = (1 - blowerShare) * heatingCapacityRatio(outdoorF, shareAt17F);
    const defrost = defrostShare(outdoorF);
    const output = gross * (1 - DEFROST_CAPACITY_LOSS * defrost) + blowerShare;
    const run = Math.min(1, needed / output);
    const running = (hours * run) / (1 - CYCLING_LOSS.central * (1 - run));
    load += hours * needed;
    perInputShare += running * gross * heatingInputRatio(outdoorF) * (1 - DEFROST_INPUT_LOSS * defrost);
    other += running * blowerShare + hours * (needed - run * output);
  });
  return Math.max(0.05, ((load * BTU_PER_WH) / hspf - other) / perInputShare);
}
