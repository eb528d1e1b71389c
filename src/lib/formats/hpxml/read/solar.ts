// Solar water heaters that are described by their collectors, or else by the share of the water that they heat.
import type { XmlElement } from '../../xml/element.js';
import { azimuthOf, type Draft, type Dwelling } from './dwelling.js';

const USUAL_SOLAR_FRACTION = 0.5;

const systemsOf = ({ details }: Dwelling) => details.all('Systems/SolarThermal/SolarThermalSystem');
const hasCollectors = (system: XmlElement) => Boolean(system.number('CollectorArea'));

export const readCollectors = (dwelling: Dwelling): Draft<'solarCollectors'>[] =>
  systemsOf(dwelling)
    .filter(hasCollectors)
    .map((system) => {
      const heats = system.word('SystemType') ?? '';
      return {
        use: !/space/.test(heats) ? 'water' : /water/.test(heats) ? 'both' : 'space',
        areaFt2: system.number('CollectorArea'),
        tiltDeg: system.number('CollectorTilt', 90),
        azimuthDeg: azimuthOf(system, '', 'Collector'),
        opticalEfficiency: system.number('CollectorRatedOpticalEfficiency', 1),
        lossBtuPerHrFt2F: system.number('CollectorRatedThermalLosses'),
        storageGal: system.number('StorageVolume') || undefined
      };
    });

export function shareNotSolar(dwelling: Dwelling): number {
  const system = systemsOf(dwelling).find((each) => !hasCollectors(each));
  if (!system) return 1;
  dwelling.remarks.add('approximated', 'solar water heating, as less hot water drawn');
  return 1 - (system.number('SolarFraction', 1) ?? USUAL_SOLAR_FRACTION);
}
