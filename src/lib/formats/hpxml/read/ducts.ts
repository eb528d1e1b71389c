// The ducts of all systems as one. Source of the defaults: OpenStudio-HPXML's documentation, "Workflow Inputs".
import type { HouseDocument } from '../../../engine/audit/house.js';
import { sum } from '../../../engine/numbers.js';
import { DUCT_BLOWER_EXPONENT, flowAtPressureCfm } from '../../../engine/physics/air-flow.js';
import { KBTU_PER_HR_PER_TON } from '../../../engine/units.js';
import type { XmlElement } from '../../xml/element.js';
import { CARRIED, carriedIn } from '../extension.js';
import { entryFor, type Space } from '../vocabulary.js';
import { FT2_PER_TON } from './cooling.js';
import { isAttic, isHeated, isSubspace, numbered, spaceAt, times, type Dwelling } from './dwelling.js';
import { distributionOf, kBtuPerHr, plantOf } from './plant.js';
import { areaOf, type Surface } from './surfaces.js';

type Ducts = NonNullable<HouseDocument['ducts']>;
type Run = Required<Omit<NonNullable<Ducts['otherRuns']>[number], 'id' | 'name'>>;
type Side = Run['side'];

const AIR = 'DistributionSystemType/AirDistribution';
const SIDES = ['supply', 'return'] as const;
const CFM_PER_TON = { compressor: 360, furnace: 240 };
const BARE_DIAMETER_IN = 8;
const USUAL_PLACES: readonly Space[] = [
  'heatedBasement',
  'basement',
  'ventedCrawlspace',
  'crawlspace',
  'ventedAttic',
  'unventedAttic',
  'garage'
];

// Sillbox's own round figures, for what the file gives only in words.
const BURIED_R = { 'partially buried': 2, 'fully buried': 7, 'deeply buried': 16 };
const OBSERVED_LEAKAGE = {
  'connections sealed w mastic': 0.03,
  'no observable leaks': 0.08,
  'some observable leaks': 0.15,
  'significant leaks': 0.25,
  'catastrophic leaks': 0.4
};
const FILMS_R = 1.5;
const R_PER_IN = 3;

function placeOf(space: Space): Run['location'] | undefined {
  if (isHeated(space) || space === 'neighbor') return undefined;
  if (isAttic(space)) return 'attic';
  if (isSubspace(space)) return 'subspace';
  return space === 'garage' || space === 'buffer' ? 'garage' : 'outdoors';
}

const insulationOf = (duct: XmlElement) =>
  (duct.number('DuctInsulationRValue') ??
    times(duct.number('DuctInsulationThickness'), R_PER_IN) ??
    Math.max(0, (duct.number('DuctEffectiveRValue') ?? 0) - FILMS_R)) +
  (entryFor(BURIED_R, duct.word('DuctBuriedInsulationLevel')) ?? 0);

const sidesOf = (element: XmlElement) => SIDES.filter((side) => (element.word('DuctType') ?? side) === side);

function runsOf(distribution: XmlElement, servedFt2: number, usualPlace: Space, dwelling: Dwelling): Run[] {
  const { remarks, stories, floorAreaFt2, footprintFt2 } = dwelling;
  const ducts = distribution.all(`${AIR}/Ducts`);
  const registers =
    distribution.number(`${AIR}/NumberofReturnRegisters`) ?? Math.ceil(floorAreaFt2 / footprintFt2 - 1e-6);
  const wholeFt2 = { supply: 0.27 * servedFt2, return: Math.min(0.25, 0.05 * registers) * servedFt2 };
  const countOn = (side: Side) => ducts.filter((duct) => sidesOf(duct).includes(side)).length;
  const alike = { supply: countOn('supply'), return: countOn('return') };
  return ducts.flatMap((duct) =>
    sidesOf(duct).flatMap((side) => {
      const stated = spaceAt(duct, 'DuctLocation');
      const space = stated ?? remarks.assume('ducts in the usual place for the house', usualPlace);
      const location = placeOf(space);
      if (!location) return [];
      const share = duct.number('FractionDuctArea', 1) ?? (stated || stories <= 1 ? 1 : 0.75) / alike[side];
      const areaFt2 =
        (times(duct.number('DuctSurfaceArea'), 1 / sidesOf(duct).length) ??
          remarks.assume('duct areas from the floor area', share * wholeFt2[side])) *
        (duct.number('extension/DuctSurfaceAreaMultiplier') ?? 1);
      // Half of a duct's loss in a wall, and less in the ground, is as good as outdoors.
      const isSheltered =
        space === 'ground' || space === 'belly' || duct.word('DuctLocation') === 'exterior wall';
      if (isSheltered)
        remarks.add('approximated', 'ducts in a wall, slab or belly, as half their area outdoors');
      return areaFt2 < 0.2
        ? []
        : { side, location, areaFt2: areaFt2 / (isSheltered ? 2 : 1), insulationR: insulationOf(duct) };
    })
  );
}

function blowerCfm(systems: readonly XmlElement[], servedFt2: number): number {
  const tons = (path: string, among: readonly XmlElement[]) =>
    Math.max(0, ...among.map((system) => kBtuPerHr(system, path) ?? 0)) / KBTU_PER_HR_PER_TON;
  const pumps = systems.filter(({ name }) => name === 'HeatPump');
  return (
    CFM_PER_TON.compressor * (tons('CoolingCapacity', systems) || tons('HeatingCapacity', pumps)) ||
    CFM_PER_TON.furnace * tons('HeatingCapacity', systems) ||
    (CFM_PER_TON.compressor * servedFt2) / FT2_PER_TON
  );
}

