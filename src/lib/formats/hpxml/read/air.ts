import type { HouseDocument } from '../../../engine/audit/house.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, entryFor, FAN_WORDS } from '../vocabulary.js';
import { idOf, isHeated, times, type Draft, type Dwelling } from './dwelling.js';
import { areaOf, type Surface } from './surfaces.js';

/** Sillbox's own round figures for a house that was only looked at. */
const ACH50 = { 'very tight': 3, tight: 6, average: 10, leaky: 15, 'very leaky': 22 };
/** For a leakage area at 4 Pa, with a flow exponent of 0.65. */
const CFM50_PER_IN2 = 18.2;

/** The share of a dwelling's boundary that it does not have in common with its neighbors. */
function outerShare(test: XmlElement, surfaces: readonly Surface[], { details, remarks }: Dwelling): number {
  const scope = test.word('TypeOfInfiltrationLeakage') ?? test.word('TypeOfInfiltrationTest');
  const boundary = surfaces.filter(({ inside, outside }) => isHeated(inside) && !isHeated(outside));
  const outer = boundary.filter(({ outside }) => !['neighbor', 'buffer', 'garage'].includes(outside));
  if (
    scope !== 'unit total' ||
    !boundary.some(({ outside }) => outside === 'neighbor' || outside === 'buffer')
  )
    return 1;
  remarks.add('approximated', "the unit's leakage to outdoors, from the outer share of its surfaces");
  return (
    test.number('extension/Aext', 1) ??
    details.number('Enclosure/AirInfiltration/extension/Aext', 1) ??
    areaOf(outer) / areaOf(boundary)
  );
}

export function readAirLeakage(
  surfaces: readonly Surface[],
  dwelling: Dwelling
): HouseDocument['airLeakage'] {
  const { details, volumeFt3, remarks, isOwn } = dwelling;
  const infiltration = details.first('Enclosure/AirInfiltration');
  const tests = infiltration?.all('AirInfiltrationMeasurement') ?? [];
  const measured = tests.flatMap((test) => {
    const units = test.word('BuildingAirLeakage/UnitofMeasure') ?? 'cfm';
    const value = test.positive('BuildingAirLeakage/AirLeakage');
    const flowCfm = units.startsWith('ach')
      ? times(value, (test.positive('InfiltrationVolume') ?? volumeFt3) / 60)
      : value;
    const cfm = times(
      flowCfm ?? times(test.positive('EffectiveLeakageArea'), CFM50_PER_IN2),
      outerShare(test, surfaces, dwelling)
    );
    const pressurePa = (value && Math.abs(test.signed('HousePressure') ?? 0)) || 50;
    return cfm === undefined ? [] : { test, cfm, pressurePa, isNatural: units.endsWith('natural') };
  });
  const blown = measured.find(({ isNatural }) => !isNatural);
  const natural = measured.find(({ isNatural }) => isNatural);
  const carried = carriedIn(infiltration, CARRIED.airLeakage);
  // An audit with only a target is written with that as an estimate.
  if (isOwn && blown?.test.word('TypeOfInfiltrationMeasurement') === 'estimate')
    return { ...carried, afterCfm: blown.cfm, afterPressurePa: blown.pressurePa };
  if (blown ?? natural) {
    return {
      naturalAirChangesPerHr: natural && (isOwn || !blown) ? (60 * natural.cfm) / volumeFt3 : undefined,
      beforeCfm: blown && Math.max(10, blown.cfm),
      beforePressurePa: blown?.pressurePa,
      ...carried
    };
  }
  const described =
    tests.map((test) => entryFor(ACH50, test.word('LeakinessDescription'))).find(Boolean) ?? ACH50.average;
  return {
    beforeCfm: remarks.assume(
      `${described} air changes an hour at 50 Pa`,
      Math.round((described * volumeFt3) / 60)
    )
  };
}

/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const LOCAL_FAN = { kitchenCfm: 100, bathCfm: 50, hoursPerDay: 1, wattsPerCfm: 0.3 };
const RECOVERY_WATTS_PER_CFM = 1;
const DRYER = { flowCfm: 100, hoursPerLoad: 1 };

