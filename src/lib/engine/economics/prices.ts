// Source: NEAT manual, 4.2.
import type { Fuel } from '../fuels.js';
import type { Library } from '../library/library-spec.js';

export interface Prices {
  usdPerMMBtu(fuel: Fuel): number;
  /** What a first-year saving of $1 on this fuel is worth today, over a life that may end part-way through a year. */
  presentValueFactor(fuel: Fuel, lifeYears: number): number;
}

export function pricesOf({ fuels, economics }: Library): Prices {
  const growth = 1 + economics.discountRatePercent / 100;
  /** For each fuel, the factor for a life of 0, 1, 2… years, extended as longer lives are asked for. */
  const sums: Partial<Record<Fuel, number[]>> = {};
  return {
    usdPerMMBtu: (fuel) => (fuels[fuel].priceUsdPerUnit ?? 0) / fuels[fuel].heatContentMMBtuPerUnit,
    presentValueFactor(fuel, lifeYears) {
      const indices = fuels[fuel].priceIndices;
      const byLife = (sums[fuel] ??= [0]);
      const whole = Math.floor(lifeYears);
      for (let year = byLife.length; year <= whole + 1; year++) {
        byLife.push(
          (byLife[year - 1] as number) + (indices[year - 1] ?? indices.at(-1) ?? 1) / growth ** year
        );
      }
      const before = byLife[whole] as number;
      return before + (lifeYears - whole) * ((byLife[whole + 1] as number) - before);
    }
  };
}
