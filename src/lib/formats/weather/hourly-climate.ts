// From the readings of an hourly file, with their gaps, to a climate that carries a whole year.
import { InputError } from '../../engine/input-error.js';
import { total } from '../../engine/numbers.js';
import { dewPointAtF, saturationPressurePsia } from '../../engine/physics/moist-air.js';
import { parseShape } from '../../engine/spec/shape-errors.js';
import {
  celsius,
  fahrenheit,
  HOURS_PER_YEAR,
  M_PER_S_PER_MPH,
  W_PER_M2_PER_BTU_PER_HR_FT2
} from '../../engine/units.js';
import { climateSchema, type Climate } from '../../engine/weather/climate.js';
import { dailyMeans, hourly, valueAt } from '../../engine/weather/hours.js';
import { packYear } from '../../engine/weather/packed-year.js';
import {
  aboveAtmosphere,
  cloudFromClearnessTenths,
  directWithin,
  onGround,
  skyFromCloudC,
  skyFromInfraredC,
  USUAL_CLEARNESS,
  type Sun
} from '../../engine/weather/sky.js';
import { summarize } from '../../engine/weather/summary.js';
import { sunPathAt } from '../../engine/weather/sun-path.js';
import type { Year } from '../../engine/weather/year.js';
import { hourName, QUANTITIES, type Quantity, type Readings } from './readings.js';
import type { Station } from './station.js';

/** A tenth of the year. */
const MOST_MISSING_HOURS = 876;
const LONGEST_STRAIGHT_GAP_HR = 6;

const orElse = (values: Float64Array, fallback: (hour: number) => number) =>
  values.map((value, hour) => (Number.isNaN(value) ? fallback(hour) : value));

/** Some converters write zeros all year for what they did not observe. */
const observed = (values: Float64Array) =>
  values.some((value) => value > 0) ? values : values.map(() => NaN);

/** The straight line between the nearest values before and after, looking `stride` hours at a time. */
function bridged(values: Float64Array, hour: number, stride: number, mostStrides: number): number {
  const stridesTo = (direction: number) => {
    let strides = 1;
    while (strides < mostStrides && Number.isNaN(valueAt(values, hour + direction * strides))) strides++;
    return strides;
  };
  const [back, on] = [stridesTo(-stride), stridesTo(stride)];
  if (back + on - 1 > mostStrides) return NaN;
  return (
    (on * valueAt(values, hour - back * stride) + back * valueAt(values, hour + on * stride)) / (back + on)
  );
}

/** Short gaps are bridged from the hours beside them, and long ones from the same hour of the days beside them. */
function filled(values: Float64Array, quantity: Quantity, notes: string[]): Float64Array {
  const missing = values.filter(Number.isNaN).length;
  if (missing === 0) return values;
  const count = `${missing.toLocaleString('en-US')} of the year's hours`;
  const gap = `${QUANTITIES[quantity].label} is missing or impossible in ${count}, from ${hourName(values.findIndex(Number.isNaN))}`;
  const short = orElse(values, (hour) => bridged(values, hour, 1, LONGEST_STRAIGHT_GAP_HR));
  const whole =
    missing > MOST_MISSING_HOURS
      ? short
      : orElse(short, (hour) => bridged(short, hour, 24, HOURS_PER_YEAR / 24));
  if (whole.some(Number.isNaN)) throw new InputError(`The ${gap}. That is too many to fill in.`);
  notes.push(`the ${gap}. It is filled in from the hours and days nearby.`);
  return whole;
}

/** Direct and diffuse sun, either of which follows from the other and the global, and both from the global alone. */
function sunOf(station: Station, readings: Readings, notes: string[]): Sun {
  const { up, unfilteredBtuPerHrFt2 } = sunPathAt(station);
  const global = orElse(readings.globalWPerM2, (hour) => (valueAt(up, hour) > 0 ? NaN : 0));
  const givenDiffuse = observed(readings.diffuseWPerM2);
  let estimated = 0;
  const direct = orElse(observed(readings.directWPerM2), (hour) => {
    const [horizontal, height] = [valueAt(global, hour), valueAt(up, hour)];
    if (height <= 0) return 0;
    if (horizontal > 0) estimated++;
    const unfiltered = W_PER_M2_PER_BTU_PER_HR_FT2 * valueAt(unfilteredBtuPerHrFt2, hour);
    const beam = (horizontal - valueAt(givenDiffuse, hour)) / height;
    return Number.isNaN(beam)
      ? directWithin(horizontal, unfiltered, height)
      : Math.min(unfiltered, Math.max(0, beam));
  });
  const diffuse = orElse(givenDiffuse, (hour) =>
    Math.max(0, valueAt(global, hour) - valueAt(direct, hour) * valueAt(up, hour))
  );
  if (estimated > 0)
    notes.push(
      `the direct radiation of ${estimated.toLocaleString('en-US')} hours is worked out from the global.`
    );
  if (!diffuse.some((value) => value > 0)) throw new InputError('The weather file has no solar radiation.');
  const inBtu = (values: Float64Array) => values.map((value) => value / W_PER_M2_PER_BTU_PER_HR_FT2);
  return {
    directBtuPerHrFt2: inBtu(filled(direct, 'directWPerM2', notes)),
    diffuseBtuPerHrFt2: inBtu(filled(diffuse, 'diffuseWPerM2', notes))
  };
}

