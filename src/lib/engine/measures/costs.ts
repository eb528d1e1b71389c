import type { CostEntry, Insulation, Library } from '../library/library-spec.js';
import { groupBy } from '../lists.js';
import { weakMemo } from '../memo.js';
import { at, extrapolate, sum } from '../numbers.js';
import type { ExampleCost, Material } from './measure.js';

export const NO_COST = 'The library has no cost for it.';

const costsByMeasure = weakMemo((library: Library) => groupBy(library.costs, (cost) => cost.measure));

export const costsOf = (library: Library, kind: string): readonly CostEntry[] =>
  costsByMeasure(library).get(kind) ?? [];

/** The library's cost of a measure: for this insulation material if it has one, or else for any. */
export function costOf(library: Library, kind: string, insulation?: Insulation): CostEntry | undefined {
  const costs = costsOf(library, kind);
  return (
    costs.find((cost) => cost.insulationId === insulation?.id) ??
    costs.find((cost) => cost.insulationId === undefined)
  );
}

/** A cost on the straight lines through entries at known sizes, continued past both ends. */
export function costAtSize(
  entries: readonly (readonly [size: number, cost: CostEntry])[],
  size: number
): CostEntry | undefined {
  const sorted = [...new Map(entries)].sort(([a], [b]) => a - b);
  if (sorted.length === 0) return undefined;
  const sizes = sorted.map(([known]) => known);
  const along = (field: CostField) =>
    Math.max(
      0,
      extrapolate(
        sizes,
        sorted.map(([, cost]) => cost[field] ?? 0),
        size
      )
    );
  return {
    ...at(sorted, 0)[1],
    materialUsdPerUnit: along('materialUsdPerUnit'),
    laborUsdPerUnit: along('laborUsdPerUnit'),
    otherUsdPerUnit: along('otherUsdPerUnit'),
    fixedUsd: along('fixedUsd')
  };
}

type CostField = 'materialUsdPerUnit' | 'laborUsdPerUnit' | 'otherUsdPerUnit' | 'fixedUsd';
type UnitCosts = Partial<Pick<CostEntry, CostField>>;

interface Quantity {
  readonly quantity: number;
  readonly unit: string;
  /** How many times the library's fixed cost applies. One, if not given. */
  readonly pieces?: number;
  readonly addedUsd?: number;
  /** On the unit costs: the area of each window, say, or a deeper cavity than the library prices. */
  readonly scale?: number;
}

const ONE = { quantity: 1, unit: 'each' };

export function priced(
  description: string,
  cost: UnitCosts,
  { quantity, unit, pieces = 1, addedUsd = 0, scale = 1 }: Quantity = ONE
): Material {
  return {
    description,
    quantity,
    unit,
    materialUsd: (cost.materialUsdPerUnit ?? 0) * quantity * scale,
    laborUsd: (cost.laborUsdPerUnit ?? 0) * quantity * scale,
    otherUsd: (cost.otherUsdPerUnit ?? 0) * quantity * scale + (cost.fixedUsd ?? 0) * pieces + addedUsd
  };
}

/** A job whose cost the auditor entered. */
export const quotedJob = (
  description: string,
  costs: { materialUsd?: number; laborUsd?: number; otherUsd?: number }
): Material => ({
  description,
  quantity: 1,
  unit: 'each',
  materialUsd: costs.materialUsd ?? 0,
  laborUsd: costs.laborUsd ?? 0,
  otherUsd: costs.otherUsd ?? 0
});

export const costOfMaterials = (materials: readonly Material[]): number =>
  sum(materials, (item) => item.materialUsd + item.laborUsd + item.otherUsd);

/** Adds up the lines that describe the same thing. */
export function mergeMaterials(materials: readonly Material[]): Material[] {
  const merged: Material[] = [];
  for (const item of materials) {
    const index = merged.findIndex(
      ({ description, unit }) => description === item.description && unit === item.unit
    );
    const same = merged[index];
    if (!same) merged.push(item);
    else {
      merged[index] = {
        ...same,
        quantity: same.quantity + item.quantity,
        ...(same.toInstall &&
          item.toInstall && {
            toInstall: { ...same.toInstall, quantity: same.toInstall.quantity + item.toInstall.quantity }
          }),
        materialUsd: same.materialUsd + item.materialUsd,
        laborUsd: same.laborUsd + item.laborUsd,
        otherUsd: same.otherUsd + item.otherUsd
      };
    }
  }
  return merged;
}

/** A cost for the starter library, to the cent. */
export const example = (
  lifeYears: number,
  materialUsdPerUnit: number,
  laborUsdPerUnit: number,
  more: ExampleCost = {}
): ExampleCost => ({
  lifeYears,
  materialUsdPerUnit: Number(materialUsdPerUnit.toFixed(2)),
  laborUsdPerUnit: Number(laborUsdPerUnit.toFixed(2)),
  ...more
});
