import { isBoiler, isFurnace, primaryHeating } from '../../audit/house-facts.js';
import type { CoolingSystem, HeatingSystem, House } from '../../audit/house.js';
import { FUEL_LABELS } from '../../fuels.js';
import type { Library } from '../../library/library-spec.js';
import { sum } from '../../numbers.js';
import { hspfFromHspf2, seerFromSeer2 } from '../../physics/ratings.js';
import { costOf, NO_COST, quotedJob } from '../costs.js';
import { requirementOf, RULED_OUT, type Measure } from '../measure.js';
import { coolingClaim, withSeer } from './cooling.js';
import { changePart, withPart } from './edit-house.js';
import { HEATING_CLAIMS } from './heating-retrofits.js';

interface NewSystem {
  readonly description: string;
  readonly change: Partial<HeatingSystem>;
  readonly materialUsd: number | undefined;
  readonly laborUsd: number | undefined;
  /** A cooling unit that goes with it, and the SEER of what takes its place. */
  readonly cooling?: { readonly unit: CoolingSystem; readonly seer: number };
}

interface Definition {
  readonly kind: string;
  readonly label: string;
  readonly exampleLifeYears: number;
  isRequired(system: HeatingSystem): boolean;
  /** What would go in, or the reason why nothing would. */
  choose(system: HeatingSystem, house: House, library: Library): NewSystem | string;
}

/** The new system takes over the heat of the secondary systems that go with the old one. */
function install(house: House, { change, cooling }: NewSystem): House {
  const old = primaryHeating(house);
  const sharePercent =
    old.sharePercent +
    sum(house.heatingSystems, (system) => (system.replaceWithPrimary ? system.sharePercent : 0));
  const kept = withPart(
    house,
    'heatingSystems',
    house.heatingSystems.filter((system) => !system.replaceWithPrimary)
  );
  const heated = changePart(kept, 'heatingSystems', old.id, { ...change, sharePercent, isNew: true });
  return cooling
    ? changePart(heated, 'coolingSystems', cooling.unit.id, { ...withSeer(cooling.seer), type: 'heatPump' })
    : heated;
}

const replacement = ({ kind, label, exampleLifeYears, isRequired, choose }: Definition): Measure<House> => ({
  kind,
  label,
  unit: 'each',
  timing: 'ranked',
  // The library gives the life alone. Costs differ too much from house to house, and are entered with the system.
  exampleCosts: [{ lifeYears: exampleLifeYears }],
  propose(house, { library }) {
    const system = primaryHeating(house);
    const required = requirementOf(isRequired(system), system);
    const chosen = choose(system, house, library);
    const cost = costOf(library, kind);
    if (typeof chosen === 'string' || !cost)
      return [{ components: [system], because: typeof chosen === 'string' ? chosen : NO_COST, required }];
    const { cooling } = chosen;
    return [
      {
        key: system.id,
        components: [
          system,
          ...house.heatingSystems.filter((other) => other.replaceWithPrimary),
          ...(cooling ? [cooling.unit] : [])
        ],
        lifeYears: cost.lifeYears,
        materials: [quotedJob(chosen.description, chosen)],
        claims: [...Object.values(HEATING_CLAIMS), ...(cooling ? [coolingClaim(cooling.unit)] : [])],
        required,
        // NEAT ranks a new system without its ducts' losses and without any cooling that comes with it.
        rankAs: (current) =>
          install(current, {
            ...chosen,
            change: { ...chosen.change, withoutDuctLoss: true },
            cooling: undefined
          }),
        apply: (current) => install(current, chosen)
      }
    ];
  }
});

const evaluatesReplacement = ({ retrofit }: HeatingSystem) =>
  retrofit === 'evaluate' || retrofit === 'replacementOnly';

