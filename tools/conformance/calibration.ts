// Calibration on seeded houses, and on real homes with their bills.
import { readdirSync } from 'node:fs';
import { WeatherSource } from '../../src/cli/weather-source.js';
import type { Audit, ModelId } from '../../src/lib/engine/audit/audit.js';
import { periodsOf } from '../../src/lib/engine/bills/periods.js';
import { inForce } from '../../src/lib/engine/calibration/accepted.js';
import { calibrate } from '../../src/lib/engine/calibration/calibrate.js';
import { evidenceOf, predictedMMBtu, type BilledFuel } from '../../src/lib/engine/calibration/evidence.js';
import { withCalibration } from '../../src/lib/engine/calibration/stored.js';
import type { CalibrationProposal, Fit } from '../../src/lib/engine/calibration/types.js';
import { annualUseMMBtu, type EnergyUse } from '../../src/lib/engine/energy.js';
import type { Fuel } from '../../src/lib/engine/fuels.js';
import { at, mean } from '../../src/lib/engine/numbers.js';
import { studyOf, type Study } from '../../src/lib/engine/study.js';
import { DATA } from '../../tests/support/reference-data.js';
import { median, percent } from './figures.js';
import { mediansOf, seededErrors } from './seeded-houses.js';

const STAGES = ['before', 'after'] as const;
const FOLDS = 3;

/** Without the bills that end in every third month. */
function withoutFold(audit: Audit, isLeftOut: (end: string) => boolean): Audit {
  const meters = studyOf(audit).audit.bills.meters.map((meter, index) => ({
    ...audit.bills?.meters?.[index],
    id: meter.id,
    delivered: false,
    periods: periodsOf(meter)
      .filter(({ end }) => !isLeftOut(end))
      .map(({ id, start, end, usage, estimated }) => ({ id, start, end, usage, estimated }))
  }));
  return { ...audit, bills: { meters } };
}

function energyOf(audit: Audit, proposal: CalibrationProposal) {
  const entered = studyOf(withCalibration(audit, proposal));
  const usedIn = ({ model, building }: Study) => model.evaluate(building).energy;
  return { before: usedIn(entered), after: usedIn(inForce(entered)) };
}

/** CV(RMSE) of the bills that show most heating, each predicted by a fit that has not seen it. */
function leftOutErrors(audit: Audit) {
  const [billed] = evidenceOf(studyOf(audit)).fuels.toSorted(
    (a, b) => b.annualMMBtu.heating - a.annualMMBtu.heating
  );
  if (!billed) throw new Error('Each of these homes has bills.');
  const errors = { before: [] as number[], after: [] as number[] };
  for (let fold = 0; fold < FOLDS; fold++) {
    const isLeftOut = (end: string) => Number(end.slice(5, 7)) % FOLDS === fold;
    const rest = withoutFold(audit, isLeftOut);
    const proposal = calibrate(rest);
    const energy = energyOf(rest, proposal);
    for (const stage of STAGES) {
      const predicted = predictedMMBtu(billed, energy[stage]);
      const steady =
        proposal.fit[stage].fuels.find(({ fuel }) => fuel === billed.fuel)?.undescribedPerYear ?? 0;
      for (const [index, { end, days, typicalMMBtu }] of billed.periods.entries())
        if (isLeftOut(end))
          errors[stage].push(
            typicalMMBtu - at(predicted, index) - (steady * billed.mmBtuPerUnit * days) / 365
          );
    }
  }
  const meanBill = mean(billed.periods.map(({ typicalMMBtu }) => typicalMMBtu));
  const cvRmse = (some: number[]) => Math.sqrt(mean(some.map((error) => error ** 2))) / meanBill;
  return { before: cvRmse(errors.before), after: cvRmse(errors.after) };
}

function billedHomes(): Audit[] {
  const weather = new WeatherSource(`${DATA}/weather`);
  return readdirSync(`${DATA}/hpxml/with-bills`)
    .sort()
    .map((name) => weather.readAudit(`${DATA}/hpxml/with-bills/${name}`).audit);
}

function checkedHome(audit: Audit) {
  const proposal = calibrate(audit);
  const energy = energyOf(audit, proposal);
  const { fuels } = evidenceOf(studyOf(audit));
  const heatingMMBtu = (uses: readonly EnergyUse[], { fuel }: BilledFuel) =>
    annualUseMMBtu(
      uses.filter((use) => use.fuel === fuel),
      'heating'
    );
  const main = at(
    fuels.toSorted((a, b) => heatingMMBtu(energy.before, b) - heatingMMBtu(energy.before, a)),
    0
  );
  const heatingError = (uses: readonly EnergyUse[]) =>
    heatingMMBtu(uses, main) / main.annualMMBtu.heating - 1;
  return {
    fit: proposal.fit,
    mainFuel: main.fuel,
    heating: { before: heatingError(energy.before), after: heatingError(energy.after) },
    leftOut: leftOutErrors(audit)
  };
}

const passesHeating = ({ fuels }: Fit, mainFuel: Fuel) =>
  fuels.some(
    ({ fuel, endUses }) =>
      fuel === mainFuel && endUses.every(({ endUse, passes }) => endUse !== 'heating' || passes)
  );

function printRealHomes(model: ModelId): void {
  const checked = billedHomes().map((audit) => checkedHome({ ...audit, model }));
  const line = (label: string, figure: (stage: (typeof STAGES)[number]) => string | number) =>
    console.log(`    ${label.padEnd(44)} ${STAGES.map(figure).join(' to ')}`);
  const counted = (label: string, holds: (fit: Fit, mainFuel: Fuel) => boolean) =>
    line(label, (stage) => checked.filter(({ fit, mainFuel }) => holds(fit[stage], mainFuel)).length);
  // Against bills that show no heating there is no relative error.
  const heated = checked.map(({ heating }) => heating).filter(({ before }) => Number.isFinite(before));
  console.log(`  ${checked.length} real homes on ${model}, ${heated.length} with heating in their bills`);
  line('Median error in annual heating use', (stage) =>
    percent(median(heated.map((each) => Math.abs(each[stage]))))
  );
  line('  with its sign', (stage) => percent(median(heated.map((each) => each[stage]))));
  counted('Pass BPI-2400 for every fuel and end use', (fit) => fit.meetsBpi2400);
  counted('  for heating, by the fuel that heats most', passesHeating);
  counted('Pass Guideline 14 for every fuel', (fit) => fit.meetsGuideline14);
  line('Median CV(RMSE) on bills left out of the fit', (stage) =>
    percent(median(checked.map(({ leftOut }) => leftOut[stage])))
  );
}

const [SETS, HOUSES] = [10, 50];

function printSeededHouses(): void {
  const errors = seededErrors('neat', SETS * HOUSES);
  const line = (from: number, to: number) => {
    const { before, after } = mediansOf(errors.slice(from, to));
    const label = `Houses ${from + 1} to ${to}`.padEnd(44);
    console.log(`    ${label} ${percent(before)} to ${percent(after)}, × ${(after / before).toFixed(2)}`);
  };
  console.log('  Median error in package savings, of seeded houses on neat');
  for (let set = 0; set < SETS; set++) line(set * HOUSES, (set + 1) * HOUSES);
  line(0, errors.length);
}

export function printCalibration(): void {
  console.log('\nCalibration, before and after');
  printSeededHouses();
  printRealHomes('neat');
  printRealHomes('hourly');
}
