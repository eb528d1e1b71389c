import { ratedSeer } from '../../audit/house-facts.js';
import type { CoolingSystem, House } from '../../audit/house.js';
import { clamp } from '../../numbers.js';
import { suitsEvaporativeCooling } from '../../physics/evaporative-cooling.js';
import { seerInClimate } from '../../physics/ratings.js';
import { KBTU_PER_HR_PER_TON } from '../../units.js';
import type { Climate } from '../../weather/climate.js';
import { costAtSize, costOf, costsOf, example, NO_COST, priced } from '../costs.js';
import { refuse, requirementOf, RULED_OUT, type Measure } from '../measure.js';
import { eachPart } from './each-part.js';
import { changeParts } from './edit-house.js';

export const coolingClaim = ({ id }: CoolingSystem): string => `coolingSystems/${id}`;

export const withSeer = (seer: number): Partial<CoolingSystem> => ({
  seer,
  seer2: undefined,
  ceer: undefined,
  yearMade: undefined
});

const REPLACE_BELOW_SEER = 9;
const TUNE_UP_BELOW_SEER = 10;

const hasCompressor = ({ type }: CoolingSystem) => type !== 'evaporative';

const workingSeer = (unit: CoolingSystem, { design }: Climate) =>
  unit.type === 'room' ? ratedSeer(unit) : seerInClimate(ratedSeer(unit), design.ratingSummerF);

export const coolingTuneUp = eachPart({
  kind: 'coolingTuneUp',
  label: 'A/C tune-up',
  unit: 'each',
  timing: 'ranked',
  exampleCosts: [example(3, 40, 160)],
  list: 'coolingSystems',
  whenAbsent: 'There is no air conditioner.',
  concerns: hasCompressor,
  required: (unit) => requirementOf(unit.retrofit === 'requireTuneUp', unit),
  treat(unit, { climate, withCost }) {
    if (unit.retrofit === 'none') return RULED_OUT;
    if (unit.retrofit !== 'requireTuneUp' && unit.type === 'heatPump')
      return 'A heat pump is tuned only if the auditor requires it.';
    if (unit.retrofit !== 'requireTuneUp' && workingSeer(unit, climate) >= TUNE_UP_BELOW_SEER)
      return `It runs at SEER ${TUNE_UP_BELOW_SEER} or better.`;
    return withCost((cost) => ({
      change: { tunedUp: true },
      materials: [priced('A/C tune-up', cost)],
      claims: [coolingClaim(unit)]
    }));
  }
});

/** Central units come in half tons, from 1½ to 4½. */
const centralSizeKBtuPerHr = (kBtuPerHr: number) =>
  KBTU_PER_HR_PER_TON * clamp(Math.round((2 * kBtuPerHr) / KBTU_PER_HR_PER_TON) / 2, 1.5, 4.5);

const replacement = (
  type: 'room' | 'central',
  examples: readonly (readonly [kBtuPerHr: number, materialUsd: number, laborUsd: number])[]
) =>
  eachPart({
    kind: `${type}AcReplacement`,
    label: `${type === 'room' ? 'Room' : 'Central'} A/C replacement`,
    unit: 'each',
    timing: 'ranked',
    exampleCosts: examples.map(([capacityKBtuPerHr, materialUsd, laborUsd]) =>
      example(15, materialUsd, laborUsd, { capacityKBtuPerHr })
    ),
    list: 'coolingSystems',
    whenAbsent: `There is no ${type} air conditioner.`,
    concerns: (unit) => unit.type === type,
    required: (unit) => requirementOf(unit.retrofit === 'replace', unit),
    treat(unit, { library, climate }) {
      if (unit.retrofit === 'none') return RULED_OUT;
      if (unit.retrofit !== 'replace' && workingSeer(unit, climate) >= REPLACE_BELOW_SEER)
        return `It runs at SEER ${REPLACE_BELOW_SEER} or better.`;
      const kBtuPerHr =
        type === 'room' ? unit.capacityKBtuPerHr : centralSizeKBtuPerHr(unit.capacityKBtuPerHr);
      const cost = costAtSize(
        costsOf(library, `${type}AcReplacement`).map((entry) => [entry.capacityKBtuPerHr ?? 0, entry]),
        kBtuPerHr
      );
      if (!cost) return NO_COST;
      const seer = library.products[`${type}Seer`];
      return {
        change: withSeer(seer),
        lifeYears: cost.lifeYears,
        materials: [
          priced(
            `${type === 'room' ? 'Room' : 'Central'} air conditioner, ${kBtuPerHr} kBtu/h, SEER ${seer}`,
            cost
          )
        ],
        claims: [coolingClaim(unit)]
      };
    }
  });

export const coolingReplacements: readonly Measure<House>[] = [
  replacement('room', [
    [5, 300, 120],
    [15, 650, 120],
    [25, 950, 120]
  ]),
  replacement('central', [
    [24, 3000, 1400],
    [36, 3600, 1400],
    [48, 4200, 1400]
  ])
];

export const evaporativeCooler: Measure<House> = {
  kind: 'evaporativeCooler',
  label: 'Evaporative cooler',
  unit: 'each',
  timing: 'ranked',
  exampleCosts: [example(15, 1100, 800)],
  propose(house, { library, climate }) {
    const units = house.coolingSystems.filter(hasCompressor);
    const cost = costOf(library, this.kind);
    if (units.length === 0) return [refuse('There is no air conditioner to replace.')];
    if (!suitsEvaporativeCooling(climate)) return [refuse('Summers here are not hot and dry enough.')];
    if (!cost) return [refuse(NO_COST)];
    return [
      {
        key: '',
        components: units,
        lifeYears: cost.lifeYears,
        materials: [priced(this.label, cost)],
        claims: units.map(coolingClaim),
        apply: (current) => changeParts(current, 'coolingSystems', () => ({ type: 'evaporative' as const }))
      }
    ];
  }
};
