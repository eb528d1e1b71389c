// The figures that the systems' energy rests on, for the working.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import {
  boilerPercentOf,
  coolingRatingOf,
  cools,
  coolsOneRoom,
  heatingPercentOf,
  heats,
  hspfOf,
  isHeatPump,
  loopsFt,
  mainsFt
} from '../../../../audit/multifamily/systems/facts.js';
import type { Boiler, HvacSystem } from '../../../../audit/multifamily/systems/parts.js';
import { hotWaterShares } from '../../../../audit/multifamily/systems/shares.js';
import { sum, total } from '../../../../numbers.js';
import { figure, type Figure } from '../../../model.js';
import type { Simulation } from '../../core/simulate.js';
import type { Setting } from '../setting.js';
import { overheatingF, plantMonths, type PlantMonth } from './boiler-plant.js';
import { bareRating, loopLossMMBtu, warmWaterGalPerDay } from './hot-water.js';

const figuresOf =
  ({ name }: { readonly name: string }) =>
  (label: string, value: number, unit = '', decimals = 1): Figure<number> =>
    figure(`${name}: ${label}`, unit, decimals, value);

function hvacFigures(system: HvacSystem): Figure<number>[] {
  const own = figuresOf(system);
  const heating = isHeatPump(system.heatingType)
    ? own('HSPF', hspfOf(system))
    : own('heating efficiency', heatingPercentOf(system), '%');
  return [
    ...(heats(system) ? [heating] : []),
    ...(cools(system) ? [own(coolsOneRoom(system) ? 'EER' : 'SEER', coolingRatingOf(system))] : [])
  ];
}

function boilerFigures(
  boiler: Boiler,
  building: Multifamily,
  simulation: Simulation,
  setting: Setting
): Figure<number>[] {
  const own = figuresOf(boiler);
  const months = plantMonths(boiler, building, simulation, setting);
  const yearly = (label: string, key: keyof PlantMonth) =>
    own(
      label,
      sum(months, (month) => month[key]),
      'MMBtu'
    );
  return [
    own('steady-state efficiency', boilerPercentOf(boiler), '%'),
    own('overheating', overheatingF(boiler, setting), '°F'),
    own('length of the mains', mainsFt(boiler, building), 'ft', 0),
    yearly('heat that the rooms take', 'radiators'),
    yearly('lost by the mains', 'mainsLoss'),
    yearly('of that, warming the building', 'regained'),
    yearly('fuel burned on standby', 'standby'),
    yearly('fuel in all', 'fuel')
  ];
}

export function systemFigures(
  building: Multifamily,
  simulation: Simulation,
  setting: Setting
): Figure<number>[] {
  const { own, central } = hotWaterShares(building);
  return [
    ...building.hvacSystems.flatMap(hvacFigures),
    ...building.boilers.flatMap((boiler) => boilerFigures(boiler, building, simulation, setting)),
    figure('Warm water drawn, without a loop', 'gal/day', 0, warmWaterGalPerDay(building)),
    ...[...own, ...central].map(({ part, share }) =>
      figuresOf(part)('share of the hot water', 100 * share, '%', 0)
    ),
    ...own.flatMap(({ part }) => {
      const { energyFactor, recoveryEfficiency } = bareRating(part);
      return [
        figuresOf(part)('energy factor', energyFactor, '', 3),
        figuresOf(part)('recovery efficiency', recoveryEfficiency, '', 3)
      ];
    }),
    ...central.flatMap(({ part }) =>
      part.recirculation === 'none'
        ? []
        : [
            figuresOf(part)('length of the loops', loopsFt(part, building), 'ft', 0),
            figuresOf(part)('lost by the loops', total(loopLossMMBtu(part, setting)), 'MMBtu')
          ]
    )
  ];
}
