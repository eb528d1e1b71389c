// Repeatable draws that cover each input's range evenly (a Latin hypercube).
import { normalsFrom, ranked } from '../chance.js';

const SEED = 469;

/** A triangular distribution that has nine tenths of its weight between −1 and 1 reaches this far. */
const REACH = 1 / (1 - Math.sqrt(0.1));

const triangular = (share: number) =>
  REACH * (share < 0.5 ? Math.sqrt(2 * share) - 1 : 1 - Math.sqrt(2 * (1 - share)));

/** For each sample, a position of each input. */
export function positionsFor(inputs: number, samples: number): Float64Array[] {
  const normal = normalsFrom(SEED);
  const places = Array.from({ length: samples }, (_, place) => place);
  const positions = places.map(() => new Float64Array(inputs));
  for (let input = 0; input < inputs; input++) {
    ranked(places, Float64Array.from(places, normal)).forEach((sample, rank) => {
      (positions[sample] as Float64Array)[input] = triangular((rank + 0.5) / samples);
    });
  }
  return positions;
}
