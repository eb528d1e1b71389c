import { BTU_PER_WH } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, FUEL_WORDS } from '../vocabulary.js';
import {
  idOf,
  locationOf,
  ratingOf,
  refersTo,
  spaceAt,
  times,
  type Draft,
  type Dwelling
} from './dwelling.js';
import {
  blowerWattsPerCfm,
  deliveredShare,
  distributionOf,
  isDuctless,
  kBtuPerHr,
  percentOf,
  plantOf,
  typeOf,
  withShares,
  yearOf
} from './plant.js';

type Heating = Draft<'heatingSystems'>;

/** A season's COP over the rated one, in round figures: pumps and fans for a ground loop, cold air for the rest. */
const SEASONAL_SHARE_OF_COP = { ground: 0.85, air: 0.65 };
const USUAL_HSPF = 7.7;
/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const VARIABLE_SPEED = { outputAt17FPercent: 69, compressorOffBelowF: -20 };

const fuelAt = (system: XmlElement, path: string) => choiceFor(FUEL_WORDS, system.word(path));

const efficiencyPercent = (system: XmlElement, path: string) =>
  percentOf(ratingOf(system, path, 'AFUE') ?? ratingOf(system, path, 'Percent'));

function typeOfHeater(system: XmlElement, dwelling: Dwelling): Heating['type'] {
  const kind = system.chosen('HeatingSystemType');
  const airFlow = distributionOf(system, dwelling)?.word(
    'DistributionSystemType/AirDistribution/AirDistributionType'
  );
  if (kind?.name === 'Furnace') return airFlow === 'gravity' ? 'gravityFurnace' : 'forcedAirFurnace';
  if (kind?.name === 'Boiler') return kind.word('BoilerType') === 'steam' ? 'steamBoiler' : 'hotWaterBoiler';
  if (kind?.name === 'ElectricResistance') return 'fixedResistance';
  if (!kind || !/Furnace|Stove|Fireplace|Heater/.test(kind.name)) return 'other';
  if (fuelAt(system, 'HeatingSystemFuel') !== 'electricity') return 'ventedSpaceHeater';
  return /SpaceHeater|PortableHeater/.test(kind.name) ? 'portableResistance' : 'fixedResistance';
}

function heater(system: XmlElement, dwelling: Dwelling): Heating {
  const type = typeOfHeater(system, dwelling);
  const kind = system.chosen('HeatingSystemType');
  const path = 'AnnualHeatingEfficiency';
  // Sillbox writes a combustion analyzer's reading as a percentage; other programs mean a season's efficiency.
  const ratedPercent = dwelling.isOwn
    ? percentOf(ratingOf(system, path, 'AFUE'))
    : efficiencyPercent(system, path);
  const fuel =
    fuelAt(system, 'HeatingSystemFuel') ??
    (type === 'fixedResistance'
      ? 'electricity'
      : dwelling.remarks.assume('natural gas as the fuel', 'naturalGas'));
  const burns = fuel !== 'electricity';
  if (system.flag('IsSharedSystem') && !(dwelling.inBuilding && kind?.name === 'Boiler'))
    dwelling.remarks.add('approximated', "shared equipment, as the dwelling's own");
  return {
    type,
    fuel,
    outputKBtuPerHr: system.flag('IsSharedSystem') ? undefined : kBtuPerHr(system, 'HeatingCapacity'),
    inputKBtuPerHr: kBtuPerHr(system, 'HeatingInputRating'),
    afuePercent: burns ? times(ratedPercent, deliveredShare(system, 'Heating', dwelling)) : undefined,
    steadyStateEfficiencyPercent:
      burns && dwelling.isOwn ? percentOf(ratingOf(system, path, 'Percent')) : undefined,
    blowerWattsPerCfm:
      type === 'forcedAirFurnace'
        ? blowerWattsPerCfm(system, burns && (ratedPercent ?? 0) > 94, dwelling)
        : undefined,
    pilot: kind?.flag('PilotLight')
      ? 'allYear'
      : kind?.flag('IntermittentIgnitionDevice')
        ? 'iid'
        : undefined,
    burner: kind?.flag('PowerBurner') ? 'power' : undefined,
    ventDamper: kind?.flag('AutomaticVentDamper') ? 'present' : undefined,
    retentionBurner: kind?.flag('RetentionHead') ? 'present' : undefined
  };
}

function backupOf(pump: XmlElement, dwelling: Dwelling): Heating {
  const separate = plantOf(dwelling, 'HeatingSystem').find((system) =>
    refersTo(pump, 'BackupSystem', system)
  );
  if (separate) {
    dwelling.remarks.add('approximated', "a separate backup heater, as the heat pump's own");
    return {
      backupFuel: fuelAt(separate, 'HeatingSystemFuel'),
      backupKBtuPerHr: kBtuPerHr(separate, 'HeatingCapacity'),
      backupEfficiencyPercent: efficiencyPercent(separate, 'AnnualHeatingEfficiency')
    };
  }
  return {
    backupFuel: fuelAt(pump, 'BackupSystemFuel') ?? (dwelling.version < 4 ? undefined : 'none'),
    backupKBtuPerHr: kBtuPerHr(pump, 'BackupHeatingCapacity'),
    backupEfficiencyPercent:
      efficiencyPercent(pump, 'BackupAnnualHeatingEfficiency') ?? percentOf(pump.positive('BackupAFUE'))
  };
}

