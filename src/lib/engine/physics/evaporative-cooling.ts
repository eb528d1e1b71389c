// Source: NEAT manual, 3.2 and 4.4.
import { weakMemo } from '../memo.js';
import { at } from '../numbers.js';
import type { Climate } from '../weather/climate.js';
import { pressurePsia, relativeHumidity } from './moist-air.js';

const WARM_F = 78;

const periodsOf = (climate: Climate) =>
  climate.months.flatMap(({ timeOfDay }) =>
    timeOfDay.dryBulbF.map((dryBulbF, period) => ({ dryBulbF, wetBulbF: at(timeOfDay.wetBulbF, period) }))
  );

/** NEAT's test: nine in ten warm periods of the day are below 50% humidity. A climate with none fails. */
export function warmPeriodsAreDry(climate: Climate, humidityOf = relativeHumidity): boolean {
  const airPsia = pressurePsia(climate.altitudeFt);
  const warm = periodsOf(climate).filter(({ dryBulbF }) => dryBulbF > WARM_F);
  const dry = warm.filter(({ dryBulbF, wetBulbF }) => humidityOf(dryBulbF, wetBulbF, airPsia) < 0.5);
  return warm.length > 0 && dry.length >= 0.9 * warm.length;
}

const LEAST_DESIGN_DEPRESSION_F = 20;

/**
 * Boston and five more humid cities pass NEAT's test on one or two barely warm periods. So the design day must
 * be dry as well.
 */
export const suitsEvaporativeCooling = weakMemo(
  (climate: Climate): boolean =>
    climate.design.coolingF - climate.design.coolingWetBulbF >= LEAST_DESIGN_DEPRESSION_F &&
    warmPeriodsAreDry(climate)
);

export const evaporativeCoolerEer = weakMemo((climate: Climate): number => {
  const hottest = periodsOf(climate).reduce((most, period) =>
    period.dryBulbF > most.dryBulbF ? period : most
  );
  const supplyF = hottest.dryBulbF - 0.75 * (hottest.dryBulbF - hottest.wetBulbF);
  return (3.1 * (WARM_F - Math.min(70, supplyF))) / 0.75;
});
