// NEAT's monthly weather file: a name line, then twelve blocks of fourteen lines (manual 3.2).
import { daysIn, MONTH_NAMES, monthly } from '../../engine/calendar.js';
import { InputError } from '../../engine/input-error.js';
import { at, mean, rounded } from '../../engine/numbers.js';
import { parseShape, quoted } from '../../engine/spec/shape-errors.js';
import {
  climateSchema,
  DEGREE_HOUR_BASES_F,
  meansFromDegreeHours,
  ratingTemperatures,
  type Climate,
  type ClimateMonth
} from '../../engine/weather/climate.js';
import { dailyCycleF } from '../../engine/weather/daily-cycle.js';
import { bounded, decimalOf } from '../decimal.js';

const HEADING = /DEGREE[\s,;"]+HOURS[\s,;"]+FOR[\s,;"]+MONTH[\s,;"]+(\d+)/i;

export const isWx = (text: string): boolean => HEADING.test(text.slice(0, 1000));

/** Without the quotation marks and the empty cells that a spreadsheet puts around it. */
function bare(line: string): string {
  const text = line.replace(/"(-?\d+),(\d+)"/g, '$1.$2').replaceAll('"', '');
  const isFilled = (character: string) => !/[\s,;]/.test(character);
  const characters = [...text];
  return characters.slice(characters.findIndex(isFilled), characters.findLastIndex(isFilled) + 1).join('');
}

/** Commas are decimal marks where something else sets the numbers apart. */
const wordsOf = (line: string) =>
  (/\d[\s;]/.test(line) ? line.replace(/(?<=\d),(?=\d)/g, '.') : line).replaceAll('−', '-').split(/[\s,;]+/);

/** A file has about 7,000. Whatever follows December is passed over. */
const MOST_CHARACTERS_READ = 200_000;

class Lines {
  private readonly lines: { readonly text: string; readonly number: number }[];
  private position = 0;

  constructor(text: string) {
    this.lines = text
      .slice(0, MOST_CHARACTERS_READ)
      .split(/\r\n?|\n/)
      .map((line, index) => ({ text: bare(line), number: index + 1 }))
      .filter((line) => line.text !== '');
  }

  /** What stands before the first heading, on one line. */
  title(): string {
    const first = this.lines.findIndex((line) => HEADING.test(line.text));
    this.position = Math.max(0, first);
    return this.lines[first - 1]?.text ?? '';
  }

  private next(what: string) {
    const line = this.lines[this.position++];
    if (!line) throw new InputError(`The weather file is cut short: it ends before ${what}.`);
    return line;
  }

  heading(month: number): void {
    const what = `the heading for ${MONTH_NAMES[month]}`;
    const { text, number } = this.next(what);
    if (Number(HEADING.exec(text)?.[1]) !== month + 1)
      throw new InputError(`Line ${number} should be ${what}, but is ${quoted(text)}.`);
  }

  numbers(what: string, ...counts: readonly number[]): number[] {
    const { text, number } = this.next(what);
    const words = wordsOf(text);
    const odd = words.find((word) => bounded(decimalOf(word) ?? NaN) === undefined);
    if (odd !== undefined)
      throw new InputError(`Line ${number} (${what}) has ${quoted(odd)}, which is not a number.`);
    if (counts.includes(words.length)) return words.map(Number);
    if (this.position === this.lines.length)
      throw new InputError(`The weather file is cut short: it ends in ${what}, on line ${number}.`);
    throw new InputError(
      `Line ${number} (${what}) has ${words.length} numbers, but should have ${counts.join(' or ')}.`
    );
  }

  degreeHours(monthName: string, baseF: number): number[] {
    const row = this.numbers(`${monthName}'s degree-hours at ${baseF} °F`, 5);
    if (row[0] !== baseF)
      throw new InputError(
        `${monthName}'s degree-hours have a base of ${row[0]} °F where ${baseF} °F belongs.`
      );
    return row;
  }
}

