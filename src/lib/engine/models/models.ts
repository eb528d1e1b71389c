import type { ModelId } from '../audit/audit.js';
import type { House } from '../audit/house.js';
import { ciraModel } from './cira/cira.js';
import { hourlyHouseModel } from './hourly/house/model.js';
import { withActiveSolar } from './house/active-solar.js';
import type { Model } from './model.js';
import { EDITION_2003 } from './neat/edition-2003.js';
import { EDITION_2021 } from './neat/edition-2021.js';
import { neatModel } from './neat/neat.js';

export const HOUSE_MODELS: Readonly<Record<ModelId, Model<House>>> = {
  neat: withActiveSolar(neatModel(EDITION_2021)),
  'neat-2003': withActiveSolar(neatModel(EDITION_2003)),
  cira: withActiveSolar(ciraModel),
  hourly: withActiveSolar(hourlyHouseModel)
};
