// The figures of the manual's Appendix A, for any house.
import { cooledShare } from '../../audit/house-facts.js';
import type { House } from '../../audit/house.js';
import type { Monthly } from '../../calendar.js';
import { componentLine, figure, INFILTRATION, type Figure, type Working } from '../model.js';
import type { Envelope } from './envelope.js';
import { heaterRating } from './hot-water.js';
import type { Hvac } from './hvac.js';
import type { Infiltration } from './infiltration.js';
import { internalGainsBtuPerHr, type MonthLoad } from './loads.js';
import type { Setting } from './setting.js';

const UA = 'Btu/h·°F';

const MONTHLY_FIGURES: readonly (readonly [
  key: keyof MonthLoad,
  label: string,
  unit: string,
  decimals: number
])[] = [
  ['infiltrationCfm', 'Infiltration', 'cfm', 0],
  ['blcBtuPerHrF', 'Building load coefficient', UA, 1],
  ['solarBtuPerHr', 'Free heat from sun', 'Btu/h', 0],
  ['freeHeatDayBtuPerHr', 'Free heat, day', 'Btu/h', 0],
  ['freeHeatNightBtuPerHr', 'Free heat, night', 'Btu/h', 0],
  ['heatingNightSetPointF', 'Indoors at night', '°F', 1],
  ['heatingBalanceDayF', 'Heating balance point, day', '°F', 1],
  ['heatingBalanceNightF', 'Heating balance point, night', '°F', 1],
  ['heatingDegreeHours', 'Heating degree-hours', '°F·h', 0],
  ['heatingMMBtu', 'Heating load', 'MMBtu', 2],
  ['coolingBlcBtuPerHrF', 'Load coefficient for cooling', UA, 1],
  ['coolingBalanceDayF', 'Cooling balance point, day', '°F', 1],
  ['coolingBalanceNightF', 'Cooling balance point, night', '°F', 1],
  ['coolingDegreeHours', 'Cooling degree-hours', '°F·h', 0],
  ['latentMMBtu', 'Latent load', 'MMBtu', 2],
  ['coolingMMBtu', 'Cooling load', 'MMBtu', 2]
];

const RULES = {
  loads: [
    "Building load coefficient = shell UA + the UA of that month's infiltration.",
    'Free heat = internal gains + sun, with the sun shared between day and night.',
    'Balance point = set point − free heat ÷ load coefficient.',
    "Degree-hours are read from the station's tables at the day and night balance points, and added.",
    'Load = load coefficient × degree-hours ÷ 1,000,000. Cooling adds the latent load.'
  ],
  fuel: 'Heating fuel = load × share of the heat ÷ seasonal efficiency ÷ duct efficiency. Dampers, ignition devices and duct insulation then take off their part.'
};

interface Parts {
  readonly setting: Setting;
  readonly envelope: Envelope;
  readonly infiltration: Infiltration;
  readonly hvac: Hvac;
  readonly loads: Monthly<MonthLoad>;
  readonly hotWaterGalPerDay: number;
}

function constants(house: House, { setting, envelope, hvac, hotWaterGalPerDay }: Parts): Figure<number>[] {
  return [
    figure('Shell UA, without infiltration', UA, 1, envelope.total(house).winter.uaBtuPerHrF),
    figure('Internal gains', 'Btu/h', 0, internalGainsBtuPerHr(house, setting)),
    figure('Heating set point, day', '°F', 1, house.operation.heatingDayF),
    figure('Cooling set point, day', '°F', 1, house.operation.coolingDayF),
    figure('Duct efficiency', '', 3, hvac.ductEfficiency(house)),
    ...house.heatingSystems.flatMap((system) => [
      figure(`${system.name}: share of the heat`, '%', 1, system.sharePercent),
      figure(`${system.name}: seasonal efficiency`, '', 3, hvac.heatingEfficiency(system))
    ]),
    ...house.coolingSystems.flatMap((unit) => [
      figure(`${unit.name}: share of the cooling`, '%', 1, 100 * cooledShare(unit, house)),
      figure(`${unit.name}: seasonal SEER`, '', 2, hvac.seer(unit))
    ]),
    ...(house.waterHeaters.length > 0 ? [figure('Hot water', 'gal/day', 1, hotWaterGalPerDay)] : []),
    ...house.waterHeaters.flatMap((heater) => {
      const { energyFactor, recoveryEfficiency } = heaterRating(heater, setting.edition);
      return [
        figure(`${heater.name}: energy factor`, '', 3, energyFactor),
        figure(`${heater.name}: recovery efficiency`, '', 3, recoveryEfficiency)
      ];
    })
  ];
}

export function working(house: House, parts: Parts): Working {
  const { envelope, infiltration, loads } = parts;
  return {
    components: [
      ...envelope
        .parts(house)
        .map(({ component, type, surface }) =>
          componentLine(component, type, surface.winter.uaBtuPerHrF, surface.summer.diffuseFt2)
        ),
      componentLine(INFILTRATION, 'infiltration', infiltration.meanUaBtuPerHrF(house))
    ],
    constants: constants(house, parts),
    rules: RULES,
    monthly: MONTHLY_FIGURES.map(([key, label, unit, decimals]) =>
      figure(
        label,
        unit,
        decimals,
        loads.map((load) => load[key])
      )
    )
  };
}
