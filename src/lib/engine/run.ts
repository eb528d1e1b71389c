import type { Audit } from './audit/audit.js';
import { dwellingUnitsOf } from './audit/resolved-audit.js';
import { monthlyUseOf } from './bills/monthly-use.js';
import { normalizeBills } from './bills/normalize.js';
import { budgetChoice } from './budget.js';
import { acceptedIn, type Accepted } from './calibration/accepted.js';
import { assessment } from './calibration/assessment.js';
import { evidenceOf } from './calibration/evidence.js';
import { fitOf } from './calibration/fit.js';
import type { Candidates } from './economics/candidates.js';
import { measuresAloneOf, packageOf } from './economics/package.js';
import type { Selection } from './economics/selection.js';
import type { HeatLoss, Performance, Sizing } from './models/model.js';
import type { AuditResult, BaseResult, Retrofit } from './result.js';
import { safetyWarnings } from './safety/assess.js';
import {
  billFactorsOf,
  billsOf,
  candidatesOf,
  modelWarnings,
  selectionOf,
  studyOf,
  type ModelOptions,
  type Study
} from './study.js';
import type { Building } from './subject.js';
import { billWarnings, exampleWarnings, lackOfCosts, packageWarnings } from './warnings.js';

export interface RunOptions extends ModelOptions {
  /** Adds the best package for this spending limit to the result. */
  readonly budgetUsd?: number;
}

/** `before` is the building that savings come from. It differs from `asEntered` only by a calibration. */
function baseResult(
  entered: Study,
  accepted: Accepted,
  { before, asEntered }: Record<'before' | 'asEntered', Performance>,
  moreWarnings: readonly string[] = []
): Omit<BaseResult, 'asEntered'> {
  const { audit, climate, findings, assumptions } = entered;
  // The fit takes ten times as long as the rest of an audit on NEAT.
  const normalized = accepted.study || audit.actualWeather.length > 0 ? normalizeBills(audit, climate) : [];
  const evidence = accepted.study && evidenceOf(entered, normalized);
  const calibration = evidence && {
    ...assessment(
      entered,
      evidence,
      accepted.changes,
      { before: fitOf(evidence, asEntered.energy), after: fitOf(evidence, before.energy) },
      before.energy
    ),
    warnings: accepted.warnings
  };
  return {
    model: audit.model,
    climate: climate.name,
    buildingType: audit.buildingType ?? 'house',
    dwellingUnits: dwellingUnitsOf(audit),
    warnings: [
      ...climate.notes,
      ...findings.map(({ message }) => message),
      ...modelWarnings(entered),
      ...accepted.warnings,
      ...(calibration?.explainsBills === false ? [calibration.summary] : []),
      ...moreWarnings
    ],
    assumptions,
    before,
    monthlyUse: monthlyUseOf(before.energy, audit.bills.meters, audit.library),
    normalized,
    ...(calibration && { calibration })
  };
}

/** The building's energy use as it stands. Throws an `InputError` if the audit is incomplete. */
export function runBaseline(audit: Audit, options: ModelOptions = {}): BaseResult {
  const entered = studyOf(audit, options.model);
  const accepted = acceptedIn(entered);
  const asEntered = entered.model.evaluate(entered.building);
  const before = accepted.study?.model.evaluate(accepted.study.building) ?? asEntered;
  return {
    ...baseResult(entered, accepted, { before, asEntered }),
    ...(accepted.study && { asEntered: { before: asEntered } })
  };
}

/** A selection's package, and the building once that is installed, beside what it is as found. */
const installed = (
  { model, audit }: Study,
  { passedOver }: Candidates<Building>,
  selection: Selection<Building>,
  found: { sizing: Sizing; heatLoss: HeatLoss }
): Omit<Retrofit, 'before' | 'alone'> => ({
  after: selection.after.performance,
  package: packageOf(selection, passedOver, audit.library.economics.minimumSir),
  sizing: { before: found.sizing, after: model.size(selection.after.building) },
  heatLoss: { before: found.heatLoss, after: model.heatLoss(selection.after.building) }
});

/** A study's package, and the steps that led to it. */
function weighed(study: Study) {
  const { model, building } = study;
  const candidates = candidatesOf(study);
  const selection = selectionOf(study, candidates);
  const found = { sizing: model.size(building), heatLoss: model.heatLoss(building) };
  const retrofit: Retrofit = {
    before: selection.before.performance,
    ...installed(study, candidates, selection, found),
    alone: measuresAloneOf(selection)
  };
  return { study, candidates, selection, found, retrofit };
}

function adjustedTo(
  factors: Record<'heating' | 'cooling', number>,
  { study, candidates, found }: ReturnType<typeof weighed>
): AuditResult['adjusted'] {
  return {
    heatingFactor: factors.heating,
    coolingFactor: factors.cooling,
    ...installed(study, candidates, selectionOf(study, candidates, factors), found)
  };
}

/** Energy use before and after, and the package. Throws an `InputError` if the audit is incomplete. */
export function runAudit(document: Audit, { model, budgetUsd }: RunOptions = {}): AuditResult {
  const study = studyOf(document, model);
  const { audit, safety } = study;
  const accepted = acceptedIn(study);
  const entered = weighed(study);
  const inForce = accepted.study && accepted.study !== study ? weighed(accepted.study) : entered;
  const { before } = inForce.retrofit;
  const bills = billsOf(study, before);
  const factors = accepted.study ? undefined : billFactorsOf(study, bills);
  return {
    ...baseResult(study, accepted, { before, asEntered: entered.retrofit.before }, [
      ...safetyWarnings(safety),
      ...exampleWarnings(audit.library),
      ...lackOfCosts(audit),
      ...inForce.candidates.warnings,
      ...packageWarnings(inForce.selection, inForce.retrofit.package, audit),
      ...billWarnings(audit, bills, accepted.study !== undefined)
    ]),
    ...inForce.retrofit,
    minimumSir: audit.library.economics.minimumSir,
    usesExamples: audit.library.examplePrices || audit.library.exampleCosts,
    bills,
    safety,
    ...(accepted.study && { asEntered: entered.retrofit }),
    ...(budgetUsd !== undefined && {
      budget: budgetChoice(inForce.study, inForce.candidates, inForce.selection, budgetUsd)
    }),
    ...(factors && { adjusted: adjustedTo(factors, entered) })
  };
}