/** One side's leakage to outside, as a share of the blower's flow. */
function leakageOf(
  distribution: XmlElement,
  side: Side,
  flowCfm: number,
  hasRuns: boolean,
  { remarks, isOwn }: Dwelling
): number {
  const tests = distribution
    .all(`${AIR}/DuctLeakageMeasurement`)
    .filter((test) => sidesOf(test).includes(side));
  const measured = tests.filter((test) => test.text('DuctLeakage/Value'));
  const test = measured.find((test) => test.word('DuctLeakage/TotalOrToOutside') !== 'total') ?? measured[0];
  if (!test) {
    const observed = tests
      .map((test) => entryFor(OBSERVED_LEAKAGE, test.word('LeakinessObservedVisualInspection')))
      .find(Boolean);
    if (!hasRuns || isOwn) return 0;
    return (
      remarks.assume(
        'duct leakage typical of how the ducts look',
        observed ?? OBSERVED_LEAKAGE['some observable leaks']
      ) / 2
    );
  }
  const isTotal = test.word('DuctLeakage/TotalOrToOutside') === 'total';
  if (isTotal && hasRuns)
    remarks.add('approximated', "the ducts' leakage to outside, as half of their total");
  const value =
    ((test.number('DuctLeakage/Value') ?? 0) / sidesOf(test).length) * (isTotal ? Number(hasRuns) / 2 : 1);
  const units = test.word('DuctLeakage/Units');
  if (units === 'percent') return value > 1 ? value / 100 : value;
  return flowAtPressureCfm(value, units === 'cfm50' ? 50 : 25, 25, DUCT_BLOWER_EXPONENT) / flowCfm;
}

/** The audit insulates bare supply ducts in one place: the one that has more of them. */
function bareAmong(runs: readonly Run[]): Run[] {
  const bareIn = (place: Run['location']) =>
    runs.filter(
      ({ side, location, insulationR }) => side === 'supply' && insulationR === 0 && location === place
    );
  return bareIn(areaOf(bareIn('attic')) >= areaOf(bareIn('subspace')) ? 'attic' : 'subspace');
}

function sorted(runs: readonly Run[], bare: readonly Run[]): Ducts {
  return {
    location: bare[0] && (bare[0].location === 'attic' ? 'attic' : 'subspace'),
    bareRuns: numbered(
      'bare',
      bare.map(({ areaFt2 }) => ({
        shape: 'round' as const,
        diameterIn: BARE_DIAMETER_IN,
        lengthFt: (12 * areaFt2) / (Math.PI * BARE_DIAMETER_IN)
      }))
    ),
    otherRuns: numbered(
      'duct',
      runs.filter((run) => !bare.includes(run))
    )
  };
}

export function readDucts(surfaces: readonly Surface[], dwelling: Dwelling): Ducts {
  const plant = plantOf(dwelling, 'HeatingSystem', 'CoolingSystem', 'HeatPump');
  const distributions = dwelling.details
    .all('Systems/HVAC/HVACDistribution')
    .filter((distribution) => distribution.first(AIR));
  const usualPlace =
    USUAL_PLACES.find((space) =>
      surfaces.some(({ inside, outside }) => inside === space || outside === space)
    ) ?? 'living';
  const systems = distributions.map((distribution) => {
    const served = plant.filter((system) => distributionOf(system, dwelling) === distribution);
    const servedFt2 =
      distribution.positive('ConditionedFloorAreaServed') ?? dwelling.floorAreaFt2 / distributions.length;
    const runs = runsOf(distribution, servedFt2, usualPlace, dwelling);
    const loadShare = sum(
      served,
      (system) =>
        (system.number('FractionHeatLoadServed') ?? 0) + (system.number('FractionCoolLoadServed') ?? 0)
    );
    return {
      distribution,
      runs,
      flowCfm: blowerCfm(served, servedFt2),
      weight: loadShare || servedFt2 / dwelling.floorAreaFt2
    };
  });
  if (systems.length > 1) dwelling.remarks.add('approximated', 'the ducts of several systems, as one');
  const { location, ...carried } = carriedIn(distributions[0], CARRIED.ducts);
  const all = systems.flatMap((system) => system.runs);
  // Sillbox writes the ducts that are to be insulated first, and says where they are.
  const runs = sorted(all, bareAmong(dwelling.isOwn ? all.slice(0, location ? 1 : 0) : all));
  if (carried.test && carried.test !== 'none')
    return {
      ...runs,
      ...carried,
      outsideBeforeCfm: distributions[0]?.number(`${AIR}/DuctLeakageMeasurement/DuctLeakage/Value`)
    };
  const percentOn = (side: Side) =>
    Math.min(
      90,
      (100 *
        sum(
          systems,
          ({ distribution, runs, flowCfm, weight }) =>
            weight * leakageOf(distribution, side, flowCfm, runs.length > 0, dwelling)
        )) /
        sum(systems, ({ weight }) => weight)
    ) || undefined;
  return {
    ...runs,
    ...carried,
    supplyLeakagePercent: percentOn('supply'),
    returnLeakagePercent: percentOn('return')
  };
}
