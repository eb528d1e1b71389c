import type { HeatLoss, Performance, Sizing } from '../engine/models/model.js';
import type { AuditResult, Package } from '../engine/result.js';

/** One of a result's packages, and the house once it is installed. */
export interface Outcome {
  readonly adjusted: boolean;
  readonly chosen: Package;
  readonly after: Performance;
  readonly sizingAfter: Sizing;
  readonly heatLossAfter: HeatLoss;
}

/** Left to itself it gives the package to install, which is the adjusted one wherever there is one. */
export function outcomeOf(result: AuditResult, wantsAdjusted = true): Outcome {
  if (wantsAdjusted && result.adjusted) {
    const { package: chosen, after, sizingAfter, heatLossAfter } = result.adjusted;
    return { adjusted: true, chosen, after, sizingAfter, heatLossAfter };
  }
  return {
    adjusted: false,
    chosen: result.package,
    after: result.after,
    sizingAfter: result.sizing.after,
    heatLossAfter: result.heatLoss.after
  };
}
