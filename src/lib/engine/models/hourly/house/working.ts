// The figures behind a house's hourly result.
import {
  isExposedFloor,
  isSlab,
  isSloped,
  netAreaFt2,
  openingAreasFt2,
  windowGrossAreaFt2
} from '../../../audit/house-facts.js';
import type { Component, Foundation, House } from '../../../audit/house.js';
import { mean, sum, total } from '../../../numbers.js';
import { AIR_BTU_PER_HR_F_PER_CFM } from '../../../physics/air-flow.js';
import { pressureRatio } from '../../../physics/moist-air.js';
import { SLOPED_ROOF_R } from '../../assemblies.js';
import { warmWaterGalPerDay } from '../../groundwork.js';
import type { Figure, Working } from '../../model.js';
import type { Surface } from '../core/building.js';
import type { Simulation } from '../core/simulate.js';
import { FILMS_R, FLOOR_FILM_R } from '../films.js';
import {
  BALANCE_RULES,
  balanceFigures,
  meanTemperatureF,
  perHour,
  summed,
  summedMMBtu
} from '../readings.js';
import { foundationParts } from './foundations.js';
import { sensibleGainsBtuPerHr } from './operation.js';
import { LIVING, type Setting } from './setting.js';
import { glassOf } from './walls.js';

const uaOf = (surfaces: readonly Surface[]) =>
  sum(
    surfaces,
    ({ areaFt2, layers, beyond }) =>
      areaFt2 / (sum(layers, ({ r }) => r) + (beyond.kind === 'ground' ? FLOOR_FILM_R : FILMS_R.wall))
  );

/** Over an unheated space, the floor in series with that space's walls and ground. */
function foundationUa(foundation: Foundation, setting: Setting): number {
  const floor = foundation.areaFt2 / setting.assemblies.floorR(foundation);
  if (isExposedFloor(foundation)) return floor;
  const enclosure = uaOf(
    foundationParts(foundation, setting).surfaces.filter(({ beyond }) => beyond.kind !== 'zone')
  );
  return isSlab(foundation) || foundation.type === 'conditioned'
    ? enclosure
    : (floor * enclosure) / (floor + enclosure);
}

/** Conductances at rated films, for orientation only: the simulation works with layers and each hour's films. */
export function componentsOf(house: House, simulation: Simulation, setting: Setting): Working['components'] {
  const { assemblies, neatSetting } = setting;
  const openings = openingAreasFt2(house);
  const line = (
    { id, name }: Component,
    type: Working['components'][number]['type'],
    uaBtuPerHrF: number,
    solarApertureFt2 = 0
  ) => ({ id, name, type, uaBtuPerHrF, solarApertureFt2 });
  const cfm = mean(perHour(summed(simulation, [LIVING], 'cfmHours')));
  return [
    ...house.walls.map((wall) => line(wall, 'wall', netAreaFt2(wall, openings) / assemblies.wallR(wall))),
    ...house.windows.map((window) => {
      const { u, glass } = glassOf(window, setting);
      return line(
        window,
        'window',
        u * windowGrossAreaFt2(window),
        glass.shgc.summer * windowGrossAreaFt2(window)
      );
    }),
    ...house.skylights.map((skylight) =>
      line(skylight, 'window', skylight.uFactor * skylight.areaFt2, skylight.shgc * skylight.areaFt2)
    ),
    ...house.doors.map((door) => line(door, 'door', (door.areaFt2 * door.count) / assemblies.doorR(door))),
    ...house.attics.map((attic) =>
      line(
        attic,
        'attic',
        ((isSloped(attic) && attic.roofAreaFt2) || attic.areaFt2) /
          (assemblies.ceilingR(attic) + SLOPED_ROOF_R)
      )
    ),
    ...house.foundations.map((foundation) =>
      line(foundation, 'foundation', foundationUa(foundation, setting))
    ),
    line(
      { id: 'infiltration', name: 'Infiltration' },
      'infiltration',
      cfm * AIR_BTU_PER_HR_F_PER_CFM * pressureRatio(neatSetting.site.climate.altitudeFt)
    )
  ];
}

function zoneLabel(zone: string, { foundations }: House): string {
  const name = foundations.find(({ id }) => zone === `foundation ${id}`)?.name;
  return zone === LIVING ? 'Indoors' : (name ?? `In the ${zone}`);
}

export function working(house: House, simulation: Simulation, setting: Setting): Working {
  const figure = (label: string, unit: string, decimals: number, value: number): Figure<number> => ({
    label,
    unit,
    decimals,
    value
  });
  const annual = (key: 'heating' | 'cooling') => Math.abs(total(summedMMBtu(simulation, [LIVING], key)));
  const equipment = (endUse: 'heating' | 'cooling', systems: readonly Component[]) =>
    systems.flatMap(({ id, name }) => {
      const months = simulation.meters[`${endUse} ${id}`] ?? [];
      const output = sum(months, (meter) => meter.output);
      const used = sum(months, ({ input, auxiliary, backup }) => input + auxiliary + backup);
      return [
        figure(`${name}: ${endUse} before ducts`, 'MMBtu', 2, output / 1e6),
        figure(`${name}: output over energy used`, '', 3, used > 0 ? output / used : 0)
      ];
    });
  return {
    components: componentsOf(house, simulation, setting),
    constants: [
      figure('Internal gains', 'Btu/h', 0, sensibleGainsBtuPerHr(house, setting)),
      figure('Heating that reaches the rooms', 'MMBtu', 2, annual('heating')),
      ...equipment('heating', house.heatingSystems),
      figure('Cooling that reaches the rooms', 'MMBtu', 2, annual('cooling')),
      ...equipment('cooling', house.coolingSystems),
      ...(house.waterHeaters.length > 0
        ? [figure('Warm water', 'gal/day', 1, warmWaterGalPerDay(house))]
        : [])
    ],
    monthly: [
      ...Object.keys(simulation.zones)
        .toReversed()
        .map((zone) => ({
          label: zoneLabel(zone, house),
          unit: '°F',
          decimals: 1,
          value: meanTemperatureF(simulation, zone)
        })),
      ...balanceFigures(simulation, [LIVING])
    ],
    rules: {
      loads: BALANCE_RULES,
      fuel: "Fuel is added up hour by hour, from each unit's running time and its efficiency in that hour's weather, with duct losses, blowers and pumps. Dampers and ignition devices then take off their part."
    }
  };
}