function readFan(
  fan: XmlElement,
  { details, remarks, floorAreaFt2, bedrooms, isOwn }: Dwelling
): Draft<'ventilationFans'>[] {
  if (fan.flag('UsedForSeasonalCoolingLoadReduction') || fan.flag('UsedForGarageVentilation')) {
    remarks.add('leftOut', 'whole-house cooling fans and garage fans');
    return [];
  }
  const isLocal = !fan.flag('UsedForWholeBuildingVentilation') && fan.flag('UsedForLocalVentilation');
  const isKitchen = fan.word('FanLocation') === 'kitchen';
  const word = fan.word('FanType') ?? '';
  const bathrooms =
    details.number('BuildingSummary/BuildingConstruction/NumberofBathrooms') ??
    Math.floor(bedrooms / 2 + 0.5);
  const count = fan.number('Count') ?? fan.number('Quantity') ?? (isLocal && !isKitchen ? bathrooms : 1);
  const ratedCfm = ['TestedFlowRate', 'RatedFlowRate', 'CalculatedFlowRate', 'DeliveredVentilation']
    .map((name) => fan.number(name))
    .find((cfm) => cfm !== undefined);
  const usualCfm = isLocal
    ? LOCAL_FAN[isKitchen ? 'kitchenCfm' : 'bathCfm']
    : 0.01 * floorAreaFt2 + 7.5 * (bedrooms + 1);
  const wholeCfm = ratedCfm ?? remarks.assume('fans of a usual flow', usualCfm);
  const flowCfm = fan.number('extension/InUnitFlowRate') ?? wholeCfm;
  if (flowCfm * count === 0) return [];
  if (word.startsWith('central'))
    remarks.add('approximated', 'outdoor air drawn by the blower, as a supply fan');
  if (word.startsWith('energy')) remarks.add('leftOut', 'the moisture that an ERV recovers');
  const recovery =
    fan.number('SensibleRecoveryEfficiency', 1) ?? fan.number('AdjustedSensibleRecoveryEfficiency', 1);
  const wattsPerCfm = isLocal
    ? LOCAL_FAN.wattsPerCfm
    : /recovery/.test(word) && !isOwn
      ? RECOVERY_WATTS_PER_CFM
      : undefined;
  return [
    {
      name: idOf(fan),
      type: choiceFor(FAN_WORDS, word) ?? 'exhaust',
      flowCfm: count * flowCfm * (1 - (fan.number('FractionRecirculation', 1) ?? 0)),
      hoursPerDay:
        fan.number('HoursInOperation', 24) ??
        (isLocal ? LOCAL_FAN.hoursPerDay : word.startsWith('central') ? 8 : 24),
      watts: times(times(fan.number('FanPower'), flowCfm / wholeCfm) ?? times(wattsPerCfm, flowCfm), count),
      recoveryPercent: times(recovery, 100),
      ...carriedIn(fan, CARRIED.fan)
    }
  ];
}

export function readFans(dwelling: Dwelling, loadsPerDay: number): Draft<'ventilationFans'>[] {
  const { details } = dwelling;
  const dryers = details
    .all('Appliances/ClothesDryer')
    .filter(
      (dryer) =>
        dryer.flag('Vented') !== false &&
        !/other|garage|uncond/.test(dryer.word('Location') ?? '') &&
        loadsPerDay > 0
    )
    .map((dryer) => ({
      name: 'Clothes dryer',
      type: 'exhaust' as const,
      flowCfm: dryer.number('VentedFlowRate') ?? DRYER.flowCfm,
      hoursPerDay: Math.min(24, loadsPerDay * DRYER.hoursPerLoad),
      watts: 0
    }));
  return [
    ...details
      .all('Systems/MechanicalVentilation/VentilationFans/VentilationFan')
      .flatMap((fan) => readFan(fan, dwelling)),
    ...dryers
  ];
}