/** Opaque cloud, or else all cloud, or else what the day's sun suggests. */
function cloudOf(station: Station, { opaqueTenths, cloudTenths }: Readings, sun: Sun): Float64Array {
  const path = sunPathAt(station);
  const above = dailyMeans(aboveAtmosphere(path));
  const bySun = dailyMeans(onGround(path, sun)).map((ground, day) =>
    cloudFromClearnessTenths(valueAt(above, day) > 0 ? ground / valueAt(above, day) : USUAL_CLEARNESS)
  );
  const [opaque, all] = [observed(opaqueTenths), observed(cloudTenths)];
  return orElse(
    orElse(opaque, (hour) => valueAt(all, hour)),
    (hour) => valueAt(bySun, Math.floor(hour / 24))
  );
}

/** Twilight puts a little sun in hours that have none by the clock. More means that the clock is not the station's. */
const MOST_SUN_BY_NIGHT = 0.05;

function checkClock(station: Station, { diffuseBtuPerHrFt2 }: Sun): void {
  const { up } = sunPathAt(station);
  const byNight = diffuseBtuPerHrFt2.filter((_, hour) => valueAt(up, hour) <= 0);
  if (total([...byNight]) > MOST_SUN_BY_NIGHT * total([...diffuseBtuPerHrFt2]))
    throw new InputError(
      `The weather file has sun at night. Its hours must be in local standard time, and its first line must have the right longitude (${station.longitudeDeg}°, negative to the west) and time zone (${station.timeZoneHr}).`
    );
}

function yearFrom(station: Station, readings: Readings, notes: string[]): Year {
  const dryBulbC = filled(readings.dryBulbC, 'dryBulbC', notes);
  const fromHumidity = orElse(readings.dewPointC, (hour) => {
    const saturatedPsia = saturationPressurePsia(fahrenheit(valueAt(dryBulbC, hour)));
    const dewC = celsius(dewPointAtF((saturatedPsia * valueAt(readings.humidityPercent, hour)) / 100));
    return Math.max(QUANTITIES.dewPointC.least, dewC);
  });
  const dewPointC = filled(fromHumidity, 'dewPointC', notes).map((dewC, hour) =>
    Math.min(dewC, valueAt(dryBulbC, hour))
  );
  const sun = sunOf(station, readings, notes);
  checkClock(station, sun);
  const tenths = cloudOf(station, readings, sun);
  const skyC = orElse(readings.infraredWPerM2.map(skyFromInfraredC), (hour) =>
    skyFromCloudC(valueAt(dryBulbC, hour), valueAt(dewPointC, hour), valueAt(tenths, hour))
  );
  const windMPerS = filled(readings.windMPerS, 'windMPerS', notes);
  const { latitudeDeg, longitudeDeg, timeZoneHr, altitudeFt } = station;
  return {
    latitudeDeg,
    longitudeDeg,
    timeZoneHr,
    altitudeFt,
    isSynthetic: false,
    dryBulbF: dryBulbC.map(fahrenheit),
    dewPointF: dewPointC.map(fahrenheit),
    windMph: hourly((hour) => valueAt(windMPerS, hour) / M_PER_S_PER_MPH),
    skyF: skyC.map(fahrenheit),
    ...sun
  };
}

export interface HourlyFile {
  readonly format: string;
  readonly station: Station;
  readonly readings: Readings;
  /** From many years' records, and so better than any one year's extremes. */
  readonly design?: Climate['design'] | undefined;
}

export function hourlyClimate({ format, station, readings, design }: HourlyFile, fileName: string): Climate {
  const name = station.name || fileName.slice(0, 200);
  const notes: string[] = [];
  const year = yearFrom(station, readings, notes);
  return parseShape(climateSchema, {
    name,
    source: `${format} weather file ${fileName}`.trim().slice(0, 300),
    notes: notes.map((note) => `${name}: ${note}`),
    ...summarize(year),
    ...(design && { design }),
    year: packYear(year)
  });
}
