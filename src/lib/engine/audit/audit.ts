import * as z from 'zod';
import { librarySpec } from '../library/library-spec.js';
import { safetySpec } from '../safety/safety-spec.js';
import { choice, group, idSchema, text } from '../spec/builders.js';
import { parseShape } from '../spec/shape-errors.js';
import type { Entered } from '../spec/spec.js';
import { actualWeatherSchema, type ActualWeather } from '../weather/actual.js';
import { climateSchema } from '../weather/climate.js';
import { bills } from './bills.js';
import { calibration } from './calibration.js';
import { AUDIT_FORMAT_VERSION, refuseNewerAudit } from './format-version.js';
import { houseSpec } from './house-spec.js';
import { itemizedCosts } from './itemized-costs.js';
import { multifamilySpec } from './multifamily/spec.js';
import { decisions, job, photos, signature } from './job.js';

export const AUDIT_FORMAT = 'sillbox-audit';

export const MODEL_LABELS = {
  neat: 'NEAT (2021)',
  'neat-2003': 'NEAT (2003 manual)',
  cira: 'CIRA',
  hourly: 'Hourly simulation'
} as const;
export type ModelId = keyof typeof MODEL_LABELS;
export const DEFAULT_MODEL: ModelId = 'neat';

/** Everything in an audit that is entered field by field. */
export const auditSpec = group('Audit', {
  name: text('Audit name', { help: 'How it appears in the list and on reports.' }),
  buildingType: choice(
    'Building type',
    { house: 'House', multifamily: 'Multifamily building' },
    { help: 'If blank, a house.' }
  ),
  model: choice('Model', MODEL_LABELS, {
    assume: DEFAULT_MODEL,
    help: 'The method that estimates energy use.'
  }),
  job,
  building: houseSpec,
  multifamily: multifamilySpec,
  safety: safetySpec,
  itemizedCosts,
  bills,
  calibration,
  photos,
  decisions,
  signature,
  library: librarySpec
});

const weatherSchema = z
  .strictObject({
    station: z
      .string()
      .max(200)
      .optional()
      .describe("A weather file's name, such as STLOUIMO.WX, or builtin:buffalo."),
    place: z
      .string()
      .max(200)
      .optional()
      .describe('Where the station is, for use until its climate is attached.'),
    climate: climateSchema.optional()
  })
  .meta({ title: 'Weather' });

const finalSchema = z
  .strictObject({
    finalizedAt: z.iso.datetime(),
    engineVersion: z.string().max(100),
    inputs: z.record(z.string(), z.unknown()).describe('The audit as it was, in the format of that time.'),
    result: z.record(z.string(), z.unknown()),
    checksum: z.string().max(100)
  })
  .meta({
    title: 'Final record',
    description: 'Present once the audit is finalized. Reports are then made from it alone.'
  });

type AuditFields = NonNullable<Entered<typeof auditSpec>>;

/** One audit, as it is stored and exchanged. Any field may be blank; `reviewAudit` says what is still needed. */
export interface Audit extends AuditFields {
  format: typeof AUDIT_FORMAT;
  formatVersion: typeof AUDIT_FORMAT_VERSION;
  id?: string;
  weather?: z.output<typeof weatherSchema>;
  actualWeather?: ActualWeather;
  final?: z.output<typeof finalSchema>;
}

export type BuildingType = NonNullable<Audit['buildingType']>;

const auditSchema: z.ZodType<Audit> = z
  .strictObject({
    $schema: z.string().optional(),
    format: z.literal(AUDIT_FORMAT),
    formatVersion: z.literal(AUDIT_FORMAT_VERSION),
    id: idSchema.optional(),
    weather: weatherSchema.optional(),
    actualWeather: actualWeatherSchema.optional(),
    final: finalSchema.optional(),
    ...Object.fromEntries(Object.entries(auditSpec.fields).map(([key, spec]) => [key, spec.schema]))
  })
  .meta({ title: 'Sillbox audit' });

export const modelOf = ({ buildingType, model }: Audit): ModelId =>
  buildingType === 'multifamily' ? 'hourly' : (model ?? DEFAULT_MODEL);

export const emptyAudit = (): Audit => ({ format: AUDIT_FORMAT, formatVersion: AUDIT_FORMAT_VERSION });

/** Checks that a value has the shape of an audit, and returns a copy. Throws an `InputError` that names each fault. */
export function parseAudit(value: unknown): Audit {
  refuseNewerAudit(value ?? {});
  return parseShape(auditSchema, value);
}

export const auditJsonSchema = (): Record<string, unknown> => z.toJSONSchema(auditSchema);
