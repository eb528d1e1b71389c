import type { EnteredPart, HouseDocument } from '../../engine/audit/house.js';
import { BTU_PER_WH } from '../../engine/units.js';
import { LOCATIONS, numbered, type Row } from './row.js';

const HEATER_FUELS = numbered({
  'Natural Gas': 'naturalGas',
  'Fuel Oil': 'oil',
  Electricity: 'electricity',
  Propane: 'propane'
});
const HEATER_TYPES = numbered({
  Storage: 'storage',
  'Heat Pump': 'heatPump',
  'Tankless/Instantaneous': 'tankless'
});
const NEW_HEATER_TYPES = [[0, 'None', 'none'], ...HEATER_TYPES] as const;
const INPUT_UNITS = numbered({ kBTU: 1, kW: BTU_PER_WH });
const TANK_INSULATION = numbered({ Fiberglass: 'fiberglass', Polyurethane: 'polyurethane' });

function inputKBtuPerHr(row: Row, prefix: string): number | undefined {
  const input = row.nonZero(`${prefix}_input`);
  return input && input * (row.code(`${prefix}_input_units_id`, INPUT_UNITS) ?? 1);
}

const newModel = (row: Row) =>
  [row.text('replace_manufacturer'), row.text('replace_model')].filter(Boolean).join(' ') || undefined;

function readWaterHeater(row: Row, warnings: string[]): EnteredPart<'waterHeaters'> {
  const unreadFactor = row.nonZero('replace_energy_factor');
  if (unreadFactor && !row.nonZero('replace_uniform_energy_factor')) {
    warnings.push(
      `${row.path}.replace_energy_factor is left out, since NEAT ignores it and rates the new water heater as typical. To use it, enter ${unreadFactor} as the New EF.`
    );
  }
  return {
    id: 'water-heater-1',
    name: 'Water heater',
    type: row.code('exist_type', HEATER_TYPES),
    fuel: row.code('exist_fuel_type_id', HEATER_FUELS),
    location: row.code('exist_tank_location_id', LOCATIONS),
    sharePercent: 100,
    tankGal: row.nonZero('exist_gal'),
    energyFactor: row.nonZero('exist_energy_factor'),
    uniformEnergyFactor: row.nonZero('exist_uniform_energy_factor'),
    inputKBtuPerHr: inputKBtuPerHr(row, 'exist'),
    recoveryEfficiency: row.nonZero('exist_recovery_efficiency'),
    tankWrapped: row.flag('exist_tank_wrap'),
    tankInsulationR: row.nonZero('exist_rvalue'),
    tankInsulationIn: row.nonZero('exist_insul_thick'),
    tankInsulation: row.code('exist_insul_type_id', TANK_INSULATION),
    pipesInsulated: row.flag('exist_pipe_insul'),
    newType: row.code('replace_type', NEW_HEATER_TYPES) ?? 'none',
    newFuel: row.code('replace_fuel_type_id', HEATER_FUELS),
    newModel: newModel(row),
    newTankGal: row.nonZero('replace_gal'),
    newUniformEnergyFactor: row.nonZero('replace_uniform_energy_factor'),
    newInputKBtuPerHr: inputKBtuPerHr(row, 'replace'),
    newRecoveryEfficiency: row.nonZero('replace_recovery_efficiency'),
    newLifeYears: row.nonZero('replace_life'),
    materialCostUsd: row.number('replace_install_cost'),
    addedCostUsd: row.nonZero('replace_added_cost'),
    replacementRequired: row.flag('replace'),
    countInSir: row.flag('inc_sir')
  };
}

const AGES = numbered({
  'Less than 5 years': 'under5',
  '5 to 9 years': 'from5',
  '10 to 14 years': 'from10',
  '15 or more years': 'from15'
});
const SEALS = numbered({ Good: 'good', 'Fair - Some Wear': 'fair', 'Poor - Gaps Visible': 'poor' });

function readRefrigerator(row: Row): EnteredPart<'refrigerators'> {
  return {
    id: 'refrigerator-1',
    name: 'Refrigerator',
    location: row.code('location_id', LOCATIONS),
    method: row.nonZero('meter_energy_reading') ? 'metered' : 'label',
    labelKWhPerYear: row.nonZero('label_kwh_per_year'),
    age: row.code('label_year_id', AGES),
    doorSeal: row.code('door_seal_condition_id', SEALS),
    meteredKWh: row.nonZero('meter_energy_reading'),
    meteredMinutes: row.nonZero('meter_energy_interval'),
    meteredRoomF: row.number('meter_temperature'),
    manualDefrost: row.flag('meter_manual_defrost'),
    defrostDuringTest: row.flag('meter_includes_defrost'),
    newKWhPerYear: row.nonZero('replace_kwh_per_year'),
    newModel: newModel(row),
    newLifeYears: row.nonZero('replace_life'),
    materialCostUsd: row.number('replace_install_cost'),
    addedCostUsd: row.nonZero('replace_added_cost')
  };
}

const LAMPS = [
  ...numbered({
    Incandescent: 'incandescent',
    Halogen: 'halogen',
    Fluorescent: 'fluorescent',
    CFL: 'cfl',
    LED: 'led'
  }),
  [100, 'Other', 'other']
] as const;

const readLamps = (row: Row, index: number): EnteredPart<'lighting'> => ({
  id: `lamps-${index + 1}`,
  name: row.text('code'),
  lamp: row.code('exist_lamp_type', LAMPS),
  count: row.number('exist_lamp_count'),
  watts: row.needed('exist_lamp_watts'),
  hoursPerDay: row.needed('exist_hours_per_day'),
  newLamp: row.code('new_lamp_type', LAMPS),
  newCount: row.number('new_lamp_count'),
  newWatts: row.number('new_lamp_watts'),
  newHoursPerDay: row.number('new_hours_per_day'),
  newLifeHours: row.nonZero('new_lifetime_hrs'),
  costPerLampUsd: row.number('install_cost_per_lamp'),
  addedCostPerLampUsd: row.nonZero('added_cost_per_lamp'),
  addedCostUsd: row.nonZero('added_cost')
});

export function readBaseLoad(
  file: Row,
  warnings: string[]
): Pick<HouseDocument, 'waterHeaters' | 'showers' | 'refrigerators' | 'lighting'> {
  const water = file.section('water_heating');
  const refrigerator = file.section('refrigerators');
  const flowGpm = water?.nonZero('shower_gpm');
  return {
    waterHeaters: water && [readWaterHeater(water, warnings)],
    showers:
      water && flowGpm
        ? {
            count: water.nonZero('shower_heads'),
            minutesPerDay: water.number('shower_usage_per_day') ?? 0,
            flowGpm
          }
        : undefined,
    refrigerators: refrigerator && [readRefrigerator(refrigerator)],
    lighting: file.rows('lighting').map(readLamps)
  };
}
