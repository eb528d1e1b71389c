// A result as the command line prints it.
import { MODEL_LABELS } from '../engine/audit/audit.js';
import { FUEL_LABELS, unitsText } from '../engine/fuels.js';
import { enteredIn, outcomeOf } from '../engine/outcome.js';
import type { AuditResult, BaseResult, Package, Retrofit } from '../engine/result.js';
import { dollars, NOT_APPROVED } from './format.js';
import { aligned, textTable } from './text-table.js';
import { factorsText } from './topics/bill-adjustment.js';
import { fitSummary, typicalYearText } from './topics/bill-fit.js';
import { OVER_BUDGET, proofText } from './topics/budget.js';
import {
  changesTable,
  checksTable,
  fuelFitsOf,
  NO_CHANGES,
  refusedText,
  standardsText,
  verdictTitle
} from './topics/calibration.js';
import { comparisonTable } from './topics/comparison.js';
import { energySideBySide, energyTable } from './topics/energy.js';
import { leveragingTable, payersText } from './topics/leveraging.js';
import { fuelsByMonth, monthlyTable } from './topics/monthly-bills.js';
import { leverageOf, packageTable, perUnitOf } from './topics/package.js';
import { aloneTable, savingsTable } from './topics/savings.js';

const packageText = (heading: string, chosen: Package) =>
  textTable(packageTable(chosen, 'terminal'), heading);

/** What a multifamily building or a buy-down adds. */
function furtherTables(result: AuditResult): string[] {
  const { chosen, alone } = outcomeOf(result);
  const isMultifamily = result.buildingType === 'multifamily';
  return [
    aligned(Object.entries({ ...perUnitOf(chosen, result), ...leverageOf(chosen) })),
    isMultifamily || chosen.buyDownUsd > 0 ? textTable(leveragingTable(chosen)) : '',
    payersText(chosen),
    ...(isMultifamily ? [savingsTable(chosen, result.dwellingUnits), aloneTable(alone)] : []).map((table) =>
      textTable(table)
    )
  ];
}

function budgetTables({ budget }: AuditResult): string[] {
  if (!budget) return [];
  const { limitUsd, best, sirOrder, isMet, isProven } = budget;
  const within = `within ${dollars(limitUsd)}`;
  return [
    packageText(`Best ${within}`, best),
    packageText(`SIR order ${within}`, sirOrder),
    [
      `Net present value: ${dollars(best.npvUsd + best.buyDownUsd)} for the best, and ${dollars(sirOrder.npvUsd + sirOrder.buyDownUsd)} in SIR order.`,
      ...(isMet ? [] : [OVER_BUDGET]),
      proofText(isProven)
    ].join('\n')
  ];
}

const monthlyTables = (result: BaseResult) =>
  fuelsByMonth(result).map((fuel) =>
    textTable(monthlyTable(fuel), `${FUEL_LABELS[fuel.fuel]}, ${unitsText(fuel.unit)}, typical weather`)
  );

const normalizingText = ({ normalized }: BaseResult) =>
  normalized.map((fuel) =>
    [
      `${FUEL_LABELS[fuel.fuel]}, by the bills: ${fitSummary(fuel)}`,
      typicalYearText(fuel),
      fuel.weatherNote
    ].join('\n')
  );

function calibrationText({ calibration }: BaseResult): string[] {
  if (!calibration) return [];
  const { summary, causes, changes, notes } = calibration;
  const listed = (lines: readonly string[]) => lines.map((line) => `- ${line}`);
  return [
    [`Calibration to the bills: ${verdictTitle(calibration)}.`, summary, ...listed(causes)].join('\n'),
    changes.length > 0 ? textTable(changesTable(calibration)) : NO_CHANGES,
    refusedText(calibration),
    ...fuelFitsOf(calibration).map((fits) => `${textTable(checksTable(fits))}\n${standardsText(fits)}`),
    listed(notes).join('\n')
  ];
}

function energyText(heading: string, { before, after, sizing }: Retrofit): string[] {
  const sizes = (['heating', 'cooling'] as const).map((season) => ({
    label: season === 'heating' ? 'Heating' : 'Cooling',
    decimals: 0,
    before: sizing.before[season].requiredBtuPerHr,
    after: sizing.after[season].requiredBtuPerHr
  }));
  return [
    textTable(energyTable(before, after), heading),
    textTable(comparisonTable('Equipment size, Btu/h', 'Season', sizes))
  ];
}

function resultTables(result: AuditResult): string[] {
  const { adjusted, calibration } = result;
  const entered = enteredIn(result);
  return [
    ...energyText(calibration ? 'MMBtu a year, as entered' : 'MMBtu a year', entered),
    packageText(calibration || adjusted ? 'Package as entered, for comparison' : 'Package', entered.package),
    ...(adjusted
      ? [factorsText(adjusted), packageText('Package adjusted to the bills, to install', adjusted.package)]
      : []),
    ...normalizingText(result),
    ...calibrationText(result),
    ...(calibration
      ? [
          ...energyText('MMBtu a year, calibrated', result),
          packageText('Calibrated package, to install', result.package)
        ]
      : [])
  ];
}

function baselineTables(result: BaseResult): string[] {
  const { before, asEntered } = result;
  const table = energySideBySide(
    asEntered ? { 'As entered': asEntered.before, Calibrated: before } : { Before: before }
  );
  return [textTable(table, 'MMBtu a year'), ...normalizingText(result), ...calibrationText(result)];
}

export function plainText(heading: string, result: BaseResult | AuditResult): string {
  const tables =
    'package' in result
      ? [...resultTables(result), ...furtherTables(result), ...budgetTables(result)]
      : baselineTables(result);
  const notes = [
    ...result.warnings.map((warning) => `Warning: ${warning}`),
    `${result.assumptions.length} blank values were assumed; --json lists them.`,
    NOT_APPROVED
  ];
  return [
    `${heading}\n${MODEL_LABELS[result.model]}, ${result.climate}`,
    ...tables,
    ...monthlyTables(result),
    notes.join('\n')
  ]
    .filter(Boolean)
    .join('\n\n');
}