function fired(
  system: HeatingSystem,
  afuePercent: number | undefined,
  materialUsd: number | undefined,
  laborUsd: number | undefined
): NewSystem | string {
  if (system.type === 'heatPump' || system.newFuel === 'electricity')
    return 'Electric heat is replaced with a heat pump or new resistance heat.';
  if (afuePercent === undefined) return 'No AFUE is entered for the replacement.';
  const unit = isBoiler(system) ? 'boiler' : isFurnace(system) ? 'furnace' : 'heater';
  return {
    description: `${FUEL_LABELS[system.newFuel]} ${unit}, AFUE ${afuePercent}%`,
    change: { fuel: system.newFuel, afuePercent },
    materialUsd,
    laborUsd
  };
}

const highEfficiency = (kind: string, unit: string, suits: (system: HeatingSystem) => boolean) =>
  replacement({
    kind,
    label: `High-efficiency ${unit}`,
    exampleLifeYears: 15,
    isRequired: (system) => system.retrofit === 'requireHighEfficiency' && suits(system),
    choose(system) {
      if (!suits(system)) return `The primary system is not a ${unit}.`;
      if (!evaluatesReplacement(system) && system.retrofit !== 'requireHighEfficiency') return RULED_OUT;
      return fired(system, system.highAfuePercent, system.highMaterialCostUsd, system.highLaborCostUsd);
    }
  });

function coolingToReplace(
  { replacesCoolingId }: HeatingSystem,
  { coolingSystems }: House
): CoolingSystem | undefined {
  const likeliest = (a: CoolingSystem, b: CoolingSystem) =>
    Number(b.type === 'heatPump') - Number(a.type === 'heatPump') ||
    b.cooledAreaFt2 - a.cooledAreaFt2 ||
    (a.id < b.id ? -1 : 1);
  return coolingSystems.find(({ id }) => id === replacesCoolingId) ?? coolingSystems.toSorted(likeliest)[0];
}

export const heatingReplacements: readonly Measure<House>[] = [
  replacement({
    kind: 'heatingReplacement',
    label: 'Heating system replacement',
    exampleLifeYears: 18,
    isRequired: ({ retrofit }) => retrofit === 'requireStandard' || retrofit === 'requireResistance',
    choose(system) {
      const { retrofit, materialCostUsd: materialUsd, laborCostUsd: laborUsd } = system;
      if (retrofit === 'requireResistance') {
        return {
          description: 'Electric resistance heat',
          change: { type: 'fixedResistance', fuel: 'electricity', location: 'heated' },
          materialUsd,
          laborUsd
        };
      }
      return evaluatesReplacement(system) || retrofit === 'requireStandard'
        ? fired(system, system.standardAfuePercent, materialUsd, laborUsd)
        : RULED_OUT;
    }
  }),
  highEfficiency('highEfficiencyFurnace', 'furnace', (system) => !isBoiler(system)),
  highEfficiency('highEfficiencyBoiler', 'boiler', isBoiler),
  replacement({
    kind: 'heatPump',
    label: 'Heat pump',
    exampleLifeYears: 15,
    isRequired: ({ retrofit }) => retrofit === 'requireHeatPump',
    choose(system, house, { products }) {
      const { retrofit, newHspf, newHspf2, newSeer2, configuration } = system;
      if (retrofit !== 'evaluateHeatPump' && retrofit !== 'requireHeatPump')
        return 'The auditor did not ask for one to be evaluated.';
      const unit = coolingToReplace(system, house);
      return {
        description: `Heat pump, ${newHspf === undefined ? `HSPF2 ${newHspf2}` : `HSPF ${newHspf}`}`,
        change: {
          type: 'heatPump',
          fuel: 'electricity',
          hspf: newHspf ?? hspfFromHspf2(newHspf2 ?? 0, configuration)
        },
        materialUsd: system.materialCostUsd,
        laborUsd: system.laborCostUsd,
        cooling: unit && {
          unit,
          seer: newSeer2 === undefined ? products.heatPumpSeer : seerFromSeer2(newSeer2, configuration, true)
        }
      };
    }
  })
];
