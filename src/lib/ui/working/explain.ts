import type { Audit } from '$lib/engine/audit/audit.js';
import type { MeasureWorking } from '$lib/engine/explain.js';
import type { Outcome } from '$lib/engine/outcome.js';
import { ENGINE_VERSION } from '$lib/engine/version.js';
import { isSimulated, simulated } from '../workers/calculate.js';
import { withEngine } from '../workers/engine.js';
import { sameFigures } from './same-figures.js';

export type Explanation = { readonly steps: readonly MeasureWorking[] } | { readonly whyNot: string };

/** The working is not frozen, so a finalized audit has one only while today's engine gives its frozen figures. */
export async function explain(
  audit: Audit,
  measure: string,
  toBills: Outcome['toBills']
): Promise<Explanation> {
  const options = { adjusted: toBills === 'adjusted', asEntered: !toBills };
  const stepsOf = async (inputs: Audit) => ({
    steps: await withEngine((engine) => engine.explainMeasure(inputs, measure, options))
  });
  if (!audit.final) return stepsOf(audit);
  const { inputs, result, engineVersion } = await withEngine((engine) => engine.recordOf(audit));
  const { complete } = await withEngine((engine) => engine.reviewAudit(inputs));
  // In one call a building's simulations would keep the worker silent for so long that it is taken to have crashed.
  if (complete && isSimulated(inputs)) await simulated(inputs, () => true);
  if (complete && sameFigures(result, await withEngine((engine) => engine.runAudit(inputs))))
    return stepsOf(inputs);
  return {
    whyNot: `It was finalized with engine ${engineVersion}. Today's engine, ${ENGINE_VERSION}, does not give the same figures from its inputs, so a working would not explain the frozen results. The results and reports are not affected.`
  };
}
