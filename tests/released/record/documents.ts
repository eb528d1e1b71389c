// The invented library, weather and audits that a release's samples hold.
import { readFileSync } from 'node:fs';
import { emptyAudit } from '../../../src/lib/engine/audit/audit.js';
import { libraryFor } from '../../../src/lib/engine/library/building-types.js';
import { starterLibrary } from '../../../src/lib/engine/library/starter.js';
import { hashOf } from '../../../src/lib/formats/images.js';
import {
  calibrate,
  finalRecord,
  parseAudit,
  readClimate,
  runAudit,
  withCalibration
} from '../../../src/lib/index.js';
import { withBills } from '../../support/billed.js';
import { smallBuilding } from '../../support/multifamily.js';
import { madeUpEpw } from '../../support/weather-site.js';

const jpeg = new Uint8Array(readFileSync('tests/report/photo.jpg'));
export const IMAGES = new Map([[hashOf(jpeg), jpeg]]);

export const HOURLY_CLIMATE = readClimate(madeUpEpw('Sampleton'), 'sampleton.epw');
const { year, ...monthlyClimate } = HOURLY_CLIMATE;

const { insulation, costs } = starterLibrary();
const PRICED = ['atticR38', 'wallInsulation', 'stormWindows', 'heatingTuneUp', 'lighting'];

export const LIBRARY = {
  name: 'Sample prices, año 1',
  examplePrices: true,
  exampleCosts: true,
  economics: { discountRatePercent: 2.5, minimumSir: 1 },
  fuels: {
    naturalGas: { priceUsdPerUnit: 1.75, priceIndices: [1.01, 1.02, 1.04] },
    electricity: { priceUsdPerUnit: 0.2 }
  },
  insulation: insulation.filter(({ use }) => use === 'atticInsulation' || use === 'wallInsulation'),
  costs: costs.filter(({ measure }) => PRICED.includes(measure))
};

const wall = (facing: string) => ({
  id: `wall-${facing}`,
  facing,
  grossAreaFt2: 256,
  exposure: 'outside',
  construction: 'platformFrame',
  studSize: '2x4',
  siding: 'wood',
  insulation: 'none'
});

const HOUSE = {
  ...emptyAudit(),
  name: 'Sample house',
  weather: { station: 'sampleton.epw', climate: monthlyClimate },
  library: LIBRARY,
  job: {
    clientName: 'Sample client',
    street: '1 Example Street',
    city: 'Sampleton',
    jobNumber: '007',
    visitDate: '2026-01-05',
    notes: 'Text stays text: "quotes", it\'s <b> & \\ é 🏠\nA second line.'
  },
  building: {
    floorAreaFt2: 1024,
    stories: 1,
    occupants: 3,
    walls: ['north', 'east', 'south', 'west'].map(wall),
    windows: [
      {
        id: 'windows',
        wallId: 'wall-south',
        count: 8,
        widthIn: 30,
        heightIn: 48,
        frame: 'metal',
        glazing: 'single'
      }
    ],
    doors: [{ id: 'door', wallId: 'wall-east', count: 1, areaFt2: 20, type: 'solidWood' }],
    attics: [{ id: 'attic', type: 'unfloored', areaFt2: 1024, insulation: 'none' }],
    foundations: [
      {
        id: 'basement',
        type: 'unconditioned',
        areaFt2: 1024,
        perimeterFt: 128,
        wallHeightFt: 7,
        wallExposedPercent: 20
      }
    ],
    airLeakage: { beforeCfm: 2500, beforePressurePa: 50, afterCfm: 1800, sealingCostUsd: 400 },
    heatingSystems: [
      {
        id: 'furnace',
        type: 'forcedAirFurnace',
        fuel: 'naturalGas',
        role: 'primary',
        sharePercent: 100,
        location: 'unconditioned',
        steadyStateEfficiencyPercent: 72
      }
    ],
    coolingSystems: [{ id: 'room', type: 'room', cooledAreaFt2: 300, capacityKBtuPerHr: 8, seer: 9 }],
    waterHeaters: [
      {
        id: 'tank',
        type: 'storage',
        fuel: 'naturalGas',
        location: 'unconditioned',
        tankGal: 40,
        energyFactor: 0.55,
        inputKBtuPerHr: 36
      }
    ],
    refrigerators: [{ id: 'refrigerator', method: 'label', labelKWhPerYear: 900 }]
  },
  safety: {
    ventilation: { bedrooms: 2 },
    combustion: { ambientCoPpm: 0 },
    hazards: [{ id: 'leak', type: 'roofLeak', action: 'fix', fixCostUsd: 150 }]
  },
  itemizedCosts: [{ id: 'alarm', name: 'Smoke alarm', costUsd: 40, purpose: 'healthAndSafety' }],
  photos: [{ id: 'photo', name: 'The attic hatch', sha256: hashOf(jpeg) }],
  signature: { name: 'Sample client', date: '2026-01-05', strokes: 'M20 150L200 40L380 150' }
};

/** With bills that are a fifth below the prediction, the calibration to them, and each kind of decision. */
export function house() {
  const entered = parseAudit(HOUSE);
  const { before, package: chosen } = runAudit(entered);
  const billed = withBills(entered, before.energy, { noise: () => 0.8, more: { electricity: 4000 } });
  const [first, second] = chosen.measures.filter(({ componentIds }) => componentIds.length > 0);
  return {
    ...withCalibration(billed, calibrate(billed)),
    decisions: [
      { id: first.parts[0].id, costUsd: 1200, buyDownUsd: 100, buyDownPaidBy: 'The owner' },
      { id: second.parts[0].id, declined: true, reason: 'The client declined it.' }
    ]
  };
}

export function finalized() {
  const audit = { ...house(), name: 'Sample finalized house' };
  return { ...audit, final: finalRecord(audit, '2026-01-05T15:00:00.000Z') };
}

export function multifamily() {
  const audit = smallBuilding({}, { name: 'Sample apartments', weather: { climate: HOURLY_CLIMATE } });
  return { ...audit, library: libraryFor(audit, LIBRARY) };
}
