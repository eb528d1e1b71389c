// Sillbox against ORNL's 2021 engine, on every reference audit.
import { at, sum } from '../../src/lib/engine/numbers.js';
import { runAudit } from '../../src/lib/engine/run.js';
import { caseNames, loadCase } from './cases.js';
import { KNOWN_CAUSES } from './causes.js';
import { compare, type Comparison } from './compare.js';
import { outOf, percent, relativeError, spread } from './figures.js';
import { faultsIn } from './faults.js';

function differencesIn(name: string, { missing, extra, pairs }: Comparison) {
  const difference = (kind: string, what: string) => ({ kind, what, cause: KNOWN_CAUSES[name]?.[kind] });
  return [
    ...missing.map(({ kinds, components }) =>
      difference(kinds[0] ?? 'itemized', `only ORNL has it on ${components.join() || 'the house'}`)
    ),
    ...extra.map(({ kind, components }) =>
      difference(kind, `only Sillbox has it on ${components.join() || 'the house'}`)
    ),
    ...pairs
      .filter(({ agrees }) => !agrees)
      .map(({ ours, theirs }) =>
        difference(
          ours.kind,
          `$${ours.savingsUsdPerYear.toFixed(0)} a year against $${theirs.savingsUsdPerYear.toFixed(0)}`
        )
      )
  ];
}

function checkCase(name: string) {
  const reference = loadCase(name);
  const result = runAudit(reference.audit);
  const { an_load, heat_comp } = reference.output;
  const [loads, sizes] = [at(an_load, 0), at(an_load, 3)];
  const comparison = compare(result.package, reference.lines);
  const heatingBills = result.bills.find(({ endUse }) => endUse === 'heating');
  return {
    name,
    reference,
    result,
    comparison,
    faults: faultsIn(reference, comparison),
    differences: differencesIn(name, comparison),
    heatingLoad: { ours: result.before.heatingLoadMMBtu, theirs: loads.pre_heat },
    coolingLoad: { ours: result.before.coolingLoadMMBtu, theirs: loads.pre_cool },
    heatingSizeError: relativeError(result.sizing.before.heating.requiredBtuPerHr / 1000, sizes.pre_heat),
    coolingSizeError: relativeError(result.sizing.before.cooling.requiredBtuPerHr / 12_000, sizes.pre_cool),
    adjusted: result.adjusted && compare(result.adjusted.package, reference.adjustedLines),
    billFactorError:
      heatingBills && heat_comp.length > 0
        ? relativeError(
            heatingBills.billed / heatingBills.predicted,
            sum(heat_comp, (bill) => bill.consump_act) / sum(heat_comp, (bill) => bill.consump_pred)
          )
        : undefined
  };
}

export type CheckedCase = ReturnType<typeof checkCase>;

export const checkAllCases = (): CheckedCase[] => caseNames().map(checkCase);

const worst = (errors: readonly number[]) => percent(Math.max(...errors.map(Math.abs)), 2);

export function printNeat(): void {
  const cases = checkAllCases();
  const rest = cases.filter(({ faults }) => faults.length === 0);
  const adjusted = rest.flatMap((each) => each.adjusted ?? []);
  const loadErrors = (load: 'heatingLoad' | 'coolingLoad') =>
    cases.map((each) => relativeError(each[load].ours, each[load].theirs));
  console.log(`
neat against ORNL's 2021 engine, ${cases.length} audits
  Largest error in heating load:   ${worst(loadErrors('heatingLoad'))}
  Largest error in cooling load:   ${worst(loadErrors('coolingLoad'))}
  Largest error in heating size:   ${worst(cases.map((each) => each.heatingSizeError))}
  Cooling size, by another method: ${spread(cases.map((each) => each.coolingSizeError))}
  Heating bill factor:             ${spread(cases.flatMap((each) => each.billFactorError ?? []))}

Set aside, because a fault changes ORNL's answer: ${cases.length - rest.length}`);
  for (const { name, faults } of cases) for (const fault of faults) console.log(`  ${name}  ${fault}`);
  console.log(`
The other ${rest.length}
  Same measures, with package cost and savings within 3%: ${outOf(rest, (each) => each.comparison.agrees)}
  That, on the very same components:                      ${outOf(rest, (each) => each.comparison.agreesByComponent)}
  Matching measures within 3%, or $2 a year:              ${outOf(
    rest.flatMap((each) => each.comparison.pairs),
    (pair) => pair.agrees
  )}
  Packages adjusted to bills that agree:                  ${outOf(adjusted, (each) => each.agrees)}

Remaining differences`);
  for (const { name, differences } of rest) {
    for (const { kind, what, cause } of differences)
      console.log(`  ${name}  ${kind}: ${what}; ${cause ?? 'NO CAUSE IS KNOWN'}`);
  }
}
