import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { Audit } from '../lib/engine/audit/audit.js';
import { InputError } from '../lib/engine/input-error.js';
import { climateOf } from '../lib/engine/review.js';
import type { Climate } from '../lib/engine/weather/climate.js';
import { readAudit, readClimate, type AuditFile } from '../lib/formats/read-file.js';
import { aboutFile, readBytes } from './files.js';

const stemOf = (name: string) => basename(name, extname(name)).toUpperCase();

/** The `--weather` option: one file that serves every audit, or a folder to look for each audit's station in. */
export class WeatherSource {
  private readonly climates = new Map<string, Climate>();
  private paths: readonly string[] | undefined;

  constructor(private readonly path: string | undefined) {}

  /** Reads an audit file and gives it its climate, if one is to be had. */
  readAudit(file: string): AuditFile {
    const read = readAudit(readBytes(file));
    const { audit, warnings } = read;
    const { path } = this;
    if (path === undefined) return read;
    const station = audit.weather?.station;
    if (this.paths ?? aboutFile(`--weather ${path}`, () => statSync(path).isDirectory())) {
      return climateOf(audit)
        ? read
        : {
            ...read,
            audit: {
              ...audit,
              weather: { ...audit.weather, climate: this.climate(this.find(path, station)) }
            }
          };
    }
    const climate = this.climate(path);
    const differs = station !== undefined && stemOf(station) !== stemOf(path);
    return {
      ...read,
      audit: { ...audit, weather: { station: basename(path), climate } },
      warnings: differs
        ? [
            ...warnings,
            `The audit names the weather ${station}, but ${climate.name} is used, as --weather asks.`
          ]
        : warnings
    };
  }

  private find(folder: string, station: string | undefined): string {
    if (station === undefined)
      throw new InputError('The audit names no weather station. Pass one weather file with --weather FILE.');
    this.paths ??= aboutFile(`--weather ${folder}`, () =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
    );
    const name = basename(station).toUpperCase();
    const found =
      this.paths.find((path) => basename(path).toUpperCase() === name) ??
      this.paths.find((path) => basename(path).toUpperCase() === `${name}.WX`);
    if (found === undefined)
      throw new InputError(`The weather file ${station} is not in ${folder} or its subfolders.`);
    return join(folder, found);
  }

  private climate(path: string): Climate {
    const climate =
      this.climates.get(path) ??
      aboutFile(`Weather file ${path}`, () => readClimate(readBytes(path), basename(path)));
    this.climates.set(path, climate);
    return climate;
  }
}

export const missingWeatherAdvice = (audit: Audit): string | undefined =>
  climateOf(audit)
    ? undefined
    : `The audit has no weather. Pass ${audit.weather?.station ?? 'a weather file'}, or a folder that holds it, with --weather.`;
