// The least move of some inputs, each from −1 to 1, that brings residuals near zero: bounded Gauss-Newton on
// Σ residual² + Σ (position / σ)². A residual may have a range within which it is free.
import { at, clamp, sum } from '../numbers.js';
import type { Range } from '../spec/spec.js';

export type Vector = readonly number[];

/** For each residual, the range within which it costs nothing, if it has one. */
export type FreeRanges = readonly (Range | undefined)[];

/** Hands out positions, and is given the residuals at each, in standard deviations. */
export type Search = Generator<readonly Vector[], Vector, readonly Vector[]>;

/** A range holds nine tenths of the doubt, so its end lies 1.645 standard deviations out. */
const PULL = 1.645 ** 2;
const PROBE = 0.2;
/** A smaller move is not worth an auditor's attention. */
const LEAST_MOVE = 0.1;
const SETTLED_WITHIN = 0.03;
/** An input that moves the residuals by less over its range is one that they say nothing about. */
const LEAST_EFFECT = 0.02;
const MOST_ROUNDS = 4;
const STRIDES = [1, 0.5, 0.25];
const MOST_SWEEPS = 20_000;

/** How many positions a search hands out, as an estimate that is seldom passed. */
export const likelyTrials = (inputs: number): number => MOST_ROUNDS * (inputs + 1);

const dot = (a: Vector, b: Vector) => sum(a, (value, index) => value * (b[index] as number));

/** What of each residual lies outside its free range. */
export const excessOf = (residuals: Vector, free: FreeRanges): Vector =>
  residuals.map((residual, row) => residual - clamp(residual, ...(free[row] ?? [0, 0])));

interface Variable {
  readonly slope: Vector;
  readonly pull: number;
  readonly range: Range;
}

/** Minimizes |atZero + Σ slope × value|² + Σ pull × value² by coordinate descent. */
function boxedOptimum(variables: readonly Variable[], atZero: Vector): Vector {
  const values = variables.map(() => 0);
  const rows = variables.map(({ slope, pull, range: [least, most] }) => ({
    pull,
    least,
    most,
    products: variables.map((other) => dot(slope, other.slope)),
    gradient: dot(slope, atZero)
  }));
  for (let sweep = 0, moved = Infinity; sweep < MOST_SWEEPS && moved > 1e-6; sweep++) {
    moved = 0;
    rows.forEach(({ pull, least, most, products, gradient }, index) => {
      const old = at(values, index);
      const step = (gradient + dot(products, values) + pull * old) / (at(products, index) + pull);
      values[index] = clamp(old - step, least, most);
      moved += Math.abs(at(values, index) - old);
    });
  }
  return values;
}

/** The best position of each input that is worth moving, if residuals were `atZero` plus each slope times its position. */
function linearOptimum(
  slopes: ReadonlyMap<number, Vector>,
  atZero: Vector,
  free: FreeRanges
): Map<number, number> {
  // A free range acts as one more input, which takes up its residual at no cost.
  const slack = free.flatMap((range, row) =>
    range ? [{ slope: atZero.map((_, other) => -Number(other === row)), pull: 0, range }] : []
  );
  const inputs = [...slopes.values()].map((slope): Variable => ({ slope, pull: PULL, range: [-1, 1] }));
  const values = boxedOptimum([...inputs, ...slack], atZero);
  const positions = [...slopes.keys()].map((input, index) => [input, at(values, index)] as const);
  const [slightest] = positions.toSorted(([, a], [, b]) => Math.abs(a) - Math.abs(b));
  return slightest && Math.abs(slightest[1]) < LEAST_MOVE
    ? linearOptimum(new Map([...slopes].filter(([input]) => input !== slightest[0])), atZero, free)
    : new Map(positions);
}

/** A range is wider on one side than on the other, and may end at the value itself, so from zero it looks both ways. */
const probesFrom = (position: number): Vector =>
  position === 0 ? [-PROBE, PROBE] : [-Math.sign(position) * Math.min(PROBE, Math.abs(position) / 2)];

/** Never ends worse off than it starts, at zero, where the residuals are `unmoved`. */
export function* leastMove(count: number, unmoved: Vector, free: FreeRanges = []): Search {
  function costOf(positions: Vector, residuals: Vector): number {
    const excess = excessOf(residuals, free);
    return dot(excess, excess) + PULL * dot(positions, positions);
  }
  let [positions, residuals]: [Vector, Vector] = [Array<number>(count).fill(0), unmoved];
  let inputs = [...positions.keys()];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const [from, before] = [positions, residuals];
    const probes = inputs.flatMap((input) => probesFrom(at(from, input)).map((step) => ({ input, step })));
    const probed = yield probes.map(({ input, step }) => from.with(input, at(from, input) + step));
    const slopes = new Map<number, Vector>();
    for (const [index, { input, step }] of probes.entries()) {
      const slope = at(probed, index).map((residual, row) => (residual - at(before, row)) / step);
      // Of the two ways out of zero, the one that gains more, or else loses less.
      const gain = (each: Vector, way: number) => -Math.sign(way) * dot(each, excessOf(before, free));
      const other = slopes.get(input);
      if (Math.hypot(...slope) >= LEAST_EFFECT && (!other || gain(slope, step) > gain(other, -step)))
        slopes.set(input, slope);
    }
    inputs = [...slopes.keys()];
    const atZero = before.map(
      (residual, row) => residual - sum([...slopes], ([input, slope]) => at(slope, row) * at(from, input))
    );
    const best = linearOptimum(slopes, atZero, free);
    const goal = from.map((_, input) => best.get(input) ?? 0);
    if (goal.every((position, input) => Math.abs(position - at(from, input)) < SETTLED_WITHIN)) break;
    for (const stride of STRIDES) {
      const trial = goal.map((end, input) => end && at(from, input) + stride * (end - at(from, input)));
      const outcome = at(yield [trial], 0);
      if (costOf(trial, outcome) >= costOf(from, before)) continue;
      [positions, residuals] = [trial, outcome];
      break;
    }
    if (positions === from) break;
  }
  return positions;
}
