import { leakageWhenSealed, netAreaFt2, openingAreasFt2, wallFinder } from '../../audit/house-facts.js';
import type { Attic, Component, Door, Foundation, House, Wall, Window } from '../../audit/house.js';
import { memo, memoRecent } from '../../memo.js';
import { mean, sum } from '../../numbers.js';
import { AIR_BTU_PER_HR_F_PER_CFM } from '../../physics/air-flow.js';
import { atticSurface } from './attics.js';
import { foundationTransfer, wasteHeatBtuPerHrF } from './foundations.js';
import type { Infiltration } from './infiltration.js';
import type { Setting } from './setting.js';
import { addSurfaces, allYear, sunless, type Surface } from './surface.js';
import { doorU, opaqueSurface, skylightSurface, wallU, windowAreaFt2, windowSurface } from './walls.js';

export interface ShellPart {
  readonly component: Component;
  readonly type: 'wall' | 'window' | 'door' | 'attic' | 'foundation';
  readonly surface: Surface;
}

/** The shell of a house and its variants. Areas, directions and waste heat are those of the house before any measure. */
export interface Envelope {
  readonly wasteHeatBtuPerHrF: number;
  netAreaFt2(wall: Wall): number;
  total(house: House): Surface;
  coolingOffsetBtuPerHrF(house: House): number;
  parts(house: House): ShellPart[];
}

export function prepareEnvelope(setting: Setting, infiltration: Infiltration): Envelope {
  const { base, edition } = setting;
  const wallOf = wallFinder(base);
  const openings = openingAreasFt2(base, (window) => windowAreaFt2(window, edition));

  const kind = <Part extends Component>(type: ShellPart['type'], compute: (part: Part) => Surface) => {
    const surfaceOf = memo(compute);
    return {
      total: memoRecent(Object.is, (parts: readonly Part[]) => addSurfaces(parts.map(surfaceOf))),
      parts: (parts: readonly Part[]) =>
        parts.map((component) => ({ component, type, surface: surfaceOf(component) }))
    };
  };
  const walls = kind('wall', (wall: Wall) =>
    opaqueSurface(wallU(wall, setting) * netAreaFt2(wall, openings), wall, setting)
  );
  const windows = kind('window', (window: Window) => windowSurface(window, wallOf(window), setting));
  const skylights = kind('window', skylightSurface);
  const doors = kind('door', (door: Door) =>
    opaqueSurface(doorU(door, setting) * door.areaFt2 * door.count, wallOf(door), setting)
  );
  const attics = kind('attic', (attic: Attic) => atticSurface(attic, setting));

  const aboveGround = addSurfaces([
    walls.total(base.walls),
    windows.total(base.windows),
    skylights.total(base.skylights),
    doors.total(base.doors),
    attics.total(base.attics)
  ]);
  const leakageUa =
    AIR_BTU_PER_HR_F_PER_CFM *
    edition.air.outdoorShare *
    mean(infiltration.naturalCfm(leakageWhenSealed(base)));
  const wasteHeat = wasteHeatBtuPerHrF(aboveGround.winter.uaBtuPerHrF + leakageUa, setting.site);
  const transferOf = memo((foundation: Foundation) => foundationTransfer(foundation, wasteHeat, setting));
  const foundations = kind('foundation', (foundation: Foundation) =>
    allYear(sunless(transferOf(foundation).uaBtuPerHrF))
  );

  const coolingOffset = memoRecent(Object.is, (parts: House['foundations']) =>
    sum(parts, (part) => transferOf(part).coolingOffsetBtuPerHrF)
  );

  return {
    wasteHeatBtuPerHrF: wasteHeat,
    netAreaFt2: (wall) => netAreaFt2(wall, openings),
    total: (house) =>
      addSurfaces([
        walls.total(house.walls),
        windows.total(house.windows),
        skylights.total(house.skylights),
        doors.total(house.doors),
        attics.total(house.attics),
        foundations.total(house.foundations)
      ]),
    coolingOffsetBtuPerHrF: (house) => coolingOffset(house.foundations),
    parts: (house) => [
      ...walls.parts(house.walls),
      ...windows.parts(house.windows),
      ...skylights.parts(house.skylights),
      ...doors.parts(house.doors),
      ...attics.parts(house.attics),
      ...foundations.parts(house.foundations)
    ]
  };
}
