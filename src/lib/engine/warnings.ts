// What an auditor should know of a result's prices, package and bills.
import { dwellingUnitsOf, type ResolvedAudit } from './audit/resolved-audit.js';
import { titleOf } from './economics/candidates.js';
import { isUncosted } from './economics/package.js';
import type { Selection } from './economics/selection.js';
import { FUEL_LABELS } from './fuels.js';
import { hasMultifamilyCosts } from './library/building-types.js';
import type { Library } from './library/library-spec.js';
import { sum } from './numbers.js';
import type { BillComparison, Package } from './result.js';
import type { Building } from './subject.js';

export function exampleWarnings({ examplePrices, exampleCosts }: Library): string[] {
  const examples = [examplePrices && 'fuel prices', exampleCosts && 'measure costs and lives'].filter(
    Boolean
  );
  return examples.length > 0
    ? [`The ${examples.join(', ')} are examples. Use your agency's own before spending on these results.`]
    : [];
}

export const lackOfCosts = ({ buildingType, library }: ResolvedAudit): string[] =>
  buildingType === 'multifamily' && !hasMultifamilyCosts(library)
    ? [
        "This audit's library has no costs for multifamily measures, so only those with a cost adjustment are weighed. Add them under Libraries, then apply that library to the audit."
      ]
    : [];

export function packageWarnings(
  { installed, rejected }: Selection<Building>,
  { measures, sir, programSir }: Package,
  audit: ResolvedAudit
): string[] {
  const { minimumSir, averageCostUsd } = audit.library.economics;
  const warnings: string[] = [];
  for (const trial of installed) {
    const { label, components, costUsd, required, buyDown } = trial.candidate;
    if (buyDown && buyDown.usd > costUsd + 1)
      warnings.push(
        `The buy-down of ${titleOf(label, components)} is more than its cost, so only $${costUsd.toFixed(0)} is counted.`
      );
    if (!isUncosted(trial) && costUsd <= 0)
      warnings.push(`${titleOf(label, components)} has no cost entered.`);
    if (isUncosted(trial) && required === 'energy') {
      warnings.push(
        `${label} has no cost entered. It is taken as done, but its $${trial.appraisal.savingsUsdPerYear.toFixed(0)} a year is not in the package.`
      );
    }
  }
  for (const {
    trial: { candidate },
    rival
  } of rejected) {
    if (candidate.required && rival)
      warnings.push(
        `${titleOf(candidate.label, candidate.components)} is required, but so is ${rival.label}, which takes its place.`
      );
  }
  const counted = measures.filter(({ group }) => group !== 'healthAndSafety');
  const isBoughtDown = counted.some(({ buyDownUsd }) => buyDownUsd > 0);
  if (sir < minimumSir && counted.length > 0) {
    warnings.push(
      isBoughtDown && (programSir ?? minimumSir) >= minimumSir
        ? `The package reaches the minimum SIR of ${minimumSir} only with its buy-downs. Check that your program allows this.`
        : `The package's SIR is below the minimum of ${minimumSir}, because of repairs or required work.`
    );
  }
  const units = Math.max(1, dwellingUnitsOf(audit));
  const perUnitUsd = sum(counted, (line) => line.programCostUsd) / units;
  if (averageCostUsd !== undefined && perUnitUsd > averageCostUsd) {
    warnings.push(
      `Without health and safety the job costs ${isBoughtDown ? 'the program ' : ''}$${perUnitUsd.toFixed(0)}${units > 1 ? ' for each dwelling unit' : ''}, more than the $${averageCostUsd} allowed on average.`
    );
  }
  return warnings;
}

export function billWarnings(
  audit: ResolvedAudit,
  bills: readonly BillComparison[],
  isCalibrated: boolean
): string[] {
  if (isCalibrated)
    return audit.bills.adjustSavings
      ? ['Savings come from the calibrated building, so they are not adjusted to the bills a second time.']
      : [];
  if (audit.bills.adjustSavings && bills.length === 0)
    return [
      `Savings are not adjusted, since ${audit.bills.meters.length > 0 ? 'no meter is compared with heating or cooling' : 'no bills are entered'}.`
    ];
  return bills
    .filter(({ predicted }) => predicted === 0)
    .map(
      ({ name, fuel, endUse }) =>
        `${name} adjusts nothing: no ${FUEL_LABELS[fuel].toLowerCase()} is predicted for ${endUse} over its bills.`
    );
}
