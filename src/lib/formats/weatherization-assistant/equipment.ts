import type { EnteredPart, HouseDocument } from '../../engine/audit/house.js';
import { BTU_PER_WH } from '../../engine/units.js';
import { FUELS, LOCATIONS, numbered, type Row } from './row.js';

const HEATING_TYPES = numbered({
  Other: 'other',
  'Gravity Furnace': 'gravityFurnace',
  'Forced Air Furnace': 'forcedAirFurnace',
  'Steam Boiler': 'steamBoiler',
  'Hot Water Boiler': 'hotWaterBoiler',
  'Fixed Electric Resistance': 'fixedResistance',
  'Portable Electric Resistance': 'portableResistance',
  'Heat Pump': 'heatPump',
  'Unvented Space Heater': 'unventedSpaceHeater',
  'Vented Space Heater': 'ventedSpaceHeater'
});
const CAPACITY_UNITS = numbered({
  'No Input': 'kBtu',
  'kBtu per Hour': 'kBtu',
  'Gallons per Hour': 'kBtu',
  'Lbs per Hour': 'kBtu',
  'Cubic Centimeters per Hour': 'kBtu',
  kW: 'kW'
});
const CONDITIONS = numbered({ 'Poor (but working)': 'poor', Fair: 'fair', Good: 'good' });
const HEATING_OPTIONS = numbered({
  'Evaluate All': 'evaluate',
  'Tuneup Performed - Evaluate Replacements Only': 'replacementOnly',
  'Tuneup Mandatory': 'requireTuneUp',
  'Standard Efficiency Replacement Mandatory': 'requireStandard',
  'High Efficiency Replacement Mandatory': 'requireHighEfficiency',
  "Don't Replace - Evaluate Tuneup Only": 'tuneUpOnly',
  'Evaluate Replacement with Heat Pump': 'evaluateHeatPump',
  'Replacement with Heat Pump Mandatory': 'requireHeatPump',
  'Replacement with Electric Resistance System Mandatory': 'requireResistance',
  'Evaluate None': 'none'
});

export const primaryRow = (systems: readonly Row[]): Row | undefined =>
  systems.find((row) => row.flag('primary')) ?? systems[0];

const fitting = (row: Row, present: string, recommended: string) =>
  row.flag(present) ? 'present' : row.flag(recommended) ? 'recommended' : 'none';

function pilotOf(row: Row) {
  if (row.flag('intermittent_ignition')) return 'iid';
  if (!row.flag('pilot_light_present')) return 'none';
  return row.flag('pilot_light_on_summer') ? 'allYear' : 'winter';
}

/** A heat pump replaces the first cooling unit, and is mandatory only if that unit's replacement is too. */
function retrofitOf(
  row: Row,
  firstCooling: EnteredPart<'coolingSystems'> | undefined
): Partial<EnteredPart<'heatingSystems'>> {
  const option = row.code('retrofit_option', HEATING_OPTIONS);
  const retrofit =
    option === 'requireHeatPump' && firstCooling && firstCooling.retrofit !== 'replace'
      ? 'evaluateHeatPump'
      : option;
  return {
    retrofit,
    countInSir: row.flag('inc_sir'),
    setbackThermostat: row.flag('smart_thermostat'),
    newFuel: row.code('retrofit_fuel_type', FUELS),
    standardAfuePercent: row.nonZero('retrofit_afue_standard_eff'),
    newHspf: row.nonZero('retrofit_hspf'),
    replacesCoolingId:
      retrofit === 'evaluateHeatPump' || retrofit === 'requireHeatPump' ? firstCooling?.id : undefined,
    materialCostUsd: row.nonZero('material_cost_standard_eff'),
    laborCostUsd: row.nonZero('labor_cost_standard_eff'),
    highAfuePercent: row.nonZero('retrofit_afue_high_eff'),
    highMaterialCostUsd: row.nonZero('material_cost_high_eff'),
    highLaborCostUsd: row.nonZero('labor_cost_high_eff')
  };
}

export function readHeating(
  systems: readonly Row[],
  cooling: readonly EnteredPart<'coolingSystems'>[]
): EnteredPart<'heatingSystems'>[] {
  const primary = primaryRow(systems);
  return systems.map((row, index) => {
    const capacity = row.nonZero('output_capacity');
    return {
      id: `heating-${index + 1}`,
      name: row.text('code'),
      type: row.neededCode('system_type', HEATING_TYPES),
      fuel: row.neededCode('fuel_type', FUELS),
      role: row === primary ? 'primary' : 'secondary',
      sharePercent: row.number('percent_heat_supplied'),
      location: row.code('location', LOCATIONS),
      steadyStateEfficiencyPercent: row.nonZero('steady_state_eff'),
      hspf: row.nonZero('hspf'),
      yearMade: row.nonZero('year_manufactured'),
      outputKBtuPerHr:
        capacity && row.code('input_units', CAPACITY_UNITS) === 'kW' ? capacity * BTU_PER_WH : capacity,
      condition: row.code('condition', CONDITIONS),
      pilot: pilotOf(row),
      burner: row.flag('power_burner') ? 'power' : 'atmospheric',
      ventDamper: fitting(row, 'vent_damper_present', 'vent_damper_recommended'),
      retentionBurner: fitting(row, 'retention_head_burner', 'retention_head_recommended'),
      ...(row === primary ? retrofitOf(row, cooling[0]) : { replaceWithPrimary: row.flag('replace_system') })
    };
  });
}

