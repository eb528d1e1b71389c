// Lighting and refrigerators (MulTEA manual, 4.5, 4.6, Table 5.1 and Table A.7.1).
import { LAMP_RETROFITS, type LampRetrofit } from '../../../audit/multifamily/systems/electric-loads.js';
import type { Lamps } from '../../../audit/multifamily/systems/parts.js';
import { lampLifeYears } from '../../lamp-life.js';
import { examplePer } from '../costing.js';
import { onEach, type Definition, type Treatment } from '../on-each.js';

/** The manual has none for an LED or another lamp: those are our assumptions. */
const LIFE_HOURS = {
  incandescent: 1000,
  halogen: 4000,
  fluorescent: 10_000,
  cfl: 10_000,
  led: 15_000,
  other: 10_000,
  ballast: 30_000
};

const lifeOf = ({ newLifeHours, hoursPerDay }: Lamps, kind: keyof typeof LIFE_HOURS) =>
  lampLifeYears(newLifeHours ?? LIFE_HOURS[kind], hoursPerDay);

type LampWork = Omit<Treatment<Lamps>, 'takes'> | string;

const onLamps = (
  key: LampRetrofit,
  details: Pick<Definition<'lamps'>, 'label' | 'unit' | 'example'>,
  treat: (lamps: Lamps) => LampWork
) =>
  onEach({
    ...details,
    list: 'lamps',
    kind: LAMP_RETROFITS[key].kind,
    key,
    isOn: ({ retrofit }) => retrofit === key,
    treat(lamps) {
      const work = treat(lamps);
      return typeof work === 'string' ? work : { ...work, takes: ['lamps'] };
    }
  });

const control = (key: LampRetrofit, label: string, materialUsd: number, laborUsd: number) =>
  onLamps(
    key,
    { label, unit: 'control', example: examplePer('each', 12, materialUsd, laborUsd) },
    ({ hoursPerDay, newHoursPerDay, deviceCount }) =>
      newHoursPerDay >= hoursPerDay
        ? 'Enter the shorter use that the controls will bring.'
        : { change: { hoursPerDay: newHoursPerDay }, quantities: { each: deviceCount } }
  );

const relamped = ({ newLamp, newWatts, newCount }: Lamps) => ({
  lamp: newLamp,
  watts: newWatts,
  count: newCount
});

export const ELECTRIC_MEASURES = [
  onLamps(
    'replaceLamps',
    { label: 'Replace lamps', unit: 'lamp', example: examplePer('each', 10, 4, 3) },
    (lamps) => ({
      change: relamped(lamps),
      quantities: { each: lamps.newCount },
      lifeYears: lifeOf(lamps, lamps.newLamp)
    })
  ),
  onLamps(
    'delamp',
    { label: 'Delamp', unit: 'existing lamp', example: examplePer('each', 20, 0, 3) },
    ({ count, newCount }) =>
      newCount >= count
        ? 'Enter the smaller number of lamps that will be left.'
        : { change: { count: newCount }, quantities: { each: count } }
  ),
  onLamps(
    'ballasts',
    { label: 'Replace old ballasts', unit: 'ballast', example: examplePer('each', 10, 20, 30) },
    (lamps) =>
      lamps.lamp !== 'fluorescent' || lamps.electronicBallast
        ? 'Only fluorescent lamps with magnetic ballasts gain from new ones.'
        : {
            change: { electronicBallast: true },
            quantities: { each: lamps.deviceCount },
            lifeYears: lifeOf(lamps, 'ballast')
          }
  ),
  control('motionSensors', 'Motion sensors for lights', 40, 50),
  control('timers', 'Timers for lights', 30, 50),
  control('photoSensors', 'Photo sensors for lights', 20, 50),
  // It has no usual cost, so the auditor's adjustment is the whole of it.
  onLamps(
    'combined',
    { label: 'Combined lighting work', unit: 'job', example: examplePer('each', 12, 0, 0) },
    (lamps) => ({
      change: {
        ...relamped(lamps),
        hoursPerDay: lamps.newHoursPerDay,
        electronicBallast: lamps.electronicBallast || lamps.newBallasts
      },
      quantities: { each: 1 },
      lifeYears: lamps.lifeYears
    })
  ),
  onEach({
    kind: 'mfRefrigerators',
    label: 'Replace refrigerators in the building',
    list: 'refrigerators',
    key: 'replace',
    unit: 'refrigerator',
    example: examplePer('each', 15, 700, 100),
    treat: ({ count, newKWhPerYear }) => ({
      change: { method: 'label', labelKWhPerYear: newKWhPerYear, age: 'under5', doorSeal: 'good' } as const,
      quantities: { each: count },
      takes: ['unit']
    })
  })
];