function readMonth(lines: Lines, month: number): { weather: ClimateMonth; site: number[] } {
  const name = at(MONTH_NAMES, month);
  lines.heading(month);
  // Files from before 2003 lack the last two design temperatures.
  const means = lines.numbers(`${name}'s means`, ...(month === 0 ? [11, 9] : [4]));
  const timeOfDay = {
    dryBulbF: lines.numbers(`${name}'s dry-bulb temperatures`, 6),
    wetBulbF: lines.numbers(`${name}'s wet-bulb temperatures`, 6),
    windMph: lines.numbers(`${name}'s wind speeds`, 6)
  };
  const rows = DEGREE_HOUR_BASES_F.toReversed()
    .map((baseF) => lines.degreeHours(name, baseF))
    .reverse();
  const column = (index: number) => rows.map((row) => at(row, index));
  return {
    weather: {
      solarBtuPerFt2Day: at(means, 0),
      dryBulbF: at(means, 1),
      wetBulbF: at(means, 2),
      windMph: at(means, 3),
      timeOfDay,
      degreeHours: {
        heatingDay: column(1),
        heatingNight: column(2),
        coolingDay: column(3),
        coolingNight: column(4)
      }
    },
    site: means.slice(4)
  };
}

/** Sound files agree with their own degree-hours within a few degrees. */
const CORRUPT_BEYOND_F = 10;

/** Where a month's temperatures contradict its degree-hours, which are the harder to get wrong, they are rebuilt. */
function repaired(weather: ClimateMonth, month: number, station: string, notes: string[]): ClimateMonth {
  const implied = meansFromDegreeHours(weather.degreeHours, daysIn(month));
  const impliedF = (implied.dayF + implied.nightF) / 2;
  const givenF = [weather.dryBulbF, mean(weather.timeOfDay.dryBulbF)].find(
    (meanF) => Math.abs(meanF - impliedF) > CORRUPT_BEYOND_F
  );
  if (givenF === undefined) return weather;
  notes.push(
    `${station}: ${MONTH_NAMES[month]}'s dry-bulb temperatures are corrupt in the weather file. Their mean is ${rounded(givenF)} °F, but the degree-hours give ${rounded(impliedF)} °F, which is used instead.`
  );
  return {
    ...weather,
    dryBulbF: rounded(impliedF),
    timeOfDay: { ...weather.timeOfDay, dryBulbF: dailyCycleF(implied) }
  };
}

const nameIn = (lines: Lines) =>
  lines
    .title()
    .replace(/[\s;]+/g, ' ')
    .replace(/ ?,[ ,]*/g, ', ')
    .slice(0, 200);

export const wxName = (start: string): string => nameIn(new Lines(start));

export function readWx(text: string, fileName: string): Climate {
  const lines = new Lines(text);
  const name = nameIn(lines) || fileName;
  const blocks = monthly((month) => readMonth(lines, month));
  const { site } = at(blocks, 0);
  const [heatingF, coolingF] = [at(site, 1), at(site, 2)];
  const notes: string[] = [];
  if (/CREATED FROM|^SAMPLE CITY/i.test(name))
    notes.push(`${name} is not a real station: its weather was made from another's.`);
  if (site.length < 7)
    notes.push(
      `${name} lacks the design temperatures that adjust SEER and HSPF, so they are estimated from the others.`
    );
  return parseShape(climateSchema, {
    name,
    source: `NEAT weather file ${fileName}`.slice(0, 300),
    months: blocks.map(({ weather }, month) => repaired(weather, month, name, notes)),
    notes,
    latitudeDeg: site[0],
    altitudeFt: site[4],
    design: {
      heatingF,
      coolingF,
      coolingWetBulbF: site[3],
      ...ratingTemperatures(heatingF, coolingF),
      ...(site.length === 7 && { ratingWinterF: site[5], ratingSummerF: site[6] })
    }
  });
}