const COOLING_TYPES = numbered({
  'Central Air Conditioner': 'central',
  'Window or Room Air Conditioner': 'room',
  'Heat Pump': 'heatPump',
  'Evaporative Cooler': 'evaporative'
});

export const readCooling = (file: Row) =>
  file.rows('cooling').map((row, index): EnteredPart<'coolingSystems'> => ({
    id: `cooling-${index + 1}`,
    name: row.text('code'),
    type: row.neededCode('system_type', COOLING_TYPES),
    cooledAreaFt2: row.needed('area_cooled'),
    capacityKBtuPerHr: row.nonZero('size'),
    seer: row.nonZero('seer'),
    yearMade: row.nonZero('year_manufactured'),
    retrofit: row.flag('replace') ? 'replace' : row.flag('tune_up') ? 'requireTuneUp' : 'evaluate',
    countInSir: row.flag('inc_sir')
  }));

export const readAirLeakage = (row: Row): HouseDocument['airLeakage'] => ({
  beforeCfm: row.nonZero('pre_inf_cfm'),
  beforePressurePa: row.nonZero('pre_inf_pa'),
  afterCfm: row.nonZero('post_inf_cfm'),
  afterPressurePa: row.nonZero('post_inf_pa'),
  sealingCostUsd: row.nonZero('air_leak_red_cost')
});

const DUCT_LOCATIONS = numbered({ Attic: 'attic', Subspace: 'subspace', None: 'none' });
const DUCT_SHAPES = numbered({ Round: 'round', Rectangular: 'rectangular', None: undefined });
const DUCT_TESTS = [
  ...numbered({
    'Whole House Blower Door Measurements': 'wholeHouse',
    'Blower Door Subtraction Measurements': 'subtraction',
    'Duct Blower Measurements': 'ductBlower'
  }),
  [5, 'None', 'none']
] as const;

function bareRuns(system: Row) {
  return [1, 2, 3].flatMap((run) => {
    const shape = system.code(`duct_type${run}`, DUCT_SHAPES);
    const [lengthFt, diameterIn, widthIn, heightIn] = ['length', 'diameter', 'width', 'height'].map((side) =>
      system.nonZero(`duct_${side}${run}`)
    );
    return shape && lengthFt ? [{ id: `duct-${run}`, shape, lengthFt, diameterIn, widthIn, heightIn }] : [];
  });
}

export const readDucts = (row: Row, primary: Row | undefined): HouseDocument['ducts'] => ({
  location: primary?.code('duct_location', DUCT_LOCATIONS) ?? 'none',
  bareRuns: primary && bareRuns(primary),
  test: (row.flag('evaluate_duct_sealing') && row.code('duct_seal_method', DUCT_TESTS)) ?? 'none',
  houseAfterCfm: row.nonZero('post_duct_seal_cfm'),
  houseAfterPressurePa: row.nonZero('post_duct_seal_pa'),
  tapedBeforeCfm: row.nonZero('pre_duct_seal_close_cfm'),
  tapedBeforePressurePa: row.nonZero('pre_duct_seal_close_pa'),
  houseToDuctBeforePa: row.nonZero('pre_duct_seal_close_diff_pa'),
  tapedAfterCfm: row.nonZero('post_duct_seal_close_cfm'),
  tapedAfterPressurePa: row.nonZero('post_duct_seal_close_pa'),
  houseToDuctAfterPa: row.nonZero('post_duct_seal_close_diff_pa'),
  outsideBeforeCfm: row.number('pre_duct_seal_out_cfm'),
  outsideBeforePressurePa: row.nonZero('pre_duct_seal_out_duct_pa'),
  outsideAfterCfm: row.number('post_duct_seal_out_cfm'),
  outsideAfterPressurePa: row.nonZero('post_duct_seal_out_duct_pa'),
  supplyBeforePa: row.number('pre_duct_seal_supply_pa'),
  returnBeforePa: row.number('pre_duct_seal_return_pa'),
  supplyAfterPa: row.number('post_duct_seal_supply_pa'),
  returnAfterPa: row.number('post_duct_seal_return_pa'),
  sealingCostUsd: row.number('duct_seal_cost')
});
