// The figures behind a result on CIRA.
import type { House } from '../../audit/house.js';
import { mean, sum } from '../../numbers.js';
import { MASSES } from '../../physics/thermal-mass.js';
import type { Season } from '../../weather/climate.js';
import { componentLine, figure, INFILTRATION, type ComponentLine, type Working } from '../model.js';
import type { BaseLoad } from './base-load.js';
import { couplingOf } from './coupling.js';
import { muOf } from './degree-days.js';
import { leakageAreas } from './infiltration.js';
import { monthlyMMBtu, type MonthLoad } from './loads.js';
import type { Setting } from './setting.js';
import type { Part } from './shell.js';

const RULES = {
  loads: [
    "Loss coefficient = conduction × the share that the air feels + the UA of that month's outdoor air.",
    'Effective outdoor temperature = outdoor temperature + (2 × sun × its share for that half of the day + free heat − sky loss) ÷ loss coefficient.',
    "A half-day's load = 12 × loss coefficient × the degrees by which indoors exceeds that temperature, with the station's correlation adding the effect of its swings.",
    'Through a setback the house floats, and the heat that its mass gives up moves to the other half of the day. Solar walls then save their share.'
  ],
  fuel: "Fuel = load × the system's share ÷ its efficiency at that half-day's temperature and part load ÷ the share that its ducts deliver."
};

export function componentsOf(parts: readonly Part[], heating: readonly MonthLoad[]): ComponentLine[] {
  return [
    ...parts.map((part) => componentLine(part.component, part.type, part.uaBtuPerHrF, part.apertureFt2)),
    componentLine(INFILTRATION, 'infiltration', mean(heating.map(({ airUa }) => airUa)))
  ];
}

export function working(
  house: House,
  parts: readonly Part[],
  baseLoad: BaseLoad,
  loads: Record<Season, MonthLoad[]>,
  setting: Setting
): Working {
  const areas = leakageAreas(house, setting);
  const { heating, cooling } = loads;
  const halves = ['day', 'night'] as const;
  const byMonth = (label: string, unit: string, decimals: number, valueOf: (month: MonthLoad) => number) =>
    figure(label, unit, decimals, heating.map(valueOf));
  return {
    components: componentsOf(parts, heating),
    constants: [
      ...(['total', 'ceiling', 'floor'] as const).map((part) =>
        figure(`Leakage area, ${part}`, 'in²', 1, 144 * areas[part])
      ),
      ...halves.map((half) => figure(`Free heat, ${half}`, 'Btu/h', 0, baseLoad.freeBtuPerHr[half])),
      figure(
        'Share of conduction and sun that the air feels',
        '',
        3,
        couplingOf(
          house,
          sum(parts, (part) => part.uaBtuPerHrF)
        ).surfaces
      ),
      figure('Thermal mass', 'Btu/°F', 0, MASSES[house.thermalMass].btuPerFt2F * house.floorAreaFt2),
      ...Object.entries(setting.site.fits).flatMap(([season, fits]) =>
        halves.flatMap((half) => [
          figure(`Degree-day λ, ${season}, ${half}`, '°F', 1, fits[half].lambdaF),
          figure(`Degree-day ν, ${season}, ${half}`, '', 2, fits[half].nu),
          figure(`Degree-day log₁₀ μ, ${season}, ${half}`, '', 3, Math.log10(muOf(fits[half])))
        ])
      )
    ],
    monthly: [
      byMonth('Outdoor air', 'cfm', 0, ({ cfm }) => cfm),
      byMonth('Loss coefficient', 'Btu/h·°F', 1, ({ lossBtuPerHrF }) => lossBtuPerHrF),
      byMonth('Sun', 'Btu/h', 0, ({ sunBtuPerHr }) => sunBtuPerHr),
      byMonth('Share of the sun released at night', '', 2, ({ storageFactor }) => storageFactor),
      ...halves.flatMap((half) => [
        byMonth(`Sky loss, ${half}`, 'Btu/h', 0, (month) => month.halves[half].skyBtuPerHr),
        byMonth(`Effective outdoor temperature, ${half}`, '°F', 1, (month) => month.halves[half].effectiveF),
        byMonth(`Indoors when heated, ${half}`, '°F', 1, (month) => month.halves[half].indoorF)
      ]),
      ...(house.passiveSolar.length > 0
        ? [byMonth('Saved by solar walls', '', 2, ({ solarSavings }) => solarSavings)]
        : []),
      figure('Heating load', 'MMBtu', 2, monthlyMMBtu(heating)),
      figure('Cooling load', 'MMBtu', 2, monthlyMMBtu(cooling))
    ],
    rules: RULES
  };
}
