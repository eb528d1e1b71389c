// Work on the primary heating system that leaves it in place.
import { hasPilot, isCentral } from '../../audit/house-facts.js';
import type { HeatingSystem, House } from '../../audit/house.js';
import { annualUseMMBtu, type EnergyUse } from '../../energy.js';
import { isGas, isOil } from '../../fuels.js';
import type { Library } from '../../library/library-spec.js';
import { example, priced } from '../costs.js';
import { requirementOf, RULED_OUT, type ExampleCost, type Measure, type Requirement } from '../measure.js';
import { eachPart } from './each-part.js';

/** The parts of a system that these measures take up. A replacement claims them all. */
export const HEATING_CLAIMS = {
  flue: 'heating/flue',
  ignition: 'heating/ignition',
  tuning: 'heating/tuning'
} as const;
const { flue, ignition, tuning } = HEATING_CLAIMS;

interface Definition {
  readonly kind: string;
  readonly label: string;
  readonly example: ExampleCost;
  readonly claims: readonly string[];
  unsuited(system: HeatingSystem): string | undefined;
  change(library: Library, energy: readonly EnergyUse[]): Partial<HeatingSystem>;
  required?(system: HeatingSystem): Requirement | undefined;
}

const retrofit = ({ kind, label, claims, required, ...definition }: Definition) =>
  eachPart({
    kind,
    label,
    unit: 'each',
    timing: 'ranked',
    exampleCosts: [definition.example],
    list: 'heatingSystems',
    whenAbsent: 'There is no heating system.',
    concerns: (system) => system.role === 'primary',
    required,
    treat: (system, { library, withCost }) =>
      definition.unsuited(system) ??
      withCost((cost) => ({
        change: (energy) => definition.change(library, energy),
        materials: [priced(label, cost)],
        claims
      }))
  });

const notGasOrOil = (system: HeatingSystem) =>
  isCentral(system) && (isGas(system.fuel) || isOil(system.fuel))
    ? undefined
    : 'It is not a gas or oil furnace or boiler.';

function noDamper(system: HeatingSystem): string | undefined {
  if (system.ventDamper === 'present') return 'It has a vent damper.';
  if (system.ventDamper === 'none')
    return notGasOrOil(system) ?? 'The auditor did not ask for a vent damper to be evaluated.';
  if (system.burner === 'power' || system.retentionBurner === 'present')
    return 'Its burner already limits the draft.';
  return system.location === 'unconditioned' ? 'It stands in an unconditioned space.' : undefined;
}

const noIid = (system: HeatingSystem) => (hasPilot(system) ? undefined : 'It has no standing gas pilot.');

const addIid = (energy: readonly EnergyUse[]) => ({
  addedIid: { atHeatingMMBtu: annualUseMMBtu(energy, 'heating') }
});

export const heatingRetrofits: readonly Measure<House>[] = [
  retrofit({
    kind: 'thermalVentDamper',
    label: 'Thermal vent damper',
    example: example(10, 110, 140),
    claims: [flue],
    unsuited: (system) =>
      noDamper(system) ?? (isOil(system.fuel) ? 'Oil soot fouls a thermal damper.' : undefined),
    change: () => ({ addedDamper: 'thermal' })
  }),
  retrofit({
    kind: 'electricVentDamper',
    label: 'Electric vent damper',
    example: example(10, 260, 190),
    claims: [flue],
    unsuited: (system) =>
      noDamper(system) ?? (hasPilot(system) ? 'It would choke the standing pilot.' : undefined),
    change: () => ({ addedDamper: 'electric' })
  }),
  retrofit({
    kind: 'iid',
    label: 'Intermittent ignition device',
    example: example(10, 260, 160),
    claims: [ignition],
    unsuited: (system) =>
      noIid(system) ??
      (system.type === 'hotWaterBoiler' ? 'It is not fitted alone to a hot water boiler.' : undefined),
    change: (_library, energy) => addIid(energy)
  }),
  retrofit({
    kind: 'electricVentDamperAndIid',
    label: 'Electric vent damper and IID',
    example: example(10, 520, 300),
    claims: [flue, ignition],
    unsuited: (system) => noDamper(system) ?? noIid(system),
    change: (_library, energy) => ({ addedDamper: 'electric', ...addIid(energy) })
  }),
  retrofit({
    kind: 'flameRetentionBurner',
    label: 'Flame retention burner',
    example: example(10, 900, 300),
    claims: [flue],
    unsuited({ fuel, retentionBurner }) {
      if (!isOil(fuel)) return 'It does not burn oil.';
      if (retentionBurner === 'present') return 'It has one.';
      return retentionBurner === 'none' ? 'The auditor did not ask for one to be evaluated.' : undefined;
    },
    change: () => ({ addedRetentionBurner: true })
  }),
  retrofit({
    kind: 'heatingTuneUp',
    label: 'Heating tune-up',
    example: example(3, 40, 160),
    claims: [tuning],
    required: (system) => requirementOf(system.retrofit === 'requireTuneUp', system),
    unsuited(system) {
      if (system.retrofit === 'requireTuneUp') return undefined;
      return (
        notGasOrOil(system) ??
        (system.retrofit === 'evaluate' || system.retrofit === 'tuneUpOnly' ? undefined : RULED_OUT)
      );
    },
    change: () => ({ tunedUp: true })
  }),
  retrofit({
    kind: 'setbackThermostat',
    label: 'Setback thermostat',
    example: example(15, 90, 60),
    claims: [],
    unsuited(system) {
      if (!isCentral(system) || system.fuel === 'wood' || system.fuel === 'coal')
        return 'It is not a furnace or boiler that a thermostat can set back.';
      return system.setbackThermostat ? 'It has one.' : undefined;
    },
    change: ({ conditions }) => ({ addedSetbackF: conditions.setbackF })
  })
];
