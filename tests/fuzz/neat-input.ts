// An invented house, as the Weatherization Assistant sends one to NEAT.

const grouped = { measure_number: 1 };

export const NEAT_INPUT = {
  audit: {
    audit_type: 'NEAT',
    audit_number: 7,
    floor_area: 1100,
    no_cond_stories: 1,
    avg_no_occupants: 3,
    do_billing_adjust: true
  },
  weather_location: { file: 'BUFFALNY.WX', city: 'Buffalo', state: 'NY' },
  walls: [1, 2].map((orient) => ({
    code: `W${orient}`,
    orient,
    area: 540,
    exposure: 1,
    wall_type: 2,
    stud_size: 3,
    ext_type: 1,
    exist_insulation: 1,
    exist_r: 0,
    added_insulation: 2,
    add_cost: 20,
    ...grouped
  })),
  windows: [
    {
      code: 'G1',
      wall: 'W2',
      number: 8,
      width: 30,
      height: 50,
      frame_type: 1,
      glazing_type: 1,
      leak: 4,
      shade: 20,
      retrofit_option: 1
    }
  ],
  doors: [{ code: 'D1', wall: 'W1', number: 2, area: 20, door_type: 2, condition: 3, leakiness: 2 }],
  unfinished_attics: [
    {
      code: 'A1',
      attic_type: 1,
      area: 1100,
      exist_insulation: 2,
      ins_depth: 2,
      added_insulation: 2,
      max_depth: 14,
      ...grouped
    }
  ],
  finished_attics: [{ code: 'A2', acode: 3, area: 90, exist_insulation: 1, added_kneewall: 2, ...grouped }],
  foundations: [
    {
      code: 'F1',
      space_type: 2,
      area: 1100,
      perim_length: 135,
      wall_height: 7,
      wall_exp: 25,
      joist_height: 8,
      sill_perimeter: 135,
      added_sill: 2,
      ...grouped
    }
  ],
  heating: [
    {
      code: 'H1',
      primary: true,
      system_type: 3,
      fuel_type: 1,
      percent_heat_supplied: 100,
      location: 2,
      steady_state_eff: 72,
      output_capacity: 70,
      input_units: 2,
      condition: 2,
      pilot_light_present: true,
      retrofit_option: 1,
      duct_location: 2,
      duct_type1: 1,
      duct_length1: 30,
      duct_diameter1: 8
    }
  ],
  cooling: [{ code: 'C1', system_type: 2, area_cooled: 400, size: 9, seer: 8 }],
  ducts_and_infiltration: {
    pre_inf_cfm: 3400,
    pre_inf_pa: 50,
    post_inf_cfm: 2200,
    post_inf_pa: 50,
    air_leak_red_cost: 350
  },
  water_heating: {
    exist_type: 1,
    exist_fuel_type_id: 1,
    exist_tank_location_id: 2,
    exist_gal: 40,
    exist_energy_factor: 0.55,
    exist_input: 36,
    exist_input_units_id: 1,
    exist_recovery_efficiency: 0.76,
    shower_heads: 1,
    shower_usage_per_day: 20,
    shower_gpm: 3
  },
  refrigerators: {
    location_id: 1,
    label_kwh_per_year: 1300,
    label_year_id: 4,
    door_seal_condition_id: 2,
    replace_kwh_per_year: 400,
    replace_life: 15,
    replace_install_cost: 600
  },
  lighting: [
    {
      code: 'L1',
      exist_lamp_type: 1,
      exist_lamp_count: 6,
      exist_lamp_watts: 60,
      exist_hours_per_day: 3,
      new_lamp_type: 5,
      new_lamp_watts: 9,
      new_lifetime_hrs: 15_000,
      install_cost_per_lamp: 4
    }
  ],
  itemized_costs: [
    { measure: 'Patch the roof', cost: 120, inc_sir: true, savings: 12, units: 1, fuel: 9, life: 10 }
  ],
  utility_bills_pre_retrofit_heating: { usage_units: 1, period_days: 30, base_load: 20, base_temp: 65 },
  utility_bills_pre_retrofit_heating_data: [210, 190, 150].map((usage, index) => ({
    year: 2024,
    month: index + 1,
    day: 20,
    usage,
    degree_days: 5 * usage
  })),
  fuel_costs: { natural_gas: 11, natural_gas_heat: 1.02, electric: 0.15, electric_heat: 0.003412 },
  fuel_escalation_rates: [{ fuel_type_id: 1, rate: [1, 1.01, 1.03] }],
  key_parameters: {
    real_discount_rate: 3,
    minimum_acceptable_sir: 1,
    daytime_heating_setpoint: 68,
    nighttime_heating_setpoint: 66,
    base_free_heat_from_internals: 2400,
    new_central_ac_seer: 14
  },
  neat_insulation_types: [
    { usage_id: 1, index: 1, name: 'Cellulose', units: 'R/in', value: 3.6 },
    { usage_id: 2, index: 1, name: 'Batts', units: 'R', value: 13 },
    { usage_id: 3, index: 1, name: 'Cellulose', units: 'R/in', value: 3.6 },
    { usage_id: 5, index: 1, name: 'Batts', units: 'R', value: 19 }
  ],
  measure_costs: [2, 16, 19, 20, 25, 31, 43, 58].map((id) => ({
    id,
    life: 20,
    material_cost: 0.6,
    labor_cost: 0.5,
    other_cost: 40
  })),
  measure_active_flags: [{ id: 17, active: false }]
};
