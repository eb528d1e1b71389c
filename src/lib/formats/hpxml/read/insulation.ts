// The R-value of a surface, and the insulation that it holds, from whichever of the two the file gives.
import { sum } from '../../../engine/numbers.js';
import { parallelU, WOOD_R_PER_IN } from '../../../engine/physics/conduction.js';
import type { XmlElement } from '../../xml/element.js';
import { choiceFor, MATERIAL_WORDS } from '../vocabulary.js';
import type { Dwelling } from './dwelling.js';
import { areaOf, type Surface } from './surfaces.js';

/** Everything but the cavity, air films included; and the framing. Round figures for ordinary wood construction. */
const FRAMES = {
  wall: { skinR: 3.6, framingShare: 0.2, depthIn: 3.5 },
  rim: { skinR: 3.4, framingShare: 0.1, depthIn: 5.5 },
  foundationWall: { skinR: 1.32, framingShare: 0.15, depthIn: 3.5 },
  floor: { skinR: 3.95, framingShare: 0.1, depthIn: 9.25 },
  ceiling: { skinR: 2, framingShare: 0.1, depthIn: 5.5 },
  roof: { skinR: 2.3, framingShare: 0.1, depthIn: 7.25 },
  slab: { skinR: 1, framingShare: 0, depthIn: 0 }
};
const EMPTY_CAVITY_R = 1;
const USUAL_R_PER_IN = 3.3;
/** An assembly that is within this of a bare one holds no insulation. */
const BARE_WITHIN_R = 2.5;

const MOST_LIKELY_R: Partial<Record<Surface['kind'], number>> = { wall: 30, rim: 30, floor: 50 };

export const layerR = (layer: XmlElement): number =>
  layer.number('NominalRValue') ?? USUAL_R_PER_IN * (layer.number('Thickness') ?? 0);

const isContinuous = (layer: XmlElement) => layer.word('InstallationType')?.startsWith('continuous') ?? false;

export const layersOf = ({ insulation }: Surface): XmlElement[] => insulation?.all('Layer') ?? [];

export const statedR = ({ insulation }: Surface): number | undefined =>
  insulation?.positive('AssemblyEffectiveRValue');

function layeredR(surface: Surface): number {
  const { skinR, framingShare, depthIn } = FRAMES[surface.kind];
  const layers = layersOf(surface);
  const outerR = skinR + sum(layers.filter(isContinuous), layerR);
  const cavityR = sum(layers, (layer) => (isContinuous(layer) ? 0 : layerR(layer)));
  if (cavityR === 0) return outerR + (surface.kind === 'wall' ? EMPTY_CAVITY_R : 0);
  const filledIn = cavityR / USUAL_R_PER_IN;
  const overJoistsR = surface.kind === 'ceiling' ? Math.max(0, filledIn - depthIn) * USUAL_R_PER_IN : 0;
  const woodIn = surface.kind === 'wall' ? Math.max(depthIn, filledIn) : Math.min(depthIn, filledIn);
  return (
    1 /
    parallelU(
      { framingR: outerR + WOOD_R_PER_IN * woodIn + overJoistsR, cavityR: outerR + cavityR },
      framingShare
    )
  );
}

/** With air films. */
export function assemblyR(surface: Surface, { remarks }: Dwelling): number {
  const phrase =
    layersOf(surface).length > 0
      ? 'ordinary framing around the layers of insulation'
      : 'no insulation where none is described';
  return statedR(surface) ?? remarks.assume(phrase, layeredR(surface));
}

/** Of several surfaces side by side. */
export const combinedR = (surfaces: readonly Surface[], dwelling: Dwelling): number =>
  areaOf(surfaces) / sum(surfaces, (surface) => surface.areaFt2 / assemblyR(surface, dwelling));

export interface Fill {
  readonly r: number;
  readonly material?: keyof typeof MATERIAL_WORDS | 'other';
  readonly depthIn?: number;
}

/** The cavity's insulation, or else the board's, or else as much as would give the assembly its rating. */
export function fillOf(surface: Surface): Fill {
  const layers = layersOf(surface);
  if (layers.length === 0) {
    const { skinR, framingShare } = FRAMES[surface.kind];
    const beyondBareR = (statedR(surface) ?? 0) - skinR;
    const share = surface.kind === 'ceiling' ? 1 : 1 - framingShare;
    return {
      r:
        beyondBareR < BARE_WITHIN_R
          ? 0
          : Math.min(MOST_LIKELY_R[surface.kind] ?? Infinity, Math.round(beyondBareR / share))
    };
  }
  const filled = layers.filter((layer) => layerR(layer) > 0);
  const inCavity = filled.filter((layer) => !isContinuous(layer));
  const counted = inCavity.length > 0 && surface.kind === 'wall' ? inCavity : filled;
  const [thickest] = counted.toSorted((a, b) => layerR(b) - layerR(a));
  const kind = thickest?.chosen('InsulationMaterial');
  const usual = thickest && isContinuous(thickest) ? 'polystyrene' : undefined;
  return {
    r: sum(counted, layerR),
    material: kind ? (choiceFor(MATERIAL_WORDS, `${kind.name} ${kind.content}`) ?? 'other') : usual,
    depthIn: counted.length === 1 ? thickest?.positive('Thickness') : undefined
  };
}
