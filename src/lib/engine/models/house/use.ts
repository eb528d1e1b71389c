// What a house uses in CIRA and the hourly model, and not in NEAT.
import type { House } from '../../audit/house.js';
import { hoursIn, monthly } from '../../calendar.js';
import { addEnergy, type EnergyUse } from '../../energy.js';
import { sum } from '../../numbers.js';
import { meanFanWatts } from '../../physics/fans.js';
import { mixedWaterGalPerDay } from '../../physics/hot-water-use.js';
import { MMBTU_PER_KWH } from '../../units.js';

export function addFanEnergy(uses: EnergyUse[], { ventilationFans }: House): void {
  const watts = sum(ventilationFans, meanFanWatts);
  if (watts > 0) addEnergy(uses, 'electricity', 'other', monthly(hoursIn), (watts / 1000) * MMBTU_PER_KWH);
}

export const warmWaterGalPerDay = ({ operation, occupants }: House): number =>
  operation.hotWaterGalPerDay ?? mixedWaterGalPerDay(occupants);
