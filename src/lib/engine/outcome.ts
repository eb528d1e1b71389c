// Which of a result's packages is to be installed. Whatever shows or counts a package takes it from here.
import type { AuditResult, Package, Retrofit } from './result.js';

/** One of a result's packages, and the building before and after it is installed. */
export interface Outcome extends Omit<Retrofit, 'package'> {
  readonly chosen: Package;
  /**
   * How the bills bear on it: its savings are adjusted by NEAT's factors, or its building is calibrated.
   * Undefined for the building as entered.
   */
  readonly toBills: 'adjusted' | 'calibrated' | undefined;
}

const outcome = (
  { package: chosen, before, after, alone, sizing, heatLoss }: Retrofit,
  toBills?: Outcome['toBills']
): Outcome => ({ chosen, before, after, alone, sizing, heatLoss, toBills });

/** The building as entered and its package, whatever the bills say. */
export const enteredIn = (result: AuditResult): Retrofit => result.asEntered ?? result;

/** The package to install, which is the one that the bills bear on if there is one; or else the one as entered. */
export function outcomeOf(result: AuditResult, asEntered = false): Outcome {
  if (asEntered) return outcome(enteredIn(result));
  if (result.adjusted) return outcome({ ...result, ...result.adjusted }, 'adjusted');
  return outcome(result, result.calibration && 'calibrated');
}
