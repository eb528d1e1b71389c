// The one stage that fills in blanks and finds what is missing, impossible or odd.
import { AUDIT_FORMAT, auditSpec, MODEL_LABELS, modelOf, type Audit, type ModelId } from './audit/audit.js';
import { choicesOf, namesById } from './audit/choices.js';
import { checkConsistency } from './audit/consistency.js';
import { refuseNewerAudit } from './audit/format-version.js';
import { houseDefaults } from './audit/house-defaults.js';
import { multifamilyDefaults } from './audit/multifamily/defaults.js';
import type { ResolvedAudit } from './audit/resolved-audit.js';
import { NO_INSULATION } from './audit/shared-fields.js';
import { InputError } from './input-error.js';
import { libraryFor } from './library/building-types.js';
import { INSULATION_USES, type Library, type LibraryDocument } from './library/library-spec.js';
import { starterLibrary } from './library/starter.js';
import { CONVENTIONS } from './models/conventions.js';
import {
  resolveFields,
  type Assumption,
  type Finding,
  type Notes,
  type Surroundings
} from './spec/resolve.js';
import { quoted } from './spec/shape-errors.js';
import { builtInClimate } from './weather/built-in.js';
import type { Climate } from './weather/climate.js';

export interface Review {
  /** Whether the audit can run: nothing is missing or invalid. */
  readonly complete: boolean;
  readonly findings: readonly Finding[];
  readonly assumptions: readonly Assumption[];
}

export interface Resolution extends Review {
  /** Holds to its type only when `complete`; until then required fields may be blank. */
  readonly audit: ResolvedAudit;
  readonly climate: Climate | undefined;
  readonly choices: Surroundings['choices'];
  readonly unused: ReadonlySet<string>;
}

const { library: librarySpec, ...otherFields } = auditSpec.fields;

function resolveLibrary(document: LibraryDocument, model: ModelId, notes: Notes): Library {
  const choices = { insulation: namesById(librarySpec.fields.insulation, document.insulation) };
  return resolveFields(
    librarySpec.fields,
    document,
    ['library'],
    { model, supplied: CONVENTIONS[model], choices },
    notes
  ) as Library;
}

function surroundingsOf(
  document: Audit,
  model: ModelId,
  library: Library,
  climate: Climate | undefined
): Surroundings {
  const supplied =
    document.buildingType === 'multifamily'
      ? multifamilyDefaults(document.multifamily ?? {})
      : houseDefaults(document.building ?? {}, library, climate);
  supplied.meterUse = document.buildingType === 'multifamily' ? 'all' : 'heating';
  for (const use of Object.keys(INSULATION_USES))
    supplied[use] = library.insulation.find((material) => material.use === use)?.id ?? NO_INSULATION;
  return { model, supplied, choices: choicesOf(document, library) };
}

function missingWeather({ weather }: Audit): Finding {
  const named = weather?.station && `${weather.station}${weather.place ? ` (${weather.place})` : ''}`;
  const message = named ? `Weather for ${named} is missing.` : 'Weather is missing.';
  return { severity: 'missing', path: ['weather'], label: 'Weather', message };
}

export const climateOf = ({ weather }: Audit): Climate | undefined =>
  weather?.climate ?? builtInClimate(weather?.station);

/** A program in plain JavaScript can pass anything. */
function checkArguments(document: Audit | undefined, model: ModelId | undefined): void {
  if (document?.format !== AUDIT_FORMAT)
    throw new InputError(
      'This is not an audit. Pass the `audit` that readAudit gives, or what parseAudit gives.'
    );
  refuseNewerAudit(document);
  if (model !== undefined && !Object.hasOwn(MODEL_LABELS, model))
    throw new InputError(
      `model is ${quoted(model)}, but must be one of: ${Object.keys(MODEL_LABELS).join(', ')}.`
    );
}

export function resolveAudit(document: Audit, modelId?: ModelId): Resolution {
  checkArguments(document, modelId);
  const model = modelId ?? modelOf(document);
  const notes: Notes = { findings: [], assumptions: [], unused: new Set() };
  const climate = climateOf(document);
  if (!climate) notes.findings.push(missingWeather(document));
  const library = resolveLibrary(libraryFor(document, document.library ?? starterLibrary()), model, notes);
  const surroundings = surroundingsOf(document, model, library, climate);
  const fields = resolveFields(
    otherFields,
    { ...document, buildingType: document.buildingType ?? 'house', model },
    [],
    surroundings,
    notes
  );
  const audit = { ...fields, library, actualWeather: document.actualWeather ?? [] } as ResolvedAudit;
  checkConsistency(audit, notes.findings);
  const complete = notes.findings.every(({ severity }) => severity === 'question');
  return { complete, ...notes, audit, climate, choices: surroundings.choices };
}

/** What an audit still needs, what looks odd, and what will be assumed. It accepts any half-finished audit. */
export function reviewAudit(audit: Audit): Review {
  const { complete, findings, assumptions } = resolveAudit(audit);
  return { complete, findings, assumptions };
}
