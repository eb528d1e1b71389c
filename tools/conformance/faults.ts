// The faults of ORNL's 2021 engine that Sillbox does not copy, rebuilt here to show which answers they change.
import { primaryHeating } from '../../src/lib/engine/audit/house-facts.js';
import { appraise } from '../../src/lib/engine/economics/appraisal.js';
import { packageOf } from '../../src/lib/engine/economics/package.js';
import { pricesOf } from '../../src/lib/engine/economics/prices.js';
import type { Trial } from '../../src/lib/engine/economics/selection.js';
import { EDITION_2021 } from '../../src/lib/engine/models/neat/edition-2021.js';
import type { AirRules } from '../../src/lib/engine/models/neat/edition.js';
import { neatModel } from '../../src/lib/engine/models/neat/neat.js';
import { warmPeriodsAreDry } from '../../src/lib/engine/physics/evaporative-cooling.js';
import { humidityRatioAt, saturationPressurePsia } from '../../src/lib/engine/physics/moist-air.js';
import type { Package } from '../../src/lib/engine/result.js';
import { candidatesOf, selectionOf, studyOf, type Study } from '../../src/lib/engine/study.js';
import type { Building, Subject } from '../../src/lib/engine/subject.js';
import { RANKINE_OFFSET_F } from '../../src/lib/engine/units.js';
import type { ReferenceCase } from './cases.js';
import { compare, type Comparison } from './compare.js';
import { relativeError } from './figures.js';

/** Relative humidity with Rankine temperatures in the Fahrenheit formula. */
export function faultyHumidity(dryBulbF: number, wetBulbF: number, airPsia: number): number {
  const [dryR, wetR] = [dryBulbF + RANKINE_OFFSET_F, wetBulbF + RANKINE_OFFSET_F];
  const ratio =
    ((1093 - 0.556 * wetR) * humidityRatioAt(wetBulbF, 1, airPsia) - 0.24 * (dryR - wetR)) /
    (1093 + 0.444 * dryR - wetR);
  const saturation = ratio / humidityRatioAt(dryBulbF, 1, airPsia);
  return saturation / (1 - ((1 - saturation) * saturationPressurePsia(dryBulbF)) / airPsia);
}

function withLatentLoad({ audit, climate }: Study, latentBtuPerHr: AirRules['latentBtuPerHr']) {
  return neatModel({ ...EDITION_2021, air: { ...EDITION_2021.air, latentBtuPerHr } })(
    audit.building,
    climate,
    audit.library
  ) as unknown as Subject['model'];
}

/**
 * The package with the window leakage total free to go below zero. ORNL chooses measures as if leakage could
 * go on falling, then reports them with a latent load for negative leakage in dry months, and leaves out those
 * that no longer pass. Its own sizing shows such windows replaced although its list lacks them.
 */
function packageWithNegativeLeakage(study: Study): Package {
  const { library } = study.audit;
  const choosing = withLatentLoad(
    study,
    (air, perCfm) => (air.moistCfm + air.windowsCfm + air.doorsCfm) * Math.max(0, perCfm)
  );
  const reporting = withLatentLoad(
    study,
    (air, perCfm) =>
      Math.max(0, air.moistCfm * perCfm) +
      Math.max(0, air.windowsCfm * perCfm) +
      Math.max(0, air.doorsCfm * perCfm)
  );
  const selection = selectionOf({ ...study, model: choosing }, candidatesOf(study));
  const valuation = { prices: pricesOf(library), billFactors: {} };
  const reported = (trial: Trial<Building>) => ({
    ...trial,
    appraisal: appraise(
      trial.candidate,
      reporting.evaluate(trial.before.building),
      reporting.evaluate(trial.after.building),
      valuation
    )
  });
  const installed = selection.installed
    .map(reported)
    .filter(
      ({ candidate, appraisal }) => candidate.required ?? appraisal.sir >= library.economics.minimumSir
    );
  return packageOf({ ...selection, installed }, [], library.economics.minimumSir);
}

function humidityTest(
  { climate }: Study,
  _reference: ReferenceCase,
  { missing }: Comparison
): string | undefined {
  const recommended = missing.some(({ kinds }) => kinds.includes('evaporativeCooler'));
  return recommended && warmPeriodsAreDry(climate, faultyHumidity)
    ? `humidity test: ORNL's passes ${climate.name}, and it recommends an evaporative cooler`
    : undefined;
}

function replacementPrice(
  { audit }: Study,
  { output }: ReferenceCase,
  { pairs }: Comparison
): string | undefined {
  const usdPerMMBtu = pricesOf(audit.library).usdPerMMBtu(primaryHeating(audit.building).fuel);
  const mispriced = pairs.find(({ ours, theirs, agrees }) => {
    const savedMMBtu = output.an_sav.find(({ measure }) => measure === theirs.name)?.heating_mmbtu ?? 0;
    const replacesOtherFuel =
      ours.savings.filter(({ endUse }) => endUse === 'heating').length > 1 &&
      /^(heatingReplacement|highEfficiency)/.test(ours.kind);
    return (
      !agrees &&
      replacesOtherFuel &&
      Math.abs(relativeError(savedMMBtu * usdPerMMBtu, theirs.savingsUsdPerYear)) < 0.005
    );
  });
  return (
    mispriced &&
    `replacement price: ORNL's $${mispriced.theirs.savingsUsdPerYear} a year is two fuels' saving at the primary's price`
  );
}

function negativeLeakage(
  study: Study,
  { lines }: ReferenceCase,
  { agreesByComponent }: Comparison
): string | undefined {
  return !agreesByComponent && compare(packageWithNegativeLeakage(study), lines).agreesByComponent
    ? "negative window leakage: with that fault put in, Sillbox gives ORNL's answer"
    : undefined;
}

/** The faults that are shown to change ORNL's answer for a case, each with its evidence. */
export function faultsIn(reference: ReferenceCase, comparison: Comparison): string[] {
  const study = studyOf(reference.audit);
  return [humidityTest, replacementPrice, negativeLeakage].flatMap(
    (shown) => shown(study, reference, comparison) ?? []
  );
}
