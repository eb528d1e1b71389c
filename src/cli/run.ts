import { setFlagsFromString } from 'node:v8';
import { InvalidArgumentError } from 'commander';
import type { Audit, ModelId } from '../lib/engine/audit/audit.js';
import { calibrate, TooFewBills } from '../lib/engine/calibration/calibrate.js';
import { withCalibration } from '../lib/engine/calibration/stored.js';
import { InputError } from '../lib/engine/input-error.js';
import { once } from '../lib/engine/memo.js';
import type { BaseResult } from '../lib/engine/result.js';
import { runAudit, runBaseline } from '../lib/engine/run.js';
import type { ActualWeather } from '../lib/engine/weather/actual.js';
import { plainText } from '../lib/report/plain-text.js';
import { actualWeatherIn, withActualWeather } from './actual-weather.js';
import { causeOf, complain, printable } from './files.js';
import { missingWeatherAdvice, WeatherSource } from './weather-source.js';

export interface RunFlags {
  readonly model?: ModelId;
  readonly weather?: string;
  readonly actualWeather?: readonly string[];
  readonly measures: boolean;
  readonly budget?: number;
  readonly calibrate?: boolean;
  readonly json?: boolean;
}

/** Reads an amount as people type it, such as 5000 or $5,000.50. */
export function dollarsIn(text: string): number {
  if (!/^\$?(\d{1,12}|\d{1,3}(,\d{3}){1,3})(\.\d+)?$/.test(text.trim()))
    throw new InvalidArgumentError('It must be a number of dollars, 0 or more, such as 5000.');
  return Number(text.replace(/[$,]/g, ''));
}

/** Accepts every change but those that the audit has refused. A file with too few bills runs as it is. */
function calibrated(audit: Audit, model: ModelId | undefined): { audit: Audit; warnings: string[] } {
  try {
    return { audit: withCalibration(audit, calibrate(audit, { model })), warnings: [] };
  } catch (error) {
    if (!(error instanceof TooFewBills)) throw error;
    return { audit, warnings: [`--calibrate changed nothing. ${error.message}`] };
  }
}

function runFile(file: string, weather: WeatherSource, actual: ActualWeather, flags: RunFlags): BaseResult {
  const { model, measures, budget } = flags;
  const read = withActualWeather(weather.readAudit(file), actual);
  const advice = missingWeatherAdvice(read.audit);
  if (advice) throw new InputError(advice);
  const { audit, warnings } = flags.calibrate ? calibrated(read.audit, model) : { ...read, warnings: [] };
  const result = (measures ? runAudit : runBaseline)(audit, { model, budgetUsd: budget });
  return { ...result, warnings: [...read.warnings, ...warnings, ...result.warnings] };
}

/** Waits for a slow reader, so that a long run does not pile its output up in memory. */
const print = (text: string) =>
  new Promise((resolve) =>
    process.stdout.write(`${text}\n`) ? resolve(undefined) : process.stdout.once('drain', resolve)
  );

/** A bad file is reported and sets the exit status; the others still run. */
export async function run(files: readonly string[], flags: RunFlags): Promise<void> {
  // Left to itself, the JavaScript compiler spends a third of a long run inlining code that gains little by it.
  setFlagsFromString('--max-inlined-bytecode-size-cumulative=200');
  const weather = new WeatherSource(flags.weather);
  const actual = once(() => actualWeatherIn(flags.actualWeather));
  for (const [index, file] of files.entries()) {
    try {
      const result = runFile(file, weather, actual(), flags);
      await print(
        flags.json
          ? JSON.stringify({ file, ...result })
          : `${index > 0 ? '\n' : ''}${printable(plainText(file, result))}`
      );
    } catch (error) {
      process.exitCode = 1;
      const message = `${file}: ${causeOf(error)}`;
      if (flags.json) await print(JSON.stringify({ file, error: message }));
      else complain(message);
    }
  }
}
