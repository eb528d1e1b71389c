// The library's whole public surface. Everything exported here is kept in every later release.
export { auditJsonSchema, parseAudit, type Audit, type ModelId } from './engine/audit/audit.js';
export { budgetCurve, type BudgetCurve } from './engine/budget.js';
export { calibrate } from './engine/calibration/calibrate.js';
export { withCalibration } from './engine/calibration/stored.js';
export type { Calibration, CalibrationProposal } from './engine/calibration/types.js';
export { secondOpinion, type SecondOpinion } from './engine/second-opinion.js';
export { uncertaintyOf, type Uncertainty, type UncertaintyOptions } from './engine/uncertainty/analysis.js';
export {
  explainBaseline,
  explainMeasure,
  type ExplainOptions,
  type MeasureWorking
} from './engine/explain.js';
export { finalRecord, recordOf, type AuditRecord } from './engine/finalize.js';
export { InputError } from './engine/input-error.js';
export type { AuditResult, BaseResult, Package, PackageMeasure, Retrofit } from './engine/result.js';
export { reviewAudit, type Review } from './engine/review.js';
export { runAudit, runBaseline, type RunOptions } from './engine/run.js';
export type { ModelOptions } from './engine/study.js';
export type { Climate } from './engine/weather/climate.js';
export { writeAudit } from './formats/audit-file.js';
export { readBills } from './formats/bills/read.js';
export { AmbiguousBills, type BillOptions, type BillsFile } from './formats/bills/reading.js';
export { writeHpxml } from './formats/hpxml/write/write.js';
export type { Images } from './formats/images.js';
export { readAudit, readClimate, type AuditFile } from './formats/read-file.js';
