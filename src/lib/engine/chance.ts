// Repeatable chance, for synthetic weather and for sampling uncertain inputs.

/** Numbers that are nearly unit normal: each is the sum of three from Marsaglia's xorshift generator. */
export function normalsFrom(seed: number): () => number {
  const state = Int32Array.of(seed);
  return () => {
    let [bits, value] = [state[0] as number, 0];
    for (let draw = 0; draw < 3; draw++) {
      bits ^= bits << 13;
      bits ^= bits >>> 17;
      bits ^= bits << 5;
      value += bits / 2 ** 31;
    }
    state[0] = bits;
    return value;
  };
}

/** The share of unit normal values below z, within 0.0002 (Page's approximation). */
export const shareBelow = (z: number): number => 1 / (1 + Math.exp(-1.5957691 * z * (1 + 0.044715 * z * z)));

/** More than any place: a place and its value share one number, which sorts several times faster than a pair. */
const PLACES = 131_072;

/** The places, from that with the least value to that with the greatest, to within a millionth. */
export function ranked(places: readonly number[], values: Float64Array): number[] {
  const keys = new Float64Array(places.length);
  places.forEach(
    (place, index) => (keys[index] = Math.round(1e6 * (values[place] as number)) * PLACES + place)
  );
  keys.sort();
  return places.map(
    (_, rank) => (keys[rank] as number) - PLACES * Math.floor((keys[rank] as number) / PLACES)
  );
}
