// What differs between a house and a multifamily building, once an audit is complete.
import { MODEL_LABELS } from './audit/audit.js';
import { houseFuels } from './audit/house-facts.js';
import type { House } from './audit/house.js';
import type { Multifamily } from './audit/multifamily/building.js';
import { fuelsOf } from './audit/multifamily/systems/fuels.js';
import type { ResolvedAudit } from './audit/resolved-audit.js';
import type { Fuel } from './fuels.js';
import { InputError } from './input-error.js';
import { HOUSE_MEASURES } from './measures/house/measures.js';
import type { Measure } from './measures/measure.js';
import { MULTIFAMILY_MEASURES } from './measures/multifamily/measures.js';
import { multifamilyModel } from './models/hourly/multifamily/model.js';
import type { PreparedModel } from './models/model.js';
import { HOUSE_MODELS } from './models/models.js';
import type { Climate } from './weather/climate.js';

export type Building = House | Multifamily;

export interface Subject<Kind = Building> {
  readonly building: Kind;
  readonly model: PreparedModel<Kind>;
  readonly measures: readonly Measure<Kind>[];
  readonly fuels: { readonly heating: Fuel; readonly hotWater: Fuel };
}

/** A subject's model and measures only ever see variants of its own building, so its kind can be forgotten. */
const ofAnyKind = <Kind extends Building>(subject: Subject<Kind>) => subject as unknown as Subject;

export function subjectOf(
  { buildingType, building, multifamily, model, library }: ResolvedAudit,
  climate: Climate
): Subject {
  if (buildingType !== 'multifamily')
    return ofAnyKind({
      building,
      model: HOUSE_MODELS[model](building, climate, library),
      measures: HOUSE_MEASURES,
      fuels: houseFuels(building)
    });
  if (model !== 'hourly')
    throw new InputError(
      `${MODEL_LABELS[model]} is a model of houses. A multifamily building runs on the hourly model only.`
    );
  return ofAnyKind({
    building: multifamily,
    model: multifamilyModel(multifamily, climate, library),
    measures: MULTIFAMILY_MEASURES,
    fuels: fuelsOf(multifamily)
  });
}
