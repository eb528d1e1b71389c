// What to look for when no plausible building explains the bills.
import { FUEL_LABELS, unitsText, type Fuel } from '../fuels.js';
import type { EndUseFit, FuelFit } from './types.js';

const amount = (value: number, unit: string) =>
  `${Number(value.toPrecision(3)).toLocaleString('en-US')} ${unitsText(unit)}`;

const nameOf = (fuel: Fuel) => FUEL_LABELS[fuel].toLowerCase();

function adviceOn({ endUse, billed, predicted }: EndUseFit, fuel: Fuel, isMultifamily: boolean): string {
  const isElectric = fuel === 'electricity';
  const lacksMeters = isMultifamily ? ', vacant units, or meters whose bills are not entered' : '';
  if (billed < predicted) {
    if (endUse === 'heating')
      return `Look for a second heat source, such as a wood stove or ${isElectric ? 'a gas heater' : 'portable heaters'}, rooms that are closed off, insulation that was missed, time away or a shutoff${lacksMeters}.`;
    if (endUse === 'cooling')
      return `Ask whether the cooling works, runs only on the hottest days, or serves only some rooms${isMultifamily ? ', and whether every meter is entered' : ''}.`;
    return `Check the number of occupants and the water heater's fuel, and look for ${isElectric ? 'solar panels' : 'a second water heater'}${lacksMeters}.`;
  }
  if (endUse === 'cooling')
    return 'Look for room air conditioners that are not entered, a dehumidifier, a pool pump, leaking ducts or a low refrigerant charge.';
  return isElectric
    ? "Look for a second heat source, such as portable heaters, for heat tape, or for a heat pump's backup that runs too often."
    : 'Look for a disconnected or leaking duct, open windows, a heated garage or basement that is not entered, or an oven that is used for heat.';
}

/** One for each end use that fails BPI-2400. */
export function causesIn(fuels: readonly FuelFit[], isMultifamily: boolean): string[] {
  const failures = fuels.flatMap(({ fuel, unit, endUses }) =>
    endUses.filter(({ passes }) => !passes).map((use) => ({ ...use, fuel, unit }))
  );
  const heating = failures.filter(({ endUse }) => endUse === 'heating');
  const over = heating.find(({ billed, predicted }) => billed > predicted);
  const under = heating.find(({ billed, predicted }) => billed < predicted);
  return [
    ...(over && under
      ? [
          `Some of the heat seems to come from ${nameOf(over.fuel)} in place of ${nameOf(under.fuel)}. Enter that second heat source with its share, and calibrate again.`
        ]
      : []),
    ...failures.map(
      ({ fuel, unit, ...use }) =>
        `The bills show ${amount(use.billed, unit)} of ${nameOf(fuel)} a year for ${use.endUse === 'baseLoad' ? 'base load' : use.endUse}, and the model ${amount(use.predicted, unit)}. ${adviceOn(use, fuel, isMultifamily)}`
    )
  ];
}

/** For steady use that is more than the usual appliances account for. */
export const undescribedCause = ({ fuel, unit, undescribedPerYear }: FuelFit): string =>
  `${amount(undescribedPerYear, unit)} of ${nameOf(fuel)} a year are used in all seasons by nothing that the audit describes. Look for a water heater that is not entered, a hot water leak, laundry or pool equipment, or a meter that is shared.`;
