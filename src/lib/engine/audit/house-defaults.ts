// The defaults of a house that follow from its other inputs, its library or its weather.
import type { Library } from '../library/library-spec.js';
import { mean, rounded, sum } from '../numbers.js';
import { flowAtPressureCfm, HOUSE_FLOW_EXPONENT, naturalCfmPerCfm50 } from '../physics/air-flow.js';
import type { Value } from '../spec/spec.js';
import type { Climate } from '../weather/climate.js';
import { weatherFactorIn } from '../weather/weather-factor.js';
import { isMasonry } from './house-facts.js';
import { USUAL_CEILING_FT, USUAL_STORIES } from './house-spec.js';
import type { HouseDocument } from './house.js';

function dayAndNightF(byHourF: readonly number[] | undefined): { day?: number; night?: number } {
  if (byHourF?.length !== 24) return {};
  return { day: rounded(mean(byHourF.slice(8, 20))), night: rounded(mean(byHourF.toSpliced(8, 12))) };
}

function thermalMassOf({ walls = [], foundations = [] }: HouseDocument): string {
  const areaOf = (some: typeof walls) => sum(some, ({ grossAreaFt2 = 0 }) => grossAreaFt2);

  if (areaOf(walls.filter(isMasonry)) > areaOf(walls) / 2) return 'heavy';
  return foundations.some(({ type }) => type === 'slab' || type === 'insulatedSlab' || type === 'conditioned')
    ? 'medium'
    : 'light';
}

export function houseDefaults(
  {
    floorAreaFt2,
    stories = USUAL_STORIES,
    ceilingHeightFt = USUAL_CEILING_FT,
    operation,
    airLeakage,
    walls,
    foundations
  }: HouseDocument,
  { conditions }: Library,
  climate: Climate | undefined
): Record<string, Value | undefined> {
  const heating = dayAndNightF(operation?.heatingByHourF);
  const cooling = dayAndNightF(operation?.coolingByHourF);
  const heatedHeightFt = stories * ceilingHeightFt;
  const weatherFactor = climate && weatherFactorIn(climate);
  const naturalCfm = ((airLeakage?.naturalAirChangesPerHr ?? 0) * (floorAreaFt2 ?? 0) * ceilingHeightFt) / 60;
  return {
    heatingDayF: heating.day ?? conditions.heatingDayF,
    heatingNightF: heating.night ?? conditions.heatingNightF,
    coolingDayF: cooling.day ?? conditions.coolingDayF,
    coolingNightF: cooling.night ?? conditions.coolingNightF,
    heatedHeightFt,
    weatherFactor,
    thermalMass: thermalMassOf({ walls, foundations }),
    cfmOfAirChanges:
      weatherFactor && naturalCfm > 0
        ? Math.round(
            flowAtPressureCfm(
              naturalCfm / naturalCfmPerCfm50(weatherFactor, heatedHeightFt),
              50,
              airLeakage?.beforePressurePa ?? 50,
              HOUSE_FLOW_EXPONENT
            )
          )
        : undefined
  };
}
