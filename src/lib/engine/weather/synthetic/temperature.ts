// Hourly temperatures: plausible weather gives the order of the hours, and the degree-hours give their values.
import { daysIn, monthly } from '../../calendar.js';
import { ranked } from '../../chance.js';
import { at, clamp, mean } from '../../numbers.js';
import { celsius } from '../../units.js';
import { isDaytime, meansFromDegreeHours, monthlyDryBulbF, type Climate } from '../climate.js';
import { hourly, hoursOf, meanOver, valueAt } from '../hours.js';
import { between, dailyAt, deviation, persistent } from './persistence.js';
import { deviationOfF, spreadOfF, type Half } from './spread.js';
import { daysOf } from './sunshine.js';

/** A smooth day whose four-hour periods have the given means, less its own mean. */
function cycleOfF(periodsF: readonly number[]): Float64Array {
  const meanF = mean(periodsF);
  return new Float64Array(24).map((_, clock) => {
    let valueF = 0;
    for (const harmonic of [1, 2, 3]) {
      const turn = (harmonic * Math.PI) / 12;
      const flattening = Math.sin(2 * turn) / (4 * Math.sin(turn / 2));
      const wave = mean(
        periodsF.map((periodF, at) => (periodF - meanF) * Math.cos(turn * (clock - 4 * at - 1.5)))
      );
      valueF += ((harmonic === 3 ? 1 : 2) * wave) / flattening;
    }
    return valueF;
  });
}

/** Erbs's estimate of how far a month's hours stray from its mean day. */
const usualSwingF = (meanF: number, yearDeviationF: number, days: number) =>
  0.96 * Math.sqrt(days) * Math.max(0.3, 1.45 - 0.029 * celsius(meanF) + (0.0664 * yearDeviationF) / 1.8);

function planOf(climate: Climate, month: number) {
  const { months, design } = climate;
  const { degreeHours, timeOfDay } = at(months, month);
  const yearDeviationF = deviation(monthlyDryBulbF(climate));
  const { dayF, nightF } = meansFromDegreeHours(degreeHours, daysIn(month));
  const meanF = (dayF + nightF) / 2;
  const cycleF = cycleOfF(timeOfDay.dryBulbF);
  const halves = [true, false].map((isDay) => {
    const hours = hoursOf(month, (period) => isDaytime(period) === isDay);
    const half: Half = {
      count: hours.length,
      meanF: isDay ? dayF : nightF,
      heating: isDay ? degreeHours.heatingDay : degreeHours.heatingNight,
      cooling: isDay ? degreeHours.coolingDay : degreeHours.coolingNight
    };
    const cycleDeviationF = deviation(hours.slice(0, 12).map((hour) => valueAt(cycleF, hour)));
    return { hours, half, cycleDeviationF, deviationF: deviationOfF(half) };
  });
  const swingsF = halves.flatMap(({ deviationF, cycleDeviationF }) =>
    deviationF === undefined ? [] : [Math.sqrt(Math.max(1, deviationF ** 2 - cycleDeviationF ** 2))]
  );
  const swingF = swingsF.length > 0 ? mean(swingsF) : usualSwingF(meanF, yearDeviationF, daysIn(month));
  return {
    meanF,
    cycleF,
    swingF,
    halves: halves.map(({ hours, half, cycleDeviationF, deviationF }) => ({
      hours,
      valuesF: spreadOfF(half, { deviationF: deviationF ?? Math.hypot(swingF, cycleDeviationF), design })
    }))
  };
}

/** Each value becomes the mean of those within `reach` hours of it. */
function smoothed(values: Float64Array, reach: number): Float64Array {
  let window = 0;
  for (let hour = -reach - 1; hour < reach; hour++) window += valueAt(values, hour);
  return values.map((_, hour) => {
    window += valueAt(values, hour + reach) - valueAt(values, hour - reach - 1);
    return window / (2 * reach + 1);
  });
}

/** Clear days are the warm ones in summer and the cold ones in a hard winter. */
const warmthOfClearDays = (meanF: number) => clamp((meanF - 48) / 45, -0.45, 0.55);

/** The rest of a month's swing comes from the season's drift and from days of greater and lesser range. */
const SWING_BY_SPELLS = 0.88;

const SETTLING_REACHES_HR = [6, 2];

export function temperaturesF(
  climate: Climate,
  brightness: Float64Array,
  clearness: Float64Array,
  normal: () => number
): Float64Array {
  const plans = monthly((month) => planOf(climate, month));
  const [spells, range] = [persistent(normal, brightness.length, 0.6), new Float64Array(brightness.length)];
  plans.forEach(({ meanF }, month) => {
    const [days, link] = [daysOf(month), warmthOfClearDays(meanF)];
    const usual = meanOver(clearness, days);
    for (const day of days) {
      spells[day] = Math.sqrt(1 - link ** 2) * valueAt(spells, day) + link * valueAt(brightness, day);
      range[day] = usual > 0 ? 0.25 + (0.75 * valueAt(clearness, day)) / usual : 1;
    }
  });
  const fronts = smoothed(persistent(normal, 24 * spells.length, 0.92), 1);
  const swings = hourly((hour) => dailyAt(spells, hour) + 0.45 * valueAt(fronts, hour));

  // Levels and scales hold at mid-month and blend between, so that no month begins with a step.
  const [levelsF, scalesF] = [new Float64Array(12), new Float64Array(12)];
  plans.forEach(({ meanF, swingF }, month) => {
    const values = hoursOf(month).map((hour) => valueAt(swings, hour));
    const scaleF = (scalesF[month] = (SWING_BY_SPELLS * swingF) / deviation(values));
    levelsF[month] = meanF - scaleF * mean(values);
  });
  let draftF = new Float64Array(swings.length);
  plans.forEach(({ cycleF }, month) => {
    hoursOf(month).forEach((hour, index, { length }) => {
      const season = month - 0.5 + index / length;
      draftF[hour] =
        between(levelsF, season) +
        between(scalesF, season) * valueAt(swings, hour) +
        dailyAt(range, hour) * valueAt(cycleF, hour);
    });
  });

  const fitted = () => {
    const valuesF = new Float64Array(draftF.length);
    for (const half of plans.flatMap(({ halves }) => halves))
      ranked(half.hours, draftF).forEach((hour, rank) => (valuesF[hour] = at(half.valuesF, rank)));
    return valuesF;
  };
  // Days, nights and months are fitted apart. Folding the change back in, smoothed, closes the steps between them.
  for (const reach of SETTLING_REACHES_HR) {
    const changeF = smoothed(
      fitted().map((valueF, hour) => valueF - valueAt(draftF, hour)),
      reach
    );
    draftF = draftF.map((valueF, hour) => valueF + valueAt(changeF, hour));
  }
  return fitted();
}
