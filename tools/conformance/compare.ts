import { sum } from '../../src/lib/engine/numbers.js';
import type { Package, PackageMeasure } from '../../src/lib/engine/result.js';
import type { ReferenceLine } from './cases.js';
import { relativeError } from './figures.js';

export const PACKAGE_TOLERANCE = 0.03;
const MEASURE_SLACK_USD_PER_YEAR = 2;

export interface Pair {
  readonly ours: PackageMeasure;
  readonly theirs: ReferenceLine;
  readonly agrees: boolean;
}

export interface Comparison {
  readonly pairs: readonly Pair[];
  readonly missing: readonly ReferenceLine[];
  readonly extra: readonly PackageMeasure[];
  readonly costError: number;
  readonly savingsError: number;
  /** The same measures in the same groups, with the package's cost and savings within tolerance. */
  readonly agrees: boolean;
  /** That, with each measure on the very same components. */
  readonly agreesByComponent: boolean;
}

function isSameMeasure(ours: PackageMeasure, theirs: ReferenceLine): boolean {
  if (ours.group !== theirs.group) return false;
  if (theirs.kinds.length === 0) return ours.kind === 'itemized' && ours.label === theirs.name;
  const codes = (components: readonly string[]) => components.toSorted().join();
  // ORNL names no component for a water heater or refrigerator, of which it allows one.
  return (
    theirs.kinds.includes(ours.kind) &&
    (theirs.components.length === 0 || codes(ours.components) === codes(theirs.components))
  );
}

function pair(ours: PackageMeasure, theirs: ReferenceLine): Pair {
  const near = (a: number, b: number) => Math.abs(relativeError(a, b)) <= PACKAGE_TOLERANCE;
  const withinSlack =
    Math.abs(ours.savingsUsdPerYear - theirs.savingsUsdPerYear) <= MEASURE_SLACK_USD_PER_YEAR &&
    near(ours.costUsd, theirs.costUsd);
  return {
    ours,
    theirs,
    agrees:
      withinSlack || (near(ours.savingsUsdPerYear, theirs.savingsUsdPerYear) && near(ours.sir, theirs.sir))
  };
}

export function compare(
  { measures, costUsd, savingsUsdPerYear }: Package,
  lines: readonly ReferenceLine[]
): Comparison {
  const extra = [...measures];
  const pairs: Pair[] = [];
  const missing: ReferenceLine[] = [];
  for (const theirs of lines) {
    const index = extra.findIndex((ours) => isSameMeasure(ours, theirs));
    const [ours] = index < 0 ? [] : extra.splice(index, 1);
    if (ours) pairs.push(pair(ours, theirs));
    else missing.push(theirs);
  }
  const costError = relativeError(
    costUsd,
    sum(lines, (line) => line.costUsd)
  );
  const savingsError = relativeError(
    savingsUsdPerYear,
    sum(lines, (line) => line.savingsUsdPerYear)
  );
  const totalsAgree = Math.max(Math.abs(costError), Math.abs(savingsError)) <= PACKAGE_TOLERANCE;
  const onOtherComponents = (theirs: ReferenceLine) =>
    extra.some((ours) => isSameMeasure(ours, { ...theirs, components: [] }));
  const sameList = missing.length === extra.length && missing.every(onOtherComponents);
  return {
    pairs,
    missing,
    extra,
    costError,
    savingsError,
    agrees: totalsAgree && sameList,
    agreesByComponent: totalsAgree && sameList && missing.length === 0
  };
}
