// Work on water heaters and their pipes (MulTEA manual, 4.10 and Table 5.1).
import type { Multifamily } from '../../../audit/multifamily/building.js';
import { loopsFt } from '../../../audit/multifamily/systems/facts.js';
import { newAnswers } from '../../../audit/multifamily/systems/fields.js';
import type { CentralWaterHeater, WaterHeater } from '../../../audit/multifamily/systems/parts.js';
import { hotWaterShares } from '../../../audit/multifamily/systems/shares.js';
import {
  centralHeaterFields,
  heaterFields,
  pumpFields
} from '../../../audit/multifamily/systems/water-heaters.js';
import { examplePer } from '../costing.js';
import { NO_CHANGE, NO_THICKER, onEach } from '../on-each.js';

type Heater = WaterHeater | CentralWaterHeater;

/** Fewer or more heaters than before go on serving the same units. */
function sameShare(heater: Heater, building: Multifamily) {
  const { own, central } = hotWaterShares(building);
  const share = [...own, ...central].find(({ part }) => part === heater)?.share;
  return heater.newCount !== heater.count && share ? { sharePercent: 100 * share } : {};
}

const setPoint = ({ count, setPointF, newSetPointF }: Heater) =>
  newSetPointF === setPointF
    ? NO_CHANGE
    : { change: { setPointF: newSetPointF }, quantities: { each: count }, takes: ['setPoint'] };

/** Only one entry may go, and never the last. */
const removal = ({ count }: Heater, { waterHeaters, centralWaterHeaters }: Multifamily) =>
  waterHeaters.length + centralWaterHeaters.length === 1
    ? 'It would leave the building with no hot water.'
    : {
        change: null,
        quantities: { each: count },
        takes: ['tank', 'setPoint', 'pipes', 'pump'],
        claims: ['hot water']
      };

const LIFE_YEARS = { inUnits: 13, central: 20 };

export const WATER_HEATING_MEASURES = [
  onEach({
    kind: 'mfWaterHeaterReplacement',
    label: 'Replace water heaters in the units',
    list: 'waterHeaters',
    key: 'replace',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.inUnits, 1000, 500),
    treat: (heater, building) => ({
      change: { ...newAnswers(heater, heaterFields), ...sameShare(heater, building), wrapR: 0 },
      quantities: { each: heater.newCount },
      takes: ['tank']
    })
  }),
  onEach({
    kind: 'mfWaterTemperature',
    label: 'Change the water temperature in the units',
    list: 'waterHeaters',
    key: 'changeSetPoint',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.inUnits, 0, 15),
    treat: setPoint
  }),
  onEach({
    kind: 'mfTankWrap',
    label: 'Wrap water heaters in the units',
    list: 'waterHeaters',
    key: 'wrap',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.inUnits, 30, 30),
    treat: ({ count, wrapR, newWrapR }) =>
      newWrapR <= wrapR
        ? NO_THICKER
        : { change: { wrapR: newWrapR }, quantities: { each: count }, takes: ['tank'] }
  }),
  onEach({
    kind: 'mfHeaterPipeInsulation',
    label: 'Insulate water heater pipes in the units',
    list: 'waterHeaters',
    key: 'insulatePipes',
    example: examplePer('ft', LIFE_YEARS.inUnits, 1, 2),
    costingUnits: ['each', 'ft'],
    treat({ type, count, insulatedPipeFt, pipeInsulationIn, newInsulatedPipeFt, newPipeInsulationIn }) {
      if (type === 'tankless') return 'A tankless heater keeps no pipe warm.';
      if (newInsulatedPipeFt <= insulatedPipeFt && newPipeInsulationIn <= pipeInsulationIn) return NO_THICKER;
      return {
        change: { insulatedPipeFt: newInsulatedPipeFt, pipeInsulationIn: newPipeInsulationIn },
        quantities: { each: count, ft: count * newInsulatedPipeFt },
        takes: ['pipes']
      };
    }
  }),
  onEach({
    kind: 'mfWaterHeaterRemoval',
    label: 'Eliminate water heaters in the units',
    list: 'waterHeaters',
    key: 'eliminate',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.inUnits, 0, 150),
    treat: removal
  }),
  onEach({
    kind: 'mfCentralHeaterReplacement',
    label: 'Replace central water heaters',
    list: 'centralWaterHeaters',
    key: 'replace',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.central, 7000, 3000),
    treat: (heater, building) => ({
      change: { ...newAnswers(heater, centralHeaterFields), ...sameShare(heater, building) },
      quantities: { each: heater.newCount },
      takes: ['tank']
    })
  }),
  onEach({
    kind: 'mfCentralWaterTemperature',
    label: 'Change the central water temperature',
    list: 'centralWaterHeaters',
    key: 'changeSetPoint',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.central, 0, 100),
    treat: setPoint
  }),
  onEach({
    kind: 'mfLoopInsulation',
    label: 'Insulate the hot water loop',
    list: 'centralWaterHeaters',
    key: 'insulatePipes',
    example: examplePer('ft', LIFE_YEARS.central, 3, 4),
    costingUnits: ['each', 'ft'],
    treat: (heater, building) =>
      heater.newPipeInsulationIn <= heater.pipeInsulationIn
        ? NO_THICKER
        : {
            change: { pipeInsulationIn: heater.newPipeInsulationIn },
            quantities: { each: heater.count, ft: loopsFt(heater, building) },
            takes: ['pipes']
          }
  }),
  onEach({
    kind: 'mfCirculationPump',
    label: 'Replace the hot water circulation pump',
    list: 'centralWaterHeaters',
    key: 'replacePump',
    unit: 'loop',
    example: examplePer('each', LIFE_YEARS.central, 1200, 500),
    treat: (heater) => ({
      change: { ...newAnswers(heater, pumpFields), recirculation: heater.newRecirculation },
      quantities: { each: heater.loopCount },
      takes: ['pump']
    })
  }),
  onEach({
    kind: 'mfCentralHeaterRemoval',
    label: 'Eliminate central water heaters',
    list: 'centralWaterHeaters',
    key: 'eliminate',
    unit: 'water heater',
    example: examplePer('each', LIFE_YEARS.central, 0, 800),
    treat: removal
  })
];
