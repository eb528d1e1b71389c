import type { House } from '../../audit/house.js';
import type { Measure } from '../measure.js';
import { airSealing } from './air-sealing.js';
import { atticInsulation } from './attic-insulation.js';
import { coolingReplacements, coolingTuneUp, evaporativeCooler } from './cooling.js';
import { doorReplacement } from './door-replacement.js';
import { ductInsulation, ductSealing } from './ducts.js';
import { foundationInsulation } from './foundation-insulation.js';
import { heatingReplacements } from './heating-replacement.js';
import { heatingRetrofits } from './heating-retrofits.js';
import { hotWaterMeasures } from './hot-water.js';
import { kneewallInsulation } from './kneewall-insulation.js';
import { lightingRetrofit } from './lighting.js';
import { refrigeratorReplacement } from './refrigerator.js';
import { solarHeating } from './solar-heating.js';
import { wallInsulation } from './wall-insulation.js';
import { whiteRoof } from './white-roof.js';
import { windowShading } from './window-shading.js';
import { windowTreatments } from './windows.js';

/** Every measure for a house. */
export const HOUSE_MEASURES: readonly Measure<House>[] = [
  ductSealing,
  airSealing,
  ...atticInsulation,
  kneewallInsulation,
  wallInsulation,
  ...foundationInsulation,
  ductInsulation,
  ...windowTreatments,
  ...windowShading,
  doorReplacement,
  whiteRoof,
  ...heatingRetrofits,
  ...heatingReplacements,
  coolingTuneUp,
  ...coolingReplacements,
  evaporativeCooler,
  lightingRetrofit,
  refrigeratorReplacement,
  ...hotWaterMeasures,
  solarHeating
];
