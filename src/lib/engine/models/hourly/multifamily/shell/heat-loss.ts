// Conductances at rated films, for orientation and for sizing: the simulation works with layers and each hour's films.
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import type { Rooms } from '../../../../audit/multifamily/zones.js';
import { groupBy } from '../../../../lists.js';
import { at, sum } from '../../../../numbers.js';
import { airBtuPerHrFPerCfm } from '../../../../physics/air-flow.js';
import type { Climate } from '../../../../weather/climate.js';
import { componentLine, INFILTRATION, type ComponentLine } from '../../../model.js';
import type { Simulation } from '../../core/simulate.js';
import { outdoorAirUa } from '../../readings.js';
import type { Setting } from '../setting.js';
import { naturalCfmIn } from './air.js';
import type { Piece, ZonedBuilding } from './pieces.js';
import { piecesOf, zonedOf } from './shell.js';

export interface Loss extends Piece {
  /** The share of the heat that passes it which the conditioned zones lose to outdoors. */
  readonly felt: number;
}

export const airUa = (cfm: number, { altitudeFt }: Climate): number => cfm * airBtuPerHrFPerCfm(altitudeFt);

export const OUTDOOR_AIR = { ...INFILTRATION, name: 'Infiltration and ventilation' };

export const uaOf = ({ u, surface }: Piece): number => u * surface.areaFt2;

export const apertureFt2 = ({ surface: { beyond, areaFt2 } }: Piece): number =>
  beyond.kind === 'outdoors' && beyond.glass ? beyond.glass.shgc.summer * areaFt2 : 0;

/** What faces an unconditioned zone is in series with that zone's own way out. Grouped by part, in order. */
export function lossesByPart(zoned: ZonedBuilding, climate: Climate): Loss[][] {
  const pieces = piecesOf(zoned);
  const naturalCfm = naturalCfmIn(zoned, climate);
  const conditioned = new Set(zoned.volumes.filter((each) => each.isConditioned).map(({ id }) => id));
  /** The unconditioned zone that a piece divides from a conditioned one. */
  function bufferAt({ surface: { zone, beyond } }: Piece): string | undefined {
    if (beyond.kind !== 'zone' || conditioned.has(zone) === conditioned.has(beyond.zone)) return undefined;
    return conditioned.has(zone) ? beyond.zone : zone;
  }
  const outerOf = ({ surface: { zone, beyond } }: Piece) =>
    beyond.kind === 'zone' || beyond.kind === 'mirror' ? undefined : zone;
  const [inward, outward] = [groupBy(pieces, bufferAt), groupBy(pieces, outerOf)];
  const feltThrough = new Map(
    zoned.volumes.map((volume) => {
      const outUa = sum(outward.get(volume.id) ?? [], uaOf) + airUa(naturalCfm(volume), climate);
      return [volume.id, outUa / (outUa + sum(inward.get(volume.id) ?? [], uaOf))];
    })
  );
  const losses = pieces.map((piece): Loss => {
    const [buffer, outer] = [bufferAt(piece), outerOf(piece)];
    return {
      ...piece,
      felt: buffer ? (feltThrough.get(buffer) ?? 0) : outer && conditioned.has(outer) ? 1 : 0
    };
  });
  return [...groupBy(losses, ({ part }) => part).values()];
}

export function componentsOf(
  building: Multifamily,
  rooms: readonly Rooms[],
  simulation: Simulation,
  setting: Setting
): ComponentLine[] {
  const conditioned = rooms.filter(({ isConditioned }) => isConditioned).map(({ id }) => id);
  return [
    ...lossesByPart(zonedOf(building, rooms, setting), setting.climate).map((losses) => {
      const { part, type } = at(losses, 0);
      const felt = (value: (piece: Piece) => number) => sum(losses, (loss) => loss.felt * value(loss));
      return componentLine(part, type, felt(uaOf), felt(apertureFt2));
    }),
    componentLine(OUTDOOR_AIR, 'infiltration', outdoorAirUa(simulation, conditioned, setting.climate))
  ];
}
