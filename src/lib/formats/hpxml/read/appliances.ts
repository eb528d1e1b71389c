// Refrigerators and lamps. Source of the usual figures: ANSI/RESNET/ICC 301.
import { clamp, sum } from '../../../engine/numbers.js';
import { DAYS_PER_YEAR } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { choiceFor, LAMP_WORDS } from '../vocabulary.js';
import { idOf, locationOf, spaceAt, type Draft, type Dwelling } from './dwelling.js';
import { lacks, usageOf } from './gains.js';

type Lamps = Draft<'lighting'>;
type Lamp = keyof typeof LAMP_WORDS;

const SECOND_REFRIGERATOR_KWH = 243.6;

export function readRefrigerators(hasUnheatedRoom: boolean, dwelling: Dwelling): Draft<'refrigerators'>[] {
  const { details, remarks, bedrooms, isOwn } = dwelling;
  const usualKWh = () => remarks.assume('a refrigerator of usual size', 637 + 18 * bedrooms);
  if (lacks(dwelling, 'Appliances')) return [{ labelKWhPerYear: usualKWh() }];
  return details.all('Appliances/Refrigerator').flatMap((element, index) => {
    const isMain = element.flag('PrimaryIndicator') ?? index === 0;
    const ratedKWh =
      element.positive('RatedAnnualkWh') ??
      (isOwn ? undefined : isMain ? usualKWh() : SECOND_REFRIGERATOR_KWH);
    if (usageOf(element) === 0) return [];
    return {
      name: idOf(element),
      location:
        locationOf(spaceAt(element, 'Location')) ?? (isMain || !hasUnheatedRoom ? 'heated' : 'unconditioned'),
      labelKWhPerYear: ratedKWh && ratedKWh * usageOf(element),
      ...carriedIn(element, CARRIED.refrigerator)
    };
  });
}

/** Each kind's power for the light of a 60 W bulb. */
const WATTS = { incandescent: 60, fluorescent: 15, cfl: 15, led: 10, other: 60 };
const NAMES = {
  incandescent: 'Incandescent lamps',
  fluorescent: 'Fluorescent tubes',
  cfl: 'CFLs',
  led: 'LEDs',
  other: 'Other lamps'
};
const USUAL_HOURS_PER_DAY = 2;
const USUAL_CFL_SHARE = 0.1;

const lampOf = (group: XmlElement): Lamp =>
  choiceFor(LAMP_WORDS, group.chosen('LightingType')?.name) ?? 'incandescent';

/** Lamps that use so much in a year, in a number that gives them ordinary hours. */
function lampsUsing(lamp: Lamp, kWhPerYear: number): Lamps[] {
  const lampHours = (1000 * kWhPerYear) / (DAYS_PER_YEAR * WATTS[lamp]);
  const count = clamp(Math.round(lampHours / USUAL_HOURS_PER_DAY), 1, 50);
  return lampHours < 0.01
    ? []
    : [{ name: NAMES[lamp], lamp, count, watts: WATTS[lamp], hoursPerDay: Math.min(24, lampHours / count) }];
}

function lampsByShare(
  shares: readonly (readonly [Lamp, number])[],
  { details, floorAreaFt2, remarks }: Dwelling
): Lamps[] {
  const baseKWh = remarks.assume(
    'usual hours of lighting',
    (455 + 0.8 * floorAreaFt2) * usageOf(details.first('Lighting'), 'InteriorUsageMultiplier')
  );
  const efficient = shares.filter(([lamp]) => WATTS[lamp] < WATTS.incandescent);
  const fixturesKWh = (0.9 / 0.925) * baseKWh;
  // A tenth of the light comes from portable lamps, which the shares do not cover.
  const incandescentKWh = fixturesKWh * Math.max(0, 1 - sum(efficient, ([, share]) => share)) + 0.1 * baseKWh;
  return [
    ...lampsUsing('incandescent', incandescentKWh),
    ...efficient.flatMap(([lamp, share]) =>
      lampsUsing(lamp, (fixturesKWh * share * WATTS[lamp]) / WATTS.incandescent)
    )
  ];
}

export function readLighting(dwelling: Dwelling): Lamps[] {
  const { details, remarks } = dwelling;
  if (lacks(dwelling, 'Lighting')) return lampsByShare([['cfl', USUAL_CFL_SHARE]], dwelling);
  const all = details.all('Lighting/LightingGroup');
  const groups = all.filter((group) => (group.word('Location') ?? 'interior') === 'interior');
  if (groups.length < all.length) remarks.add('leftOut', 'outdoor and garage lighting');
  const counted = groups.flatMap((group): Lamps[] => {
    const count = group.positive('Count') ?? group.positive('NumberofUnits');
    if (!count) return lampsUsing(lampOf(group), group.number('Load/Value') ?? 0);
    return [
      {
        name: idOf(group),
        lamp: lampOf(group),
        count,
        watts: group.positive('AverageWattage') ?? WATTS[lampOf(group)],
        hoursPerDay:
          group.positive('AverageHoursPerDay') ??
          remarks.assume('usual hours of lighting', USUAL_HOURS_PER_DAY),
        ...carriedIn(group, CARRIED.lamps)
      }
    ];
  });
  if (counted.length > 0 || dwelling.residents === 0) return counted;
  const fractions = details.first('Lighting/LightingFractions');
  const shares = fractions
    ? (
        [
          ['cfl', 'CFL'],
          ['fluorescent', 'LFL'],
          ['led', 'LED']
        ] as const
      ).map(([lamp, name]) => [lamp, fractions.number(`Fraction${name}`, 1) ?? 0] as const)
    : groups.map((group) => [lampOf(group), group.number('FractionofUnitsInLocation', 1) ?? 0] as const);
  return shares.length > 0 ? lampsByShare(shares, dwelling) : [];
}
