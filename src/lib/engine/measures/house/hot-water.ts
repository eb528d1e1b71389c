import { tankInsulationR } from '../../audit/house-facts.js';
import type { House, WaterHeater } from '../../audit/house.js';
import { FUEL_LABELS } from '../../fuels.js';
import { costOf, example, NO_COST, priced, quotedJob } from '../costs.js';
import { onWholeBuilding, refuse, requirementOf, type Measure } from '../measure.js';
import { eachPart } from './each-part.js';
import { withPart } from './edit-house.js';

export const NO_HEATER = 'No water heater is entered.';
const common = { unit: 'each', timing: 'alone', list: 'waterHeaters', whenAbsent: NO_HEATER } as const;
const tankClaim = ({ id }: WaterHeater) => `waterHeaters/${id}/tank`;

/** The tank insulation above which a wrap is not offered. Source: ORNL's 2021 engine. */
const enoughR = ({ location, fuel }: WaterHeater) =>
  location === 'heated' ? 8 : fuel === 'electricity' ? 12.4 : 9.9;

const tankWrap = eachPart({
  ...common,
  kind: 'waterHeaterWrap',
  label: 'Water heater tank wrap',
  exampleCosts: [example(13, 35, 45)],
  treat(heater, { library, withCost }) {
    const existingR = tankInsulationR(heater);
    if (heater.type === 'tankless') return 'It has no tank.';
    if (heater.tankWrapped) return 'It is wrapped already.';
    if (existingR === undefined) return "The tank's insulation is not entered.";
    if (existingR > enoughR(heater)) return `The tank has more than R-${enoughR(heater)} already.`;
    const addedWrapR = library.products.tankWrapR;
    return withCost((cost) => ({
      change: { addedWrapR },
      materials: [priced(`Water heater wrap, R-${addedWrapR}`, cost)],
      claims: [tankClaim(heater)]
    }));
  }
});

const pipeInsulation = eachPart({
  ...common,
  kind: 'pipeInsulation',
  label: 'Water heater pipe insulation',
  exampleCosts: [example(13, 10, 20)],
  treat: (heater, { withCost }) =>
    heater.pipesInsulated
      ? 'The pipe is insulated already.'
      : withCost((cost) => ({
          change: { addedPipeInsulation: true },
          materials: [priced('Pipe insulation, ½ in foam, 5 ft', cost)]
        }))
});

const TYPE_NAMES = { storage: 'storage', heatPump: 'heat pump', tankless: 'tankless' };

const replacement = eachPart({
  ...common,
  kind: 'waterHeaterReplacement',
  label: 'Water heater replacement',
  exampleCosts: [],
  required: (heater) => requirementOf(heater.replacementRequired, heater),
  treat(heater) {
    const { newType: type, newFuel: fuel, newModel } = heater;
    if (type === 'none') return 'No replacement is described.';
    const description = `Water heater, ${TYPE_NAMES[type]}, ${FUEL_LABELS[fuel].toLowerCase()}${newModel ? `: ${newModel}` : ''}`;
    return {
      change: {
        type,
        fuel,
        tankGal: heater.newTankGal,
        energyFactor: heater.newEnergyFactor,
        uniformEnergyFactor: heater.newUniformEnergyFactor,
        recoveryEfficiency: heater.newRecoveryEfficiency,
        inputKBtuPerHr: heater.newInputKBtuPerHr
      },
      lifeYears: heater.newLifeYears,
      materials: [
        quotedJob(description, { materialUsd: heater.materialCostUsd, otherUsd: heater.addedCostUsd })
      ],
      claims: [tankClaim(heater)]
    };
  }
});

const showerHeads: Measure<House> = {
  kind: 'showerHeads',
  label: 'Low-flow shower heads',
  unit: 'each',
  timing: 'alone',
  exampleCosts: [example(15, 15, 20)],
  propose({ showers: { count, flowGpm }, waterHeaters }, { library }) {
    const newFlowGpm = library.products.showerFlowGpm;
    const cost = costOf(library, this.kind);
    if (!count) return [refuse('No shower heads are entered.')];
    if (waterHeaters.length === 0) return [refuse(NO_HEATER)];
    if (flowGpm <= newFlowGpm) return [refuse(`They run at ${newFlowGpm} gal/min or less already.`)];
    if (!cost) return [refuse(NO_COST)];
    return [
      onWholeBuilding({
        lifeYears: cost.lifeYears,
        materials: [
          priced(`Shower head, ${newFlowGpm} gal/min`, cost, { quantity: count, unit: 'each', pieces: count })
        ],
        apply: (current) => withPart(current, 'showers', { ...current.showers, newFlowGpm })
      })
    ];
  }
};

export const hotWaterMeasures: readonly Measure<House>[] = [
  tankWrap,
  pipeInsulation,
  showerHeads,
  replacement
];
