// How the heating, cooling and hot water are shared among the equipment.
import { sum } from '../../../numbers.js';
import type { Multifamily } from '../building.js';
import type { Level, Space } from '../layout.js';
import { roomsOf, totalAreaFt2, unitCount, type Rooms } from '../zones.js';
import { cools, heats } from './facts.js';
import type { Boiler, CentralWaterHeater, HvacSystem, WaterHeater } from './parts.js';

export interface Share<Part> {
  readonly part: Part;
  readonly share: number;
}

interface Served {
  readonly space: Space;
  readonly level?: Level | undefined;
}

const isServed = ({ space, level }: Served, rooms: Rooms) =>
  space === rooms.space && (level === undefined || level === rooms.level);

export const roomsServed = (served: Served, building: Multifamily): Rooms[] =>
  roomsOf(building).filter((rooms) => isServed(served, rooms));

/** How much of something that serves a kind of space falls to these rooms: units count alike, the rest by area. */
export function portionOf(served: Served, rooms: Rooms, building: Multifamily): number {
  if (!isServed(served, rooms)) return 0;
  const all = roomsServed(served, building);
  return rooms.space === 'unit'
    ? rooms.count / sum(all, ({ count }) => count)
    : totalAreaFt2([rooms]) / totalAreaFt2(all);
}

interface Claim<Part> {
  readonly part: Part;
  readonly percent: number | undefined;
  readonly count: number;
}

/**
 * Stated shares come first. Then each of the `own` serves one in `places`, as far as what is left goes, and the
 * `central` share the rest by their number.
 */
function shareOut<Own, Central>(
  own: readonly Claim<Own>[],
  central: readonly Claim<Central>[],
  places: number
) {
  const counted = (claims: readonly Claim<unknown>[]) =>
    sum(claims, ({ percent, count }) => (percent === undefined ? count : 0));
  const stated = sum<Claim<unknown>>([...own, ...central], ({ percent = 0 }) => percent / 100);
  const left = Math.max(0, 1 - stated);
  const forOwn = counted(own) === 0 ? 0 : Math.min(left, counted(own) / places);
  const split = <Part>(claims: readonly Claim<Part>[], whole: number): Share<Part>[] =>
    claims.map(({ part, percent, count }) => ({
      part,
      share: percent === undefined ? (whole * count) / counted(claims) : percent / 100 / Math.max(1, stated)
    }));
  return { own: split(own, forOwn), central: split(central, left - forOwn) };
}

/** Heat and hot water are never left unserved while there is equipment to give them. */
function madeWhole<Own, Central>({ own, central }: { own: Share<Own>[]; central: Share<Central>[] }) {
  const whole = sum<Share<unknown>>([...own, ...central], ({ share }) => share);
  const scaled = <Part>(shares: Share<Part>[]) =>
    shares.map(({ part, share }) => ({ part, share: share / whole }));
  return { own: scaled(own), central: scaled(central) };
}

const placesIn = ({ space, count }: Rooms) => (space === 'unit' ? count : 0);

function claimsOn(
  rooms: Rooms,
  building: Multifamily,
  works: (system: HvacSystem) => boolean,
  percent: 'heatingSharePercent' | 'coolingSharePercent'
): Claim<HvacSystem>[] {
  return building.hvacSystems
    .filter((part) => rooms.isConditioned && works(part) && isServed(part, rooms))
    .map((part) => ({ part, percent: part[percent], count: part.count * portionOf(part, rooms, building) }));
}

const claimOf = <Part extends { count: number; sharePercent: number | undefined }>(
  part: Part
): Claim<Part> => ({
  part,
  percent: part.sharePercent,
  count: part.count
});

export const isHeatedBy = ({ heats: spaces }: Boiler, { space, isConditioned }: Rooms): boolean =>
  isConditioned && (spaces === 'all' || (spaces === 'units') === (space === 'unit'));

export const heatingShares = (
  building: Multifamily,
  rooms: Rooms
): { own: Share<HvacSystem>[]; central: Share<Boiler>[] } =>
  madeWhole(
    shareOut(
      claimsOn(rooms, building, heats, 'heatingSharePercent'),
      building.boilers.filter((boiler) => isHeatedBy(boiler, rooms)).map(claimOf),
      placesIn(rooms)
    )
  );

export const coolingShares = (building: Multifamily, rooms: Rooms): Share<HvacSystem>[] =>
  shareOut(claimsOn(rooms, building, cools, 'coolingSharePercent'), [], placesIn(rooms)).own;

export const hotWaterShares = (
  building: Multifamily
): { own: Share<WaterHeater>[]; central: Share<CentralWaterHeater>[] } =>
  madeWhole(
    shareOut(
      building.waterHeaters.map(claimOf),
      building.centralWaterHeaters.map(claimOf),
      unitCount(building)
    )
  );

/** The floor area that a system or boiler heats, counting rooms that it shares by its share. */
export const heatedFt2 = (
  { id }: HvacSystem | Boiler,
  kind: 'own' | 'central',
  building: Multifamily
): number =>
  sum(roomsOf(building), (rooms) =>
    sum<Share<HvacSystem | Boiler>>(heatingShares(building, rooms)[kind], ({ part, share }) =>
      part.id === id ? share * totalAreaFt2([rooms]) : 0
    )
  );
