import { sum } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, FUEL_WORDS, WATER_HEATER_WORDS, type Space } from '../vocabulary.js';
import { idOf, locationOf, ratingOf, refersTo, spaceAt, type Draft, type Dwelling } from './dwelling.js';
import { lacks, usageBedrooms, usageOf } from './gains.js';
import { kBtuPerHr, percentOf, plantOf, withShares } from './plant.js';
import type { Surface } from './surfaces.js';
import { shareNotSolar } from './solar.js';

type WaterHeater = Draft<'waterHeaters'>;

const HEATER_FUELS = ['naturalGas', 'electricity', 'propane', 'oil'] as const;
/** A boiler's hot water, as an energy factor over its AFUE. Round figures for its standing losses. */
const BOILER_SHARE = { storage: 0.85, tankless: 0.92 };
/** Appliances draw water hot; this much of warm water is hot, with mains at 55 °F. */
const HOT_SHARE_OF_WARM = 0.71;

/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs": a garage where it is warm, a basement elsewhere. */
function usualSpace(surfaces: readonly Surface[], { details, remarks }: Dwelling): Space {
  const isWarm = /^[123]/.test(details.text('ClimateandRiskZones/ClimateZoneIECC/ClimateZone') ?? '');
  const space = isWarm ? 'garage' : 'basement';
  return remarks.assume(
    'a water heater in the usual place',
    surfaces.some(({ inside, outside }) => inside === space || outside === space) ? space : 'living'
  );
}

function sourceOf(element: XmlElement, type: WaterHeater['type'], dwelling: Dwelling): WaterHeater {
  const { remarks } = dwelling;
  const heaters = plantOf(dwelling, 'HeatingSystem');
  const boiler = element.word('WaterHeaterType')?.startsWith('space-heating')
    ? (heaters.find(
        (system) =>
          refersTo(element, 'RelatedHVACSystem', system) || refersTo(element, 'RelatedHeatingSystem', system)
      ) ?? heaters[0])
    : undefined;
  const named = choiceFor(FUEL_WORDS, boiler?.word('HeatingSystemFuel') ?? element.word('FuelType'));
  const fuel = HEATER_FUELS.find((known) => known === named);
  if (named && !fuel) remarks.add('approximated', `water heated by ${FUEL_WORDS[named][0]}, as by fuel oil`);
  const source = {
    fuel:
      fuel ??
      (named
        ? 'oil'
        : type === 'heatPump'
          ? 'electricity'
          : remarks.assume('an electric water heater', 'electricity' as const))
  };
  if (!boiler) {
    return {
      ...source,
      energyFactor: element.positive('EnergyFactor'),
      uniformEnergyFactor: element.positive('UniformEnergyFactor'),
      recoveryEfficiency: element.positive('RecoveryEfficiency'),
      inputKBtuPerHr:
        (type !== 'heatPump' || dwelling.isOwn) && !element.flag('IsSharedSystem')
          ? kBtuPerHr(element, 'HeatingCapacity')
          : undefined
    };
  }
  remarks.add('approximated', 'hot water from the boiler, as a water heater of like efficiency');
  const afue = (percentOf(ratingOf(boiler, 'AnnualHeatingEfficiency', 'AFUE')) ?? 80) / 100;
  return {
    ...source,
    energyFactor: afue * BOILER_SHARE[type === 'tankless' ? 'tankless' : 'storage'],
    recoveryEfficiency: afue
  };
}

export function readWaterHeaters(surfaces: readonly Surface[], dwelling: Dwelling): WaterHeater[] {
  const { details } = dwelling;
  const heaters = withShares(
    details.all('Systems/WaterHeating/WaterHeatingSystem'),
    'FractionDHWLoadServed',
    dwelling
  );
  const hasPipeInsulation =
    (details.number('Systems/WaterHeating/HotWaterDistribution/PipeInsulation/PipeRValue') ?? 0) > 0;
  return heaters.map(({ system: element, share }) => {
    const type = choiceFor(WATER_HEATER_WORDS, element.word('WaterHeaterType')) ?? 'storage';
    const insulation = element.first('WaterHeaterInsulation');
    return {
      name: idOf(element),
      type,
      ...sourceOf(element, type, dwelling),
      location: locationOf(spaceAt(element, 'Location') ?? usualSpace(surfaces, dwelling)),
      sharePercent: 100 * share,
      tankGal: element.flag('IsSharedSystem') ? undefined : element.positive('TankVolume'),
      setPointF: element.positive('HotWaterTemperature'),
      tankWrapped:
        Boolean(insulation?.number('Jacket/JacketRValue')) ||
        element.flag('WaterHeaterImprovement/JacketInstalledIndicator'),
      tankInsulationR: insulation?.number('TankWall/TankWallRValue'),
      tankInsulationIn: insulation?.number('TankWall/Thickness'),
      pipesInsulated: hasPipeInsulation || element.flag('WaterHeaterImprovement/PipeInsulated'),
      ...carriedIn(element, CARRIED.waterHeater)
    };
  });
}

/** Mixed to 105 °F. Source: ANSI/RESNET/ICC 301, and Parker, Fairey and Lutz (FSEC-PF-464-15) where residents are known. */
export function hotWaterGalPerDay(dwelling: Dwelling): number | undefined {
  const { details, residents, isOwn } = dwelling;
  const waterHeating = details.first('Systems/WaterHeating');
  if (isOwn || !waterHeating) return undefined;
  if (residents === 0) return 0;
  const bedrooms = usageBedrooms(dwelling);
  const tapsGal =
    residents === undefined
      ? 14.6 + 10 * bedrooms + 9.8 * bedrooms ** 0.43
      : Math.max(0, 18.6 * residents - 4.84) + 7.16 * residents ** 0.7;
  const fixtures = waterHeating.all('WaterFixture');
  const isLowFlow = (fixture: XmlElement) =>
    fixture.flag('LowFlow') ?? (fixture.number('FlowRate') ?? Infinity) <= 2;
  const lowFlowShare = fixtures.filter(isLowFlow).length / Math.max(1, fixtures.length);
  const uses = (name: string) =>
    lacks(dwelling, 'Appliances')
      ? 1
      : sum(details.all(`Appliances/${name}`), (appliance) => usageOf(appliance));
  const appliancesGal =
    uses('ClothesWasher') * (2.3847 + 0.6762 * bedrooms) + uses('Dishwasher') * (1.976 + 0.7801 * bedrooms);
  return (
    (tapsGal * (1 - 0.05 * lowFlowShare) * usageOf(waterHeating, 'WaterFixturesUsageMultiplier') +
      appliancesGal / HOT_SHARE_OF_WARM) *
    shareNotSolar(dwelling)
  );
}
