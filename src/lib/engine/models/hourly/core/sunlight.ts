// A year of sun on each wall and through each kind of window, worked out once for a station and then shared.
import { memoByKey, weakMemo, type MemoByKey } from '../../../memo.js';
import { sunReaching, type Orientation, type Screen } from '../../../weather/irradiance.js';
import type { Year } from '../../../weather/year.js';
import type { Outdoors } from './outdoors.js';

/** Each is 70 KB. */
const MOST_KEPT = 300;

const keptFor = weakMemo<Year, MemoByKey<Float64Array>>(() => memoByKey(MOST_KEPT));

export class Sunlight {
  private readonly kept;

  constructor(
    private readonly year: Year,
    private readonly groundReflectance: number
  ) {
    this.kept = keptFor(year);
  }

  /** In Btu/h·ft². */
  on(orientation: Orientation): Float64Array {
    return this.through(orientation, {}, 1);
  }

  /** In Btu/h for each square foot and unit of SHGC. `unshaded` is the share of direct sun that trees let by. */
  through(orientation: Orientation, { panes, overhang }: Screen, unshaded: number): Float64Array {
    const { tiltDeg, azimuthDeg } = orientation;
    const key = [
      tiltDeg,
      tiltDeg === 0 ? 0 : azimuthDeg % 360,
      this.groundReflectance,
      panes,
      overhang?.depth,
      overhang?.gap,
      unshaded
    ].join();
    return this.kept(key, () => {
      const { direct, diffuse } = sunReaching(this.year, orientation, this.groundReflectance, {
        panes,
        overhang
      });
      return diffuse.map((value, hour) => value + unshaded * direct[hour]!);
    });
  }
}

/** Years of sun, each with its weight. */
export type SunTerms = Map<Float64Array, number>;

export function addSun(terms: SunTerms, hours: Float64Array, weight: number): void {
  if (weight !== 0) terms.set(hours, (terms.get(hours) ?? 0) + weight);
}

/** Many weighted sums of such years, read an hour at a time. */
export class SunSums {
  readonly values: Float64Array;
  private readonly years: readonly Float64Array[];
  private readonly now: Float64Array;
  private readonly endTerm: Int32Array;
  // For each term.
  private readonly year: Int32Array;
  private readonly weight: Float64Array;
  private isDark = true;

  constructor(sums: readonly (SunTerms | undefined)[]) {
    const terms = sums.flatMap((each) => [...(each ?? [])].map(([hours, weight]) => ({ hours, weight })));
    let termsSoFar = 0;
    this.years = [...new Set(terms.map(({ hours }) => hours))];
    this.values = new Float64Array(sums.length);
    this.now = new Float64Array(this.years.length);
    this.endTerm = Int32Array.from(sums, (each) => (termsSoFar += each?.size ?? 0));
    this.year = Int32Array.from(terms, ({ hours }) => this.years.indexOf(hours));
    this.weight = Float64Array.from(terms, ({ weight }) => weight);
  }

  read({ hour, isDark }: Outdoors): void {
    if (isDark && this.isDark) return;
    this.isDark = isDark;
    const { values, years, now, endTerm, year, weight } = this;
    for (let index = 0; index < now.length; index++) now[index] = years[index]![hour]!;
    for (let index = 0, term = 0; index < values.length; index++) {
      let value = 0;
      for (const end = endTerm[index]!; term < end; term++) value += weight[term]! * now[year[term]!]!;
      values[index] = value;
    }
  }
}
