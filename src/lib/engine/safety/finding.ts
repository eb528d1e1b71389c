import type { Path } from '../spec/spec.js';

/** The outcome of one test or check. */
export interface SafetyFinding {
  /** Unique in an audit, and the same from run to run. */
  readonly id: string;
  /** The component or section that it comes from. */
  readonly path: Path;
  readonly title: string;
  /** `fix` adds an item to the package, and `defer` defers the job. */
  readonly outcome: 'pass' | 'advise' | 'fix' | 'defer';
  readonly message: string;
  /** For a fix: what goes in the package. */
  readonly work?: { readonly label: string; readonly costUsd: number };
}
