// What heating systems, cooling systems and heat pumps have in common.
import { weakMemo } from '../../../engine/memo.js';
import { sum } from '../../../engine/numbers.js';
import type { XmlElement } from '../../xml/element.js';
import { referentAmong, times, type Dwelling } from './dwelling.js';

export const plantOf = ({ details }: Dwelling, ...names: string[]): XmlElement[] =>
  details
    .all('Systems/HVAC/HVACPlant')
    .flatMap(({ children }) => children.filter(({ name }) => names.includes(name)));

const distributionsIn = weakMemo((details: XmlElement) =>
  referentAmong(details.all('Systems/HVAC/HVACDistribution').map((element) => ({ element })))
);

export const distributionOf = (system: XmlElement, { details }: Dwelling): XmlElement | undefined =>
  distributionsIn(details)(system, 'DistributionSystem')?.element;

/** Some programs write -1 for a capacity that is to be sized. */
export const kBtuPerHr = (system: XmlElement, path: string): number | undefined =>
  times(Math.max(0, system.signed(path) ?? 0) || undefined, 1 / 1000);

/** A share of one, which some programs write as a percentage. */
export const percentOf = (value: number | undefined): number | undefined =>
  times(value, (value ?? 0) > 1.5 ? 1 : 100);

export const yearOf = (system: XmlElement): number | undefined =>
  system.positive('ModelYear') ?? system.positive('YearInstalled');

/** Each system with its share of the load. Those that state none divide what the others leave. */
export function withShares(systems: readonly XmlElement[], path: string, { floorAreaFt2 }: Dwelling) {
  const stated = systems.map(
    (system) => system.number(path, 1) ?? times(system.positive('FloorAreaServed'), 1 / floorAreaFt2)
  );
  const left = Math.max(0, 1 - sum(stated, (share) => share ?? 0));
  const unknown = stated.filter((share) => share === undefined).length;
  return systems
    .map((system, index) => ({ system, share: Math.min(1, stated[index] ?? left / unknown) }))
    .filter(({ share }) => share >= 0.001);
}

/** A stated distribution efficiency has no place of its own, and lowers the equipment's rating. */
export function deliveredShare(
  system: XmlElement,
  season: 'Heating' | 'Cooling',
  dwelling: Dwelling
): number {
  const share =
    distributionOf(system, dwelling)?.positive(`Annual${season}DistributionSystemEfficiency`) ?? 1;
  if (share < 1)
    dwelling.remarks.add('approximated', "the distribution efficiency, by lowering the equipment's rating");
  return Math.min(1, share);
}

export const typeOf = (system: XmlElement): string =>
  system.word('HeatPumpType') ?? system.word('CoolingSystemType') ?? '';

export const isDuctless = (system: XmlElement): boolean =>
  /mini-split|terminal|room|variable refrigerant/.test(typeOf(system)) && !system.first('DistributionSystem');

/** Source: OpenStudio-HPXML's documentation, "Workflow Inputs". */
const BLOWER_WATTS_PER_CFM = { psc: 0.5, brushless: 0.375, ductedMiniSplit: 0.18, ductless: 0.07 };

/** A furnace and the air conditioner on its ducts have one blower. */
export function blowerWattsPerCfm(
  system: XmlElement,
  isEfficient: boolean,
  dwelling: Dwelling
): number | undefined {
  const ducts = distributionOf(system, dwelling);
  const sharing = plantOf(dwelling, 'CoolingSystem', 'HeatPump', 'HeatingSystem').filter(
    (other) => other === system || (ducts && !dwelling.isOwn && distributionOf(other, dwelling) === ducts)
  );
  const stated = <Value>(read: (unit: XmlElement) => Value | undefined) =>
    [system, ...sharing].map(read).find((value) => value !== undefined);
  const watts = stated((unit) => unit.number('extension/FanPowerWattsPerCFM'));
  if (watts !== undefined || dwelling.isOwn) return watts;
  dwelling.remarks.add('assumed', 'blower power typical of the equipment');
  if (isDuctless(system)) return BLOWER_WATTS_PER_CFM.ductless;
  if (typeOf(system) === 'mini-split') return BLOWER_WATTS_PER_CFM.ductedMiniSplit;
  const motor = stated((unit) => unit.word('extension/FanMotorType'));
  const compressor = stated((unit) => unit.word('CompressorType'));
  const isBrushless = motor ? motor === 'bpm' : compressor ? compressor !== 'single stage' : isEfficient;
  return BLOWER_WATTS_PER_CFM[isBrushless ? 'brushless' : 'psc'];
}
