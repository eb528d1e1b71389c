import { extname } from 'node:path';
import { recordOf } from '../lib/engine/finalize.js';
import { InputError } from '../lib/engine/input-error.js';
import type { ReportKind } from '../lib/report/kinds.js';
import { measuresCsv } from '../lib/report/measures-csv.js';
import { renderPdf } from '../lib/report/pdf/render.js';
import { reportOf } from '../lib/report/reports.js';
import { aboutFile, complain, writeWhole } from './files.js';
import { missingWeatherAdvice, WeatherSource } from './weather-source.js';

export interface ReportFlags {
  readonly out: string;
  readonly kind: ReportKind;
  readonly weather?: string;
}

const FROZEN_WEATHER = 'The audit is finalized, so it keeps its own weather and --weather is not used.';

function readRecord(file: string, weather: string | undefined) {
  const own = new WeatherSource(undefined).readAudit(file);
  if (own.audit.final) {
    const warnings = weather === undefined ? own.warnings : [...own.warnings, FROZEN_WEATHER];
    return { ...own, warnings, record: recordOf(own.audit) };
  }
  const read = weather === undefined ? own : new WeatherSource(weather).readAudit(file);
  const advice = missingWeatherAdvice(read.audit);
  if (advice) throw new InputError(advice);
  return { ...read, record: recordOf(read.audit) };
}

export async function report(file: string, { out, kind, weather }: ReportFlags): Promise<void> {
  const ending = extname(out).toLowerCase();
  if (ending !== '.pdf' && ending !== '.csv')
    throw new InputError(`${out}: The name must end in .pdf, for a report, or .csv, for the measures.`);
  const { audit, record, images, warnings } = aboutFile(file, () => readRecord(file, weather));
  const made =
    ending === '.csv'
      ? { bytes: measuresCsv(record), warnings: [] }
      : await renderPdf(reportOf(kind, record, audit.signature), images);
  aboutFile(out, () => writeWhole(out, made.bytes));
  for (const warning of [...warnings, ...made.warnings]) complain(`${file}: Warning: ${warning}`);
}
