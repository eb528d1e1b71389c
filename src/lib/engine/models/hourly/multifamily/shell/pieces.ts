// One part of the shell, as much of it as one zone has.
import type { Component } from '../../../../audit/house.js';
import type { Multifamily } from '../../../../audit/multifamily/building.js';
import type { Share } from '../../../../audit/multifamily/shell/shares.js';
import type { Volume } from '../../../../audit/multifamily/shell/volumes.js';
import type { HeatLoss } from '../../../model.js';
import { inside } from '../../contents.js';
import type { Beyond, Layer, Surface } from '../../core/building.js';
import { againstGround, FOOT_OF_SOIL } from '../../ground-surfaces.js';
import { assemblyROf, layersOf, type Assembly } from './assemblies.js';

export interface Piece {
  readonly part: Component;
  readonly type: keyof HeatLoss;
  readonly surface: Surface;
  /** At rated air films. */
  readonly u: number;
}

export interface ZonedBuilding {
  readonly building: Multifamily;
  /** The building before any measure. */
  readonly base: Multifamily;
  readonly volumes: readonly Volume[];
}

export interface Built {
  readonly layers: readonly Layer[];
  readonly u: number;
}

/** A rated R-value is that of the part as found, so what measures have added since comes on top of it. */
export function built<Part extends Component>(
  part: Part,
  asFound: readonly Part[],
  assemblyOf: (part: Part) => Assembly,
  ratedR?: number
): Built {
  const assembly = assemblyOf(part);
  const describedR = assemblyROf(assembly);
  if (ratedR === undefined) return { layers: layersOf(assembly), u: 1 / describedR };
  const addedR = describedR - assemblyROf(assemblyOf(asFound.find(({ id }) => id === part.id) ?? part));
  const r = ratedR + Math.max(0, addedR);
  return { layers: layersOf(assembly, r), u: 1 / r };
}

/** No heat passes between two conditioned zones, or within one kind of space on one floor. */
export function across({ volume, facing }: Share): Beyond {
  const isAsWarm =
    !facing ||
    (facing.isConditioned && volume.isConditioned) ||
    (facing.space === volume.space && facing.level === volume.level);
  return isAsWarm ? { kind: 'mirror' } : { kind: 'zone', zone: facing.id };
}

/** The yearly wave in the top 10 ft of soil over that in the air, at a diffusivity of 0.025 ft²/h (Kusuda). */
const GROUND_SWING_SHARE = 0.55;
/** Less than this is taken as none: the layers could not stand for it. */
const LEAST_GROUND_U = 0.001;
const MOST_GROUND_U = 1;

export const bareGround = (
  zone: string,
  areaFt2: number,
  tiltDeg: number,
  layers: readonly Layer[]
): Surface => inside(zone, areaFt2, tiltDeg, [FOOT_OF_SOIL, ...layers]);

/** A wall or slab that loses `ua` in all. As in DOE-2, the ground's temperature is the air's, damped and late. */
export function inGround(
  lie: 'floor' | 'wall',
  areaFt2: number,
  ua: number,
  layers: readonly Layer[]
): (share: Share) => Pick<Piece, 'surface' | 'u'> {
  const u = Math.min(MOST_GROUND_U, ua / areaFt2);
  return ({ volume, share }) => {
    if (!(u >= LEAST_GROUND_U))
      return { u: 0, surface: bareGround(volume.id, share * areaFt2, lie === 'floor' ? 180 : 90, layers) };
    const path = { u, swingShare: GROUND_SWING_SHARE };
    const surface = againstGround(volume.id, lie, share * areaFt2, layers, path);
    return {
      u,
      surface: { ...surface, beyond: { kind: 'ground', swingShare: path.swingShare, followsAir: true } }
    };
  };
}
