// The temperatures that a month's days, or its nights, must have had to give their degree-hours.
import { shareBelow } from '../../chance.js';
import { at, clamp, sum, total } from '../../numbers.js';
import { reaching } from '../bisection.js';
import { DEGREE_HOUR_BASES_F as BASES_F, POSSIBLE_F, type Climate } from '../climate.js';

/** Twelve hours of each day of a month. */
export interface Half {
  readonly count: number;
  readonly meanF: number;
  readonly heating: readonly number[];
  readonly cooling: readonly number[];
}

const TOP = BASES_F.length - 1;
const [LOWEST_F, HIGHEST_F] = [at(BASES_F, 0), at(BASES_F, TOP)];

/** Fewer degree-hours than this, beyond a base, are too few to tell the spread by. */
const TELLING_DEGREE_HOURS = 20;

/** The standard deviation of a bell curve that has the same degree-hours beyond the base nearest its mean. */
export function deviationOfF({ count, meanF, heating, cooling }: Half): number | undefined {
  const beyond = BASES_F.map((_, base) => Math.min(at(heating, base), at(cooling, base)));
  const most = Math.max(...beyond);
  if (most < TELLING_DEGREE_HOURS) return undefined;
  const distanceF = Math.abs(at(BASES_F, beyond.indexOf(most)) - meanF);
  const degreeHoursAt = (deviationF: number) => {
    const z = distanceF / deviationF;
    return count * deviationF * (Math.exp(-0.5 * z * z) / Math.sqrt(2 * Math.PI) - z * shareBelow(-z));
  };
  return reaching(most, degreeHoursAt, [0, 30], 0.01);
}

/** What gives the spread its shape where the tables are silent, below 40 °F and above 75 °F. */
export interface Shape {
  readonly deviationF: number;
  readonly design: Climate['design'];
}

/** A bell curve with rare outliers, which dies away past the design temperatures, and sooner on the hot side. */
function likelihood(valueF: number, meanF: number, { deviationF, design }: Shape): number {
  const z = Math.abs(valueF - meanF) / deviationF;
  const pastHot = (valueF - Math.max(design.coolingF + 1, meanF + deviationF)) / 1.2;
  const pastCold = (Math.min(design.heatingF - 4, meanF - deviationF) - valueF) / 2.5;
  return (Math.exp(-0.5 * z * z) + 0.01 / (1 + z) ** 4) / (1 + Math.exp(Math.max(pastHot, pastCold)));
}

const STEP_F = 1;
const FITTING_ROUNDS = 20;
/** Stands for no hours at all, which has no logarithm. */
const TRACE = 1e-9;

/**
 * The slope of heating degree-hours between two bases is the share of hours that are colder. So the change of slope
 * at a base is the share near it, where an hour between two bases counts toward each by its nearness.
 */
function sharesNearBases({ count, heating }: Half): number[] {
  const colder = BASES_F.map((baseF, base) =>
    base === TOP ? 1 : (at(heating, base + 1) - at(heating, base)) / (at(BASES_F, base + 1) - baseF) / count
  );
  return colder.map((share, base) => Math.max(TRACE, share - (colder[base - 1] ?? 0)));
}

/** A narrow band of temperature, with the share of the hours that fall in it. */
interface Band {
  readonly middleF: number;
  /** The base at or below it, and how far it lies toward the next. */
  readonly base: number;
  readonly toNext: number;
  share: number;
}

function likelyBands({ meanF }: Half, shape: Shape): Band[] {
  const { deviationF, design } = shape;
  const fromF = Math.floor(Math.min(LOWEST_F, design.heatingF - 20, meanF - 2 * deviationF)) - 2;
  const toF = Math.max(HIGHEST_F, design.coolingF + 15, meanF + 2 * deviationF) + 2;
  const bands: Band[] = [];
  for (let middleF = fromF + STEP_F / 2, base = 0; middleF < toF; middleF += STEP_F) {
    if (base < TOP - 1 && middleF > at(BASES_F, base + 1)) base++;
    const toNext = clamp((middleF - at(BASES_F, base)) / (at(BASES_F, base + 1) - at(BASES_F, base)), 0, 1);
    bands.push({ middleF, base, toNext, share: likelihood(middleF, meanF, shape) + TRACE ** 3 });
  }
  return bands;
}

/** One round of iterative scaling toward the shares near each base. */
function scale(bands: readonly Band[], wanted: readonly number[]): void {
  const held = new Float64Array(wanted.length);
  for (const { base, toNext, share } of bands) {
    held[base] = (held[base] as number) + share * (1 - toNext);
    held[base + 1] = (held[base + 1] as number) + share * toNext;
  }
  const lack = wanted.map((share, base) => Math.log(share / (held[base] as number)));
  for (const band of bands) {
    const { base, toNext } = band;
    band.share *= Math.exp((1 - toNext) * (lack[base] as number) + toNext * (lack[base + 1] as number));
  }
}

/** One step toward the mean excess that the bands beyond an end of the table must have. */
function tilt(tail: readonly Band[], baseF: number, excessF: number): void {
  let [first, second] = [0, 0];
  for (const { middleF, share } of tail) {
    first += share * Math.abs(middleF - baseF);
    second += share * (middleF - baseF) ** 2;
  }
  const slope = (clamp(Math.log(Math.max(TRACE, excessF) / first), -1, 1) * first) / second;
  for (const band of tail) band.share *= Math.exp(Math.min(2, slope * Math.abs(band.middleF - baseF)));
}

/** The bands, as near to their likelihood as the degree-hours allow. */
function bandsOf(half: Half, shape: Shape): Band[] {
  const bands = likelyBands(half, shape);
  const wanted = sharesNearBases(half);
  const cold = bands.filter(({ middleF }) => middleF < LOWEST_F);
  const hot = bands.filter(({ middleF }) => middleF > HIGHEST_F);
  scale(bands, wanted);
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    tilt(cold, LOWEST_F, at(half.heating, 0) / half.count);
    tilt(hot, HIGHEST_F, at(half.cooling, TOP) / half.count);
    scale(bands, wanted);
  }
  return bands;
}

/** Stretches what lies beyond an end of the table by the little that gives it those degree-hours exactly. */
function withTail(valuesF: readonly number[], baseF: number, side: 1 | -1, degreeHours: number): number[] {
  const beyondF = valuesF.map((valueF) => Math.max(0, side * (valueF - baseF)));
  const held = total(beyondF);
  return valuesF.map(
    (valueF, index) => valueF + side * at(beyondF, index) * (held && degreeHours / held - 1)
  );
}

/** A temperature for each hour, coldest first. */
export function spreadOfF(half: Half, shape: Shape): number[] {
  const bands = bandsOf(half, shape);
  const sharePerHour = sum(bands, ({ share }) => share) / half.count;
  const valuesF: number[] = [];
  let below = 0;
  for (const { middleF, share } of bands) {
    const hours = share / sharePerHour;
    while (valuesF.length + 0.5 < below + hours)
      valuesF.push(middleF + STEP_F * ((valuesF.length + 0.5 - below) / hours - 0.5));
    below += hours;
  }
  const withCold = withTail(valuesF, LOWEST_F, -1, at(half.heating, 0));
  return withTail(withCold, HIGHEST_F, 1, at(half.cooling, TOP)).map((valueF) =>
    clamp(valueF, ...POSSIBLE_F)
  );
}