function heatPump(pump: XmlElement, dwelling: Dwelling): Heating {
  const { remarks, isOwn } = dwelling;
  const rating = (units: string) =>
    ratingOf(pump, 'AnnualHeatingEfficiency', units) ?? ratingOf(pump, 'AnnualHeatEfficiency', units);
  const isGround = /^(ground|water)/.test(typeOf(pump));
  const isVariable =
    !isOwn && (typeOf(pump) === 'mini-split' || pump.word('CompressorType') === 'variable speed');
  const ofCop = times(rating('COP'), BTU_PER_WH * SEASONAL_SHARE_OF_COP[isGround ? 'ground' : 'air']);
  if (isGround)
    remarks.add(
      'approximated',
      'a ground- or water-source heat pump, as an air-source one that keeps its output in the cold'
    );
  else if (ofCop) remarks.add('approximated', "a heat pump's HSPF, from its COP");
  const delivered = deliveredShare(pump, 'Heating', dwelling);
  const [hspf2, yearMade] = [rating('HSPF2'), yearOf(pump)];
  const hspf =
    rating('HSPF') ??
    ofCop ??
    ((hspf2 ?? yearMade) ? undefined : remarks.assume(`an HSPF of ${USUAL_HSPF}`, USUAL_HSPF));
  const outputKBtuPerHr = kBtuPerHr(pump, 'HeatingCapacity');
  const coldShare =
    (outputKBtuPerHr && times(kBtuPerHr(pump, 'HeatingCapacity17F'), 1 / outputKBtuPerHr)) ??
    pump.positive('extension/HeatingCapacityFraction17F');
  const backup = backupOf(pump, dwelling);
  const usual = isGround
    ? { outputAt17FPercent: 100, compressorOffBelowF: -30 }
    : isVariable
      ? VARIABLE_SPEED
      : undefined;
  const burnsBackup = ![undefined, 'none', 'electricity'].includes(backup.backupFuel);
  return {
    type: 'heatPump',
    outputKBtuPerHr,
    hspf: times(hspf, delivered),
    hspf2: times(hspf2, delivered),
    yearMade,
    configuration: isDuctless(pump) && !isOwn ? 'ductless' : undefined,
    blowerWattsPerCfm: blowerWattsPerCfm(pump, (hspf ?? 0) > 8.75, dwelling),
    ductless: isDuctless(pump) || undefined,
    outputAt17FPercent: times(coldShare, 100) ?? usual?.outputAt17FPercent,
    ...backup,
    compressorOffBelowF:
      pump.signed('CompressorLockoutTemperature') ??
      pump.signed('BackupHeatingSwitchoverTemperature') ??
      (burnsBackup && !isGround ? undefined : usual?.compressorOffBelowF)
  };
}

/** The heater inside a room or packaged terminal air conditioner. */
function integratedHeaters(dwelling: Dwelling): Heating[] {
  return plantOf(dwelling, 'CoolingSystem').flatMap((unit) => {
    const fuel = fuelAt(unit, 'IntegratedHeatingSystemFuel');
    const sharePercent = 100 * (unit.number('IntegratedHeatingSystemFractionHeatLoadServed', 1) ?? 1);
    if (!fuel || sharePercent === 0) return [];
    return {
      name: idOf(unit),
      type: fuel === 'electricity' ? 'fixedResistance' : 'ventedSpaceHeater',
      fuel,
      sharePercent,
      outputKBtuPerHr: kBtuPerHr(unit, 'IntegratedHeatingSystemCapacity'),
      afuePercent: efficiencyPercent(unit, 'IntegratedHeatingSystemAnnualEfficiency')
    };
  });
}

export function readHeating(dwelling: Dwelling): Draft<'heatingSystems'>[] {
  const { details, remarks } = dwelling;
  const all = plantOf(dwelling, 'HeatingSystem', 'HeatPump');
  const leading = all.filter((system) => !all.some((pump) => refersTo(pump, 'BackupSystem', system)));
  const shared = withShares(leading, 'FractionHeatLoadServed', dwelling);
  const systems: Heating[] = [
    ...shared.map(({ system, share }) => ({
      name: idOf(system),
      sharePercent: 100 * share,
      location: locationOf(spaceAt(system, 'UnitLocation')),
      ...(system.name === 'HeatPump' ? heatPump(system, dwelling) : heater(system, dwelling)),
      ...carriedIn(system, CARRIED.heating)
    })),
    ...integratedHeaters(dwelling)
  ];
  if (systems.length === 0) {
    remarks.notice(
      dwelling.inBuilding
        ? 'Dwellings with no heating system in the file are given electric resistance heat.'
        : 'The file has no heating system, so the house is given electric resistance heat.'
    );
    return [{ name: 'Assumed heating', type: 'fixedResistance' }];
  }
  const named = shared.findIndex(({ system }) =>
    refersTo(details, 'Systems/HVAC/HVACPlant/PrimarySystems/PrimaryHeatingSystem', system)
  );
  const shares = systems.map(({ sharePercent = 0 }) => sharePercent);
  const primary = named >= 0 ? named : shares.indexOf(Math.max(...shares));
  const setbackThermostat =
    details.word('Systems/HVAC/HVACControl/ControlType') === 'programmable thermostat' || undefined;
  return systems.map((system, index) =>
    index === primary ? { ...system, role: 'primary', setbackThermostat } : { ...system, role: 'secondary' }
  );
}
