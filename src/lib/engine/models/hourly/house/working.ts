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
import { sum } from '../../../numbers.js';
import { inSeries } from '../../../physics/conduction.js';
import { BTU_PER_MMBTU } from '../../../units.js';
import { SLOPED_ROOF_R } from '../../assemblies.js';
import { warmWaterGalPerDay } from '../../house/use.js';
import { componentLine, figure, INFILTRATION, type ComponentLine, type Working } from '../../model.js';
import type { Surface } from '../core/building.js';
import type { Simulation } from '../core/simulate.js';
import { coolingMeter, heatingMeter } from '../equipment.js';
import { FILMS_R, FLOOR_FILM_R } from '../films.js';
import { BALANCE_RULES, balanceFigures, loadsOf, meanTemperatureF, outdoorAirUa } from '../readings.js';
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
  return isSlab(foundation) || foundation.type === 'conditioned' ? enclosure : inSeries(floor, enclosure);
}

/** Conductances at rated films, for orientation only: the simulation works with layers and each hour's films. */
export function componentsOf(house: House, simulation: Simulation, setting: Setting): ComponentLine[] {
  const { assemblies, climate } = setting;
  const openings = openingAreasFt2(house);
  return [
    ...house.walls.map((wall) =>
      componentLine(wall, 'wall', netAreaFt2(wall, openings) / assemblies.wallR(wall))
    ),
    ...house.windows.map((window) => {
      const { u, glass } = glassOf(window, setting);
      return componentLine(
        window,
        'window',
        u * windowGrossAreaFt2(window),
        glass.shgc.summer * windowGrossAreaFt2(window)
      );
    }),
    ...house.skylights.map((skylight) =>
      componentLine(skylight, 'window', skylight.uFactor * skylight.areaFt2, skylight.shgc * skylight.areaFt2)
    ),
    ...house.doors.map((door) =>
      componentLine(door, 'door', (door.areaFt2 * door.count) / assemblies.doorR(door))
    ),
    ...house.attics.map((attic) =>
      componentLine(
        attic,
        'attic',
        ((isSloped(attic) && attic.roofAreaFt2) || attic.areaFt2) /
          (assemblies.ceilingR(attic) + SLOPED_ROOF_R)
      )
    ),
    ...house.foundations.map((foundation) =>
      componentLine(foundation, 'foundation', foundationUa(foundation, setting))
    ),
    componentLine(INFILTRATION, 'infiltration', outdoorAirUa(simulation, [LIVING], climate))
  ];
}

function zoneLabel(zone: string, { foundations }: House): string {
  const name = foundations.find(({ id }) => zone === `foundation ${id}`)?.name;
  return zone === LIVING ? 'Indoors' : (name ?? `In the ${zone}`);
}

export function working(house: House, simulation: Simulation, setting: Setting): Working {
  const { heatingLoadMMBtu, coolingLoadMMBtu } = loadsOf(simulation, [LIVING]);
  const equipment = (endUse: 'heating' | 'cooling', systems: readonly Component[]) =>
    systems.flatMap((system) => {
      const { name } = system;
      const months =
        simulation.meters[endUse === 'heating' ? heatingMeter(system) : coolingMeter(system)] ?? [];
      const output = sum(months, (meter) => meter.output);
      const used = sum(months, ({ input, auxiliary, backup }) => input + auxiliary + backup);
      return [
        figure(`${name}: ${endUse} before ducts`, 'MMBtu', 2, output / BTU_PER_MMBTU),
        figure(`${name}: output over energy used`, '', 3, used > 0 ? output / used : 0)
      ];
    });
  return {
    components: componentsOf(house, simulation, setting),
    constants: [
      figure('Internal gains', 'Btu/h', 0, sensibleGainsBtuPerHr(house, setting)),
      figure('Heating that reaches the rooms', 'MMBtu', 2, heatingLoadMMBtu),
      ...equipment('heating', house.heatingSystems),
      figure('Cooling that reaches the rooms', 'MMBtu', 2, coolingLoadMMBtu),
      ...equipment('cooling', house.coolingSystems),
      ...(house.waterHeaters.length > 0
        ? [figure('Warm water', 'gal/day', 1, warmWaterGalPerDay(house))]
        : [])
    ],
    monthly: [
      ...Object.keys(simulation.zones)
        .toReversed()
        .map((zone) => figure(zoneLabel(zone, house), '°F', 1, meanTemperatureF(simulation, zone))),
      ...balanceFigures(simulation, [LIVING])
    ],
    rules: {
      loads: BALANCE_RULES,
      fuel: "Fuel is added up hour by hour, from each unit's running time and its efficiency in that hour's weather, with duct losses, blowers and pumps. Dampers and ignition devices then take off their part."
    }
  };
}
