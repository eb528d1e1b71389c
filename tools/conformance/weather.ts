// The figures in docs/weather.md: summaries against NEAT's files and the standard's table, synthetic years against real.
import { readFileSync } from 'node:fs';
import { weatherFilesIn, type WeatherFile } from '../../src/cli/weather-files.js';
import type { Audit } from '../../src/lib/engine/audit/audit.js';
import { once } from '../../src/lib/engine/memo.js';
import { at, mean } from '../../src/lib/engine/numbers.js';
import { annualDegreeDays65, type Climate } from '../../src/lib/engine/weather/climate.js';
import { summarize } from '../../src/lib/engine/weather/summary.js';
import { yearOf } from '../../src/lib/engine/weather/year-of.js';
import { findStation } from '../../src/lib/formats/weather/find-station.js';
import { readAudit, runBaseline } from '../../src/lib/index.js';
import { DATA } from '../../tests/support/reference-data.js';
import { spread } from './figures.js';

export const hourlyFiles = once(() =>
  ['epw', 'tmy3'].flatMap((kind) => weatherFilesIn(`${DATA}/weather/${kind}`))
);
export const monthlyFiles = once(() => weatherFilesIn(`${DATA}/weather/wx`));

/** Our weather factor beside the standard's, for the TMY3 years, from which its table was made. */
export function weatherFactors() {
  const lines = readFileSync(`${DATA}/weather/ashrae622_wsf.csv`, 'utf8').split('\n');
  return hourlyFiles().flatMap((file) => {
    const listed = lines.find((line) => line.startsWith(`${file.label()?.number},`))?.split(',')[1];
    const { name, weatherFactor = NaN } = file.climate();
    return listed === undefined || !/TMY3|TYA/.test(file.fileName)
      ? []
      : [{ name, ours: weatherFactor, theirs: Number(listed) }];
  });
}

/** Each hourly station with NEAT's file for the same city, which was made from other years. */
export const sameCities = () =>
  hourlyFiles().flatMap((file) => {
    const ours = file.climate();
    const found = findStation(monthlyFiles(), { station: file.fileName, place: ours.name });
    return found ? [{ ours, theirs: found.file.climate() }] : [];
  });

/** The most that any month of a climate's synthetic year strays from the climate. */
export function strayingOf(climate: Climate) {
  const { months } = summarize(yearOf({ ...climate, year: undefined }));
  const most = (values: (month: Climate['months'][number]) => number[]) =>
    Math.max(
      ...months.flatMap((month, index) => {
        const given = values(at(climate.months, index));
        return values(month).map((value, place) => Math.abs(value - at(given, place)));
      })
    );
  return {
    degreeHours: most(({ degreeHours }) => Object.values(degreeHours).flat()),
    solarBtuPerFt2Day: most((month) => [month.solarBtuPerFt2Day]),
    wetBulbF: most((month) => [month.wetBulbF]),
    windMph: most((month) => [month.windMph])
  };
}

const HOUSES = [
  'examples/buffalo-house.json',
  ...['001', '002', '003'].map((name) => `${DATA}/neat/cases/${name}.input.json`)
];

const houses = once(() => HOUSES.map((path) => readAudit(readFileSync(path)).audit));

/** Each house's loads in MMBtu on the hourly model, on a station's real year and on one made from its summary. */
export function loadsAt(file: WeatherFile) {
  const real = file.climate();
  const synthetic = { ...real, year: undefined };
  const loadsOf = (audit: Audit, climate: Climate) =>
    runBaseline({ ...audit, weather: { climate } }, { model: 'hourly' }).before;
  return houses().map((audit) => ({ real: loadsOf(audit, real), synthetic: loadsOf(audit, synthetic) }));
}

const range = (values: readonly number[], decimals: number, unit: string) =>
  spread(values, (value) => `${value.toFixed(decimals)}${unit}`);

const row = (label: string, figures: string) => console.log(`  ${`${label}:`.padEnd(34)} ${figures}`);

function printSummaries(): void {
  const sizes = hourlyFiles().map((file) => JSON.stringify(file.climate()).length / 1000);
  const factors = weatherFactors();
  console.log(`\nHourly weather, ${sizes.length} files`);
  row('Stored climate', range(sizes, 0, ' KB'));
  row(
    `62.2 factor less the table's (${factors.length})`,
    range(
      factors.map(({ ours, theirs }) => ours - theirs),
      2,
      ''
    )
  );
  const cities = sameCities();
  const difference = (of: (climate: Climate) => number) =>
    cities.map(({ ours, theirs }) => of(ours) - of(theirs));
  const overYear = (key: 'dryBulbF' | 'wetBulbF' | 'windMph' | 'solarBtuPerFt2Day') =>
    difference(({ months }) => mean(months.map((month) => month[key])));
  console.log(`\nTheir summaries less NEAT's own files, ${cities.length} cities`);
  row(
    'Heating degree-days',
    range(
      difference((climate) => annualDegreeDays65(climate, 'heating')),
      0,
      ''
    )
  );
  row(
    'Cooling degree-days',
    range(
      difference((climate) => annualDegreeDays65(climate, 'cooling')),
      0,
      ''
    )
  );
  row('Dry bulb', range(overYear('dryBulbF'), 1, ' °F'));
  row('Wet bulb', range(overYear('wetBulbF'), 1, ' °F'));
  row('Wind', range(overYear('windMph'), 1, ' mph'));
  row('Daily sun', range(overYear('solarBtuPerFt2Day'), 0, ' Btu/ft²'));
  for (const key of ['heatingF', 'coolingF', 'coolingWetBulbF', 'ratingWinterF', 'ratingSummerF'] as const)
    row(
      `design.${key}`,
      range(
        difference(({ design }) => design[key]),
        1,
        ' °F'
      )
    );
}

function printSyntheticYears(): void {
  const strayings = monthlyFiles().map((file) => ({ name: file.fileName, ...strayingOf(file.climate()) }));
  console.log(`\nThe most that a month of a synthetic year strays, ${strayings.length} NEAT files`);
  for (const key of ['degreeHours', 'solarBtuPerFt2Day', 'wetBulbF', 'windMph'] as const) {
    const [worst, ...rest] = strayings.toSorted((a, b) => b[key] - a[key]);
    row(
      key,
      `${range(
        rest.map((each) => each[key]),
        1,
        ''
      )}; ${worst?.name} ${worst?.[key].toFixed(1)}`
    );
  }
  const runs = hourlyFiles().flatMap(loadsAt);
  console.log(
    `\nLoads on a synthetic year against the real one, ${HOUSES.length} houses at each hourly station`
  );
  for (const load of ['heatingLoadMMBtu', 'coolingLoadMMBtu'] as const) {
    const pairs = runs.map(({ real, synthetic }) => ({
      real: real[load],
      error: synthetic[load] - real[load]
    }));
    const within = pairs.filter(({ real, error }) => Math.abs(error) <= Math.max(1, 0.05 * real));
    const percents = pairs.filter(({ real }) => real >= 20).map(({ real, error }) => (100 * error) / real);
    row(
      load,
      `${within.length} of ${pairs.length} within 5% or 1 MMBtu; loads of 20 MMBtu or more: ${range(percents, 1, '%')}`
    );
  }
}

export function printWeather(): void {
  printSummaries();
  printSyntheticYears();
}
