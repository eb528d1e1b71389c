import { AUDIT_FORMAT, auditSpec, parseAudit, type Audit } from '../engine/audit/audit.js';
import { InputError } from '../engine/input-error.js';
import { quoted } from '../engine/spec/shape-errors.js';
import type { Climate } from '../engine/weather/climate.js';
import { readHpxml } from './hpxml/read/read.js';
import { decodeImages, type Images } from './images.js';
import { isRecord, parseJson, withoutNulls } from './json.js';
import { respelled } from './respell.js';
import { textOf, type Contents } from './text.js';
import { packedWeather, weatherIn } from './weather/read.js';
import { isWeatherizationAssistant, readWeatherizationAssistant } from './weatherization-assistant/read.js';
import { parseXml } from './xml/read.js';

export interface AuditFile {
  readonly audit: Audit;
  readonly images: Images;
  /** What was left out or changed in reading it. */
  readonly warnings: readonly string[];
}

export type ReadFile =
  ({ readonly kind: 'audit' } & AuditFile) | { readonly kind: 'climate'; readonly climate: Climate };

const EXPECTED =
  'Sillbox reads its own audits, HPXML, Weatherization Assistant NEAT input and EPW, TMY3 and NEAT .WX weather.';

function readAuditDocument({ images, final, formatVersion, ...fields }: Record<string, unknown>): AuditFile {
  // A final record is kept as JSON holds it: with its nulls, and with no number that is too large to hold.
  const audit = parseAudit({
    ...(respelled(auditSpec.fields, withoutNulls(fields)) as object),
    formatVersion:
      typeof formatVersion === 'string' && /^\d+$/.test(formatVersion)
        ? Number(formatVersion)
        : formatVersion,
    ...(final ? { final: JSON.parse(JSON.stringify(final)) as unknown } : {})
  });
  const warnings: string[] = [];
  return { audit, images: decodeImages(images ?? {}, warnings), warnings };
}

function readJsonFile(value: unknown): AuditFile {
  if (isRecord(value)) {
    if (value.format === AUDIT_FORMAT || 'formatVersion' in value) return readAuditDocument(value);
    if (isWeatherizationAssistant(value)) return { ...readWeatherizationAssistant(value), images: new Map() };
    if ('an_load' in value) throw new InputError("The file holds NEAT's results, not its input.");
  }
  throw new InputError(`The file is JSON, but not an audit. ${EXPECTED}`);
}

function readXmlFile(text: string): AuditFile {
  if (!/<([\w.-]+:)?HPXML[\s/>]/.test(text))
    throw new InputError(`The file is XML or HTML, not an audit or weather file. ${EXPECTED}`);
  const root = parseXml(text);
  if (root.name !== 'HPXML') throw new InputError(`The file is XML, but its root is not HPXML. ${EXPECTED}`);
  return { ...readHpxml(root), images: new Map() };
}

/** Reads any file that Sillbox knows, told apart by content. Throws an `InputError` that names the field and the cause. */
export function readFile(contents: Contents, fileName = ''): ReadFile {
  const packed = packedWeather(contents, fileName);
  if (packed) return { kind: 'climate', climate: packed };
  const cautions: string[] = [];
  const text = textOf(contents, (caution) => cautions.push(caution));
  const start = text.trimStart();
  const file = /^([{[]|\/[/*])/.test(start)
    ? readJsonFile(parseJson(text))
    : start.startsWith('<') && readXmlFile(text);
  if (file) return { kind: 'audit', ...file, warnings: [...cautions, ...file.warnings] };
  const climate = weatherIn(text, fileName);
  if (climate) return { kind: 'climate', climate };
  const found = `text that begins ${quoted(start.split(/[\r\n]/, 1)[0])}`;
  throw new InputError(`The file is ${found}, not an audit or weather file. ${EXPECTED}`);
}

export function readAudit(contents: Contents): AuditFile {
  const file = readFile(contents);
  if (file.kind !== 'audit')
    throw new InputError(`The file is weather for ${file.climate.name}, not an audit.`);
  return { audit: file.audit, images: file.images, warnings: file.warnings };
}

export function readClimate(contents: Contents, fileName = ''): Climate {
  const file = readFile(contents, fileName);
  if (file.kind !== 'climate') throw new InputError('The file is an audit, not weather.');
  return file.climate;
}
